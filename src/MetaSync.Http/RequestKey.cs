using System.Security.Cryptography;
using System.Text;

namespace MetaSync.Http;

/// <summary>Names a request for the cache and for recordings. It takes in the body, and no header.</summary>
internal static class RequestKey
{
    public static async Task<string?> BodyAsync(HttpRequestMessage request, CancellationToken token) =>
        request.Content is null ? null : await request.Content.ReadAsStringAsync(token);

    public static string Digest(string text, int bytes) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, bytes);
}
