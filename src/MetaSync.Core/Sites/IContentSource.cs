namespace MetaSync.Core.Sites;

/// <summary>A site, as its provider reads it. Every method may throw a <see cref="Sources.SourceException"/>.</summary>
public interface IContentSource
{
    ProviderInfo Info { get; }

    Task<SiteWork> ReadAsync(string address, CancellationToken token);

    /// <summary>As <see cref="ReadAsync"/> is for what a page says, this is for what it shows.</summary>
    Task<SiteChapter> ReadChapterAsync(string address, CancellationToken token);

    /// <summary>Changes when a page would be read otherwise: by a changed provider, or from a saved file.</summary>
    string StampOf(string address);

    /// <summary>
    /// From now on each page that is read is kept in a folder, and not asked for while it is there. Null ends that.
    /// </summary>
    void KeepPagesIn(string? folder);

    /// <summary>A picture or a file, signed and decoded as the site needs.</summary>
    /// <param name="page">The one that names it.</param>
    Task<byte[]> FetchAsync(string address, string page, CancellationToken token);

    Task<IReadOnlyList<SearchFilter>> FiltersAsync(CancellationToken token);

    /// <summary>The works that fit, a page at a time. Nothing, from a provider that cannot search.</summary>
    /// <param name="filters">From each filter's name to its values at the site.</param>
    IAsyncEnumerable<IReadOnlyList<SiteLink>> SearchAsync(
        string words,
        ILookup<string, string> filters,
        CancellationToken token
    );
}
