using System.Text.RegularExpressions;
using MetaSync.Clients.Gcd;

namespace MetaSync.Sources.Gcd;

/// <summary>The kind of a series, from what its indexers typed for its format and binding.</summary>
internal sealed partial record SeriesFormat(string? Name, bool IsCollection)
{
    /// <param name="isBook">True where GCD files the series as books, which only the dump says.</param>
    public static SeriesFormat Of(Series series, bool isBook)
    {
        var (format, binding) = (series.PublishingFormat?.ToLowerInvariant(), series.Binding?.ToLowerInvariant());
        var said = $"{format}; {binding}";

        // A hard cover alone makes a thick book only in English: a European album has one, and 48 pages.
        var isHardcover = Hardcover().IsMatch(said);
        var isThick = isBook || Collected().IsMatch(said) || (isHardcover && series.Language is "en");
        return isThick && !Stapled().IsMatch(said)
            ? new(
                said.Contains("graphic novel") ? "Graphic Novel"
                    : isHardcover ? "Hardcover"
                    : "Trade Paperback",
                IsCollection: true
            )
            : new(
                OneShot().IsMatch(said) ? "One-Shot"
                    : Limited().IsMatch(said) ? "Limited Series"
                    : null,
                IsCollection: false
            );
    }

    [GeneratedRegex(@"collected|graphic novel|trade paperback|\btpb\b|omnibus|verzamelbundel|encadernado")]
    private static partial Regex Collected();

    [GeneratedRegex("hard ?(?:cover|bound|back)")]
    private static partial Regex Hardcover();

    [GeneratedRegex("saddle")]
    private static partial Regex Stapled();

    [GeneratedRegex("one[- ]?shot")]
    private static partial Regex OneShot();

    [GeneratedRegex("limited series|(?:mini|maxi)[- ]?series")]
    private static partial Regex Limited();
}
