namespace MetaSync.Core.Text;

/// <summary>Text that cannot steer a terminal.</summary>
public static class Printable
{
    /// <summary>Control characters, and the marks that reverse text, become visible.</summary>
    public static string Of(string? text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? new([.. text!.Select(Of)]) : text ?? "";

    private static char Of(char letter) =>
        letter switch
        {
            '\t' or '\n' or '\r' => ' ',
            (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => '\uFFFD',
            _ => char.IsControl(letter) ? '\uFFFD' : letter,
        };
}
