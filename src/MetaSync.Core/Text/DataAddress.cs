using System.Buffers.Text;

namespace MetaSync.Core.Text;

public static class DataAddress
{
    /// <summary>
    /// What a <c>data:</c> address holds, or nothing if that is no Base64; null for any other address.
    /// </summary>
    public static byte[]? Content(string address) =>
        !address.StartsWith("data:", StringComparison.Ordinal) ? null
        : address.Split(";base64,", 2) is [_, var text] && Base64.IsValid(text) ? Convert.FromBase64String(text)
        : [];
}
