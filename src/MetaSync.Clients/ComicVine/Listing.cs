using System.Runtime.CompilerServices;
using Refit;

namespace MetaSync.Clients.ComicVine;

/// <summary>A list that is fetched a page at a time, as it is read. Reading it twice asks twice.</summary>
public sealed class Listing<T> : IAsyncEnumerable<T>
    where T : Entry
{
    private readonly Func<int?, CancellationToken, Task<ApiResponse<Page<T>>>> _fetch;

    internal Listing(Func<int?, CancellationToken, Task<ApiResponse<Page<T>>>> fetch) => _fetch = fetch;

    /// <summary>The page that follows some number of rows. One past the end is empty.</summary>
    public Task<Page<T>> PageAsync(int offset = 0, CancellationToken token = default) =>
        Envelopes.PageAsync(_fetch(offset == 0 ? null : offset, token), offset);

    /// <summary>Every page. One can come short, so each begins where the last really ended.</summary>
    public async IAsyncEnumerable<Page<T>> PagesAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        var rows = 0;
        Page<T> page;
        do
        {
            page = await PageAsync(rows, token);
            rows += page.Results.Count;
            yield return page;
        } while (page.HasMore);
    }

    /// <summary>Every row, once, even if two pages hold it.</summary>
    public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default) =>
        PagesAsync(cancellationToken)
            .SelectMany(page => page.Results)
            .DistinctBy(row => row.Id)
            .GetAsyncEnumerator(cancellationToken);
}
