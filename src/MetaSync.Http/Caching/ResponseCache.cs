using System.Text.Json;
using MetaSync.Shared;

namespace MetaSync.Http.Caching;

internal sealed record CachedResponse(string? ETag, DateTimeOffset? LastModified, string? ContentType, byte[] Body);

/// <summary>A file for each answer. The cache only saves bytes, so no trouble with it is an error.</summary>
internal sealed class ResponseCache(string folder)
{
    public CachedResponse? Find(string key)
    {
        try
        {
            return WholeFile.Read(PathOf(key)) is { } json
                ? JsonSerializer.Deserialize(json, HttpJson.Default.CachedResponse)
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }

    public void Keep(string key, CachedResponse response)
    {
        try
        {
            WholeFile.Write(
                PathOf(key),
                JsonSerializer.SerializeToUtf8Bytes(response, HttpJson.Default.CachedResponse)
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next request for it goes out without a validator.
        }
    }

    private string PathOf(string key)
    {
        var name = RequestKey.Digest(key, 16);
        return Path.Combine(folder, name[..2], name[2..]);
    }
}
