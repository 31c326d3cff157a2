using System.Runtime.CompilerServices;
using Refit;

namespace MetaSync.Clients;

/// <summary>A list that is fetched a numbered page at a time, as it is read. Reading it twice asks twice.</summary>
public sealed class Listing<T> : IAsyncEnumerable<T>
{
    private readonly Replies _replies;
    private readonly Func<int?, CancellationToken, Task<ApiResponse<NumberedPage<T>>>> _fetch;

    internal Listing(Replies replies, Func<int?, CancellationToken, Task<ApiResponse<NumberedPage<T>>>> fetch) =>
        (_replies, _fetch) = (replies, fetch);

    /// <summary>Only a record's list can lack its first page. A search that finds nothing has an empty one.</summary>
    internal bool IsOfRecord { get; init; }

    /// <summary>One page, counted from 1. A page past the end, or of a record that is gone, is empty.</summary>
    public async Task<Page<T>> PageAsync(int number, CancellationToken token = default)
    {
        using var response = await _fetch(number == 1 ? null : number, token);
        var page =
            Replies.IsNotFound(response) && (number > 1 || IsOfRecord)
                ? new() { Results = [] }
                : _replies.Content(response);
        return new()
        {
            Results = page.Results,
            Total = page.Count,
            HasMore = page is { Next: not null, Results.Count: > 0 },
            ServedAt = response.Headers?.Date,
        };
    }

    /// <summary>Every page. They are asked for by number, so no link in an answer can lead to another host.</summary>
    public async IAsyncEnumerable<Page<T>> PagesAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        var (number, rows) = (0, 0);
        Page<T> page;
        do
        {
            page = await PageAsync(++number, token);
            rows += page.Results.Count;
            yield return page;
        } while (page.HasMore && rows < page.Total);
    }

    /// <summary>Every row, once, even if two pages hold it.</summary>
    public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken token = default) =>
        PagesAsync(token).Rows().GetAsyncEnumerator(token);
}

/// <summary>A page as Django REST Framework spells it, which serves both Metron and GCD.</summary>
internal sealed record NumberedPage<T>
{
    public int Count { get; init; }

    public string? Next { get; init; }

    public required IReadOnlyList<T> Results { get; init; }
}
