using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Extracting;

namespace MetaSync.Sites.Guessing;

/// <summary>Reads a story from a site that has no provider, by what its pages look like.</summary>
internal sealed class GuessedSource(Site site) : IContentSource
{
    private readonly DeclaredSource _plain = new(site);

    public static Provider Provider { get; } =
        new(new("any", "Any site", ContentKind.Story, typeof(GuessedSource).Assembly.Location));

    public ProviderInfo Info => Provider.Info;

    public async Task<SiteWork> ReadAsync(string address, CancellationToken token)
    {
        var page = await site.PageAsync(address, null, token);
        var (article, signs) = (GuessedArticle.In(page), new Signposts(page));
        var chapters = signs.Contents(article.Length);
        var metadata = new MetadataBuilder()
            .Add(Field.Title, chapters is [] && signs.Next is not null ? article.WorkTitle : null, article.Title)
            .Add(Field.Writer, article.Author)
            .Add(Field.Language, page.Document.DocumentElement.GetAttribute("lang"))
            .Add(Field.Summary, article.Summary)
            .Build();
        return new(address, PageKind.Series, metadata)
        {
            Links = chapters,
            BeginsChain = chapters is [],
            Cover = chapters is [] ? null : article.Picture,
        };
    }

    public async Task<SiteChapter> ReadChapterAsync(string address, CancellationToken token)
    {
        var first = await site.PageAsync(address, null, token);
        var (article, signs) = (GuessedArticle.In(first), new Signposts(first));
        List<string?> parts = [article.Html];
        HashSet<Uri> visited = [first.Address];
        while (signs.NextPage(first.Address) is { } more && visited.Add(more))
        {
            var page =
                visited.Count <= Limits.ListPages
                    ? await site.PageAsync(more.AbsoluteUri, null, token)
                    : throw Trouble.Failed(
                        $"{first.Address.Shown()}: it goes on past the limit of {Limits.ListPages} pages."
                    );
            parts.Add(GuessedArticle.In(page).Html);
            signs = new(page);
        }

        return new([], parts.Contains(null) ? null : string.Join('\n', parts))
        {
            Metadata = new MetadataBuilder().Add(Field.Title, article.Title).Build(),
            Next = signs.Next is { } next && !visited.Contains(next) ? next.AbsoluteUri : null,
        };
    }

    public string StampOf(string address) => _plain.StampOf(address);

    public void KeepPagesIn(string? folder) => _plain.KeepPagesIn(folder);

    public Task<byte[]> FetchAsync(string address, string page, CancellationToken token) =>
        _plain.FetchAsync(address, page, token);

    public Task<IReadOnlyList<SearchFilter>> FiltersAsync(CancellationToken token) => _plain.FiltersAsync(token);

    public IAsyncEnumerable<IReadOnlyList<SiteLink>> SearchAsync(
        string words,
        ILookup<string, string> filters,
        CancellationToken token
    ) => _plain.SearchAsync(words, filters, token);
}
