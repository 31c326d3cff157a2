using System.Runtime.CompilerServices;
using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>A list that is fetched a page at a time, as it is read. Reading it twice asks twice.</summary>
public sealed class Listing<T> : IAsyncEnumerable<T>
{
    private readonly Func<int?, CancellationToken, Task<ApiResponse<Page<T>>>> _fetch;

    internal Listing(Func<int?, CancellationToken, Task<ApiResponse<Page<T>>>> fetch) => _fetch = fetch;

    /// <summary>One page, counted from 1. A page past the end is empty.</summary>
    public async Task<Page<T>> PageAsync(int number, CancellationToken token = default)
    {
        using var response = await _fetch(number == 1 ? null : number, token);
        var page =
            Replies.IsNotFound(response) && number > 1
                ? new() { Results = [] }
                : MetronClient.Replies.Content(response);
        page.ServedAt = response.Headers?.Date;
        return page;
    }

    /// <summary>Pages are asked for by number, so a <c>next</c> link can never lead to another host.</summary>
    public async IAsyncEnumerable<Page<T>> PagesAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        var (number, rows) = (0, 0);
        Page<T> page;
        do
        {
            page = await PageAsync(++number, token);
            rows += page.Results.Count;
            yield return page;
        } while (page is { Next: not null, Results.Count: > 0 } && rows < page.Count);
    }

    /// <summary>Rows that tie in Metron's order can appear on two pages, and are given once.</summary>
    public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken token = default) =>
        PagesAsync(token)
            .SelectMany(page => page.Results)
            .DistinctBy(row => (row as IRow)?.Id)
            .GetAsyncEnumerator(token);
}

internal interface IRow
{
    int Id { get; }
}
