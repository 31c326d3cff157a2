using System.Runtime.CompilerServices;
using Refit;

namespace MetaSync.Clients.ComicVine;

/// <summary>As <see cref="Listing{T}"/>, for a list whose pages begin at a row and have no numbers.</summary>
public sealed class OffsetListing<T> : IAsyncEnumerable<T>
{
    private readonly Func<int?, CancellationToken, Task<ApiResponse<ListEnvelope<T>>>> _fetch;

    internal OffsetListing(Func<int?, CancellationToken, Task<ApiResponse<ListEnvelope<T>>>> fetch) => _fetch = fetch;

    /// <summary>The page that follows some number of rows. One past the end is empty.</summary>
    public Task<Page<T>> PageAfterAsync(int rows, CancellationToken token = default) =>
        Envelopes.PageAsync(_fetch(rows == 0 ? null : rows, token), rows);

    /// <summary>Every page. One can come short, so each begins where the last really ended.</summary>
    public async IAsyncEnumerable<Page<T>> PagesAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        var rows = 0;
        Page<T> page;
        do
        {
            page = await PageAfterAsync(rows, token);
            rows += page.Results.Count;
            yield return page;
        } while (page.HasMore);
    }

    /// <summary>Every row, once, even if two pages hold it.</summary>
    public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken token = default) =>
        PagesAsync(token).Rows().GetAsyncEnumerator(token);
}
