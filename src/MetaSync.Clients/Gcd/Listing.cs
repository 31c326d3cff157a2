using System.Runtime.CompilerServices;
using Refit;

namespace MetaSync.Clients.Gcd;

/// <summary>A list that is fetched a page at a time, as it is read. Reading it twice asks twice.</summary>
public sealed class Listing<T> : IAsyncEnumerable<T>
{
    private readonly Func<int?, CancellationToken, Task<ApiResponse<Page<T>>>> _fetch;

    internal Listing(Func<int?, CancellationToken, Task<ApiResponse<Page<T>>>> fetch) => _fetch = fetch;

    /// <summary>One page, counted from 1. A page past the end, or of a record that is gone, is empty.</summary>
    public async Task<Page<T>> PageAsync(int number, CancellationToken token = default)
    {
        using var response = await _fetch(number == 1 ? null : number, token);
        return Replies.IsNotFound(response) ? new() { Results = [] } : GcdClient.Replies.Content(response);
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

    /// <summary>The rows of every page.</summary>
    public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken token = default) =>
        PagesAsync(token).SelectMany(page => page.Results).GetAsyncEnumerator(token);
}
