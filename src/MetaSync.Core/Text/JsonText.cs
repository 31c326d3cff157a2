using System.Text;
using System.Text.RegularExpressions;

namespace MetaSync.Core.Text;

public static partial class JsonText
{
    /// <summary>
    /// JSON that .NET can read all of. Text that was cut through an emoji ends in half of it, which JSON allows, and
    /// which becomes U+FFFD here.
    /// </summary>
    public static byte[] ToUtf8(string json) =>
        Encoding.UTF8.GetBytes(
            Escape().Replace(json, escape => escape.Groups["half"].Success ? @"\ufffd" : escape.Value)
        );

    [GeneratedRegex(@"\\(?:\\|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|(?<half>u[dD][89a-fA-F]\w\w))")]
    private static partial Regex Escape();
}
