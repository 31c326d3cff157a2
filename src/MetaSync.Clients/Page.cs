namespace MetaSync.Clients;

/// <summary>The rows of a list that one request gives.</summary>
public sealed record Page<T>
{
    /// <summary>The rows on this page.</summary>
    public required IReadOnlyList<T> Results { get; init; }

    /// <summary>The rows on all pages together.</summary>
    public int Total { get; init; }

    /// <summary>Whether another page follows.</summary>
    public bool HasMore { get; init; }

    /// <summary>The time by the service's clock, if it said. Ask for later edits with this, not with yours.</summary>
    public DateTimeOffset? ServedAt { get; init; }
}

/// <summary>A row that has an id, or 0 where its service gave none.</summary>
internal interface IRow
{
    int Id { get; }
}

internal static class Pages
{
    /// <summary>Rows that tie in a service's order can appear on two pages, and are given once.</summary>
    public static IAsyncEnumerable<T> Rows<T>(this IAsyncEnumerable<Page<T>> pages)
    {
        var seen = new HashSet<int>();
        return pages
            .SelectMany(page => page.Results)
            .Where(row => row is not IRow { Id: > 0 and var id } || seen.Add(id));
    }
}
