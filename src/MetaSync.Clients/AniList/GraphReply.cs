using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.AniList;

internal sealed record GraphReply(GraphData? Data, IReadOnlyList<GraphError?>? Errors)
{
    /// <summary>The first error in a body. Null where it has none, or is no reply of AniList's.</summary>
    public static GraphError? ErrorIn(ReadOnlySpan<byte> body)
    {
        try
        {
            return
                body.IndexOf("\"errors\""u8) >= 0
                && JsonSerializer.Deserialize(body, AniListJson.Default.GraphReply) is { Errors: [var first, ..] }
                ? first
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}

internal sealed record GraphError(string? Message, int? Status);

internal sealed record GraphData(
    [property: JsonPropertyName("Page")] MediaPage? Page,
    [property: JsonPropertyName("Media")] Media? Media,
    [property: JsonPropertyName("Viewer")] Viewer? Viewer,
    [property: JsonPropertyName("SaveMediaListEntry")] ListEntry? Saved
);

internal sealed record MediaPage(PageInfo? PageInfo, IReadOnlyList<Media?>? Media);

/// <summary>AniList's <c>total</c> and <c>lastPage</c> are wrong, so they are not asked for.</summary>
internal sealed record PageInfo(bool? HasNextPage);
