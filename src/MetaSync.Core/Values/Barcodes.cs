using System.Globalization;

namespace MetaSync.Core.Values;

/// <summary>The arithmetic of ISBNs and UPCs.</summary>
public static class Barcodes
{
    /// <summary>The ten-digit form of an ISBN, which one that begins with 979 does not have.</summary>
    public static string? ShortIsbn(ExternalId isbn) =>
        isbn.Value.StartsWith("978", StringComparison.Ordinal) ? WithElevenCheck(isbn.Value[3..12]) : null;

    /// <summary>
    /// Whether a UPC's twelfth digit, or an EAN's thirteenth, is right. An add-on of two or five may follow.
    /// </summary>
    public static bool HasCheckDigit(ExternalId upc) =>
        upc.Value[..(upc.Value.Length is 13 or 15 or 18 ? 13 : 12)] is var code && WithTenCheck(code[..^1]) == code;

    /// <summary>The thirteen-digit form, so that both forms are one id. Null if the check digit is wrong.</summary>
    internal static string? Isbn(string printed) =>
        Bare(printed).ToUpperInvariant() switch
        {
            { Length: 10 } code when code[..9].All(char.IsAsciiDigit) && WithElevenCheck(code[..9]) == code =>
                WithTenCheck($"978{code[..9]}"),
            ['9', '7', ..]
            and { Length: 13 } code when code.All(char.IsAsciiDigit) && WithTenCheck(code[..12]) == code => code,
            _ => null,
        };

    /// <summary>Misprinted codes are in the databases as printed, so the check digit is not held against one.</summary>
    internal static string? Upc(string printed) =>
        Bare(printed) is { Length: >= 12 and <= 18 } code && code.All(char.IsAsciiDigit) ? code : null;

    private static string Bare(string printed) => printed.Replace("-", "").Replace(" ", "");

    private static string WithTenCheck(string digits) =>
        digits
        + (char)('0' + (digits.Reverse().Select((digit, at) => (digit - '0') * (at % 2 == 0 ? 7 : 9)).Sum() % 10));

    private static string WithElevenCheck(string digits) =>
        digits
        + (digits.Select((digit, at) => (digit - '0') * (at + 1)).Sum() % 11) switch
        {
            10 => "X",
            var check => check.ToString(CultureInfo.InvariantCulture),
        };
}
