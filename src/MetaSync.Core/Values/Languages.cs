using System.Globalization;

namespace MetaSync.Core.Values;

public static class Languages
{
    private static readonly Lazy<ILookup<string, string>> CodesByName = new(() =>
        CultureInfo
            .GetCultures(CultureTypes.NeutralCultures)
            .Where(culture => culture.Name.Length == 2)
            .SelectMany(
                culture => new[] { culture.EnglishName, culture.NativeName, culture.ThreeLetterISOLanguageName },
                (culture, name) => (Name: name, Code: culture.Name)
            )
            .ToLookup(language => language.Name, language => language.Code, StringComparer.OrdinalIgnoreCase)
    );

    /// <summary>The two-letter code for <c>en</c>, <c>en-US</c>, <c>eng</c> or <c>English</c>; else null.</summary>
    public static string? Code(string? spelling) =>
        spelling?.Trim().Split('-', '_')[0] switch
        {
            null or "" => null,
            { Length: 2 } code => code.All(char.IsAsciiLetter) ? code.ToLowerInvariant() : null,
            var name => CodesByName.Value[name].FirstOrDefault(),
        };

    /// <summary>That of its script, as HTML spells it.</summary>
    public static string Direction(string? code) =>
        code switch
        {
            null => "auto",
            "ar" or "dv" or "fa" or "he" or "iw" or "ps" or "sd" or "ug" or "ur" or "yi" => "rtl",
            _ => "ltr",
        };
}
