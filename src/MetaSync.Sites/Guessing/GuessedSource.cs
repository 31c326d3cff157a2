using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Extracting;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Guessing;

/// <summary>Reads a story from a site that has no provider, by what its pages look like.</summary>
internal sealed class GuessedSource(Site site) : IContentSource
{
    /// <summary>A story's front page has a blurb of at most so many letters. A chapter with a menu has more.</summary>
    private const int LongestBlurb = 3000;

    private readonly DeclaredSource _plain = new(site);

    public static Provider Provider { get; } =
        new(new("any", "Any site", ContentKind.Story, typeof(GuessedSource).Assembly.Location));

    public ProviderInfo Info => Provider.Info;

    public async Task<SiteWork> ReadAsync(string address, CancellationToken token)
    {
        var page = await site.PageAsync(address, null, token);
        var (article, signs) = (GuessedArticle.In(page), new Signposts(page));
        var chapters = await ContentsAsync(page, signs, article, token);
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
        while (signs.NextPage(first.Address) is { } more && !visited.Contains(more))
        {
            var page = await FurtherAsync(more, visited, token);
            var further = GuessedArticle.In(page);

            // The address of chapter 1.2 looks like that of a second page.
            if (further.Number != article.Number && further.Number is not null)
            {
                visited.Remove(more);
                break;
            }

            parts.Add(further.Html);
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

    private Task<Page> FurtherAsync(Uri address, HashSet<Uri> visited, CancellationToken token) =>
        visited.Add(address) && visited.Count <= Limits.ListPages
            ? site.PageAsync(address.AbsoluteUri, null, token)
            : throw Trouble.Failed($"{address.Shown()}: it goes on past the limit of {Limits.ListPages} pages.");

    /// <summary>None for a page that is a chapter itself, whatever menu it has.</summary>
    private async Task<List<SiteLink>> ContentsAsync(
        Page page,
        Signposts signs,
        GuessedArticle article,
        CancellationToken token
    )
    {
        var (lists, visited) = (signs.Lists, new HashSet<Uri> { page.Address });
        var chapters = GuessedContents.Among(lists, page.Address);
        if (
            chapters is []
            || article.Length > LongestBlurb
            || new SiteLink("", page.Document.Title ?? "").StatesNumber
            || chapters.Exists(link => link.Address == signs.Next?.AbsoluteUri)
        )
        {
            return [];
        }

        while (
            (signs.NextPage(page.Address) ?? signs.Next) is { } more
            && !visited.Contains(more)
            && !chapters.Exists(link => link.Address == more.AbsoluteUri)
        )
        {
            signs = new(await FurtherAsync(more, visited, token));
            lists.AddRange(signs.Lists);
        }

        return GuessedContents.Among(lists, page.Address);
    }
}
