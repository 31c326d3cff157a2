using System.Globalization;
using System.Reflection;
using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>Spells filter values as Metron reads them. A time with no zone would be taken for New York's.</summary>
internal sealed class FilterFormatter : IUrlParameterFormatter
{
    public static string Spell(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFF'Z'", CultureInfo.InvariantCulture);

    public string? Format(object? value, ICustomAttributeProvider attributeProvider, Type type) =>
        value switch
        {
            null => null,
            DateTimeOffset time => Spell(time),
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            bool truth => truth ? "true" : "false",
            Enum choice => choice.ToString("D"),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
