using System.Text.Json.Serialization;
using MetaSync.Catalog.Serving;
using MetaSync.Core;
using MetaSync.Core.Querying;
using Microsoft.AspNetCore.Mvc;

namespace MetaSync.Server.Api;

/// <summary>The page of a list that a client asks for. <see cref="ApiDocument"/> describes each part.</summary>
internal record Leafing(
    [FromQuery(Name = "page")] int? Page,
    [FromQuery(Name = "pageSize")] int? PageSize,
    [FromQuery(Name = "count")] bool? Count
)
{
    public const int UsualSize = 50;
    public const int LargestSize = 500;

    public Paging Paging() =>
        Page < 1 || PageSize is < 1 or > LargestSize
            ? throw new UsageException($"page counts from 1, and pageSize is from 1 to {LargestSize}.")
            : new(Page ?? 1, PageSize ?? UsualSize) { Counts = Count is true };
}

/// <summary>The same, of a list that a query can narrow.</summary>
internal sealed record Listing(
    [FromQuery(Name = "q")] string? Q,
    [FromQuery(Name = "page")] int? Page,
    [FromQuery(Name = "pageSize")] int? PageSize,
    [FromQuery(Name = "readable")] bool? Readable,
    [FromQuery(Name = "count")] bool? Count
) : Leafing(Page, PageSize, Count)
{
    private const int LongestQuery = 500;

    /// <summary>What is typed in a search box is words, even "1602".</summary>
    public Query Query() =>
        Q is { Length: > LongestQuery }
            ? throw new UsageException($"The query is past the limit of {LongestQuery} characters.")
            : QueryParser
                .Parse([$"{Q} "], _ => null)
                .And(Readable is true ? Library.Readable : Core.Querying.Query.All);
}

internal sealed record Page<T>(
    IReadOnlyList<T> Items,
    [property: JsonPropertyName("page")] int Number,
    int PageSize,
    int? Total,
    bool HasMore
);

internal static class Pages
{
    public static Page<TShape> As<T, TShape>(this Paged<T> paged, Func<T, TShape> shape) =>
        new([.. paged.Items.Select(shape)], paged.Paging.Number, paged.Paging.Size, paged.Total, paged.HasMore);
}
