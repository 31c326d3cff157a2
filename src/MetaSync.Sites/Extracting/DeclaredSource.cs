using System.Runtime.CompilerServices;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Values;
using MetaSync.Sites.Cleaning;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Fetching;
using MetaSync.Sites.Sitemaps;

namespace MetaSync.Sites.Extracting;

/// <summary>Reads a site by its provider's rules.</summary>
internal sealed class DeclaredSource(Site site) : IContentSource
{
    private static readonly Rule AnyTitle = new()
    {
        Choices = [new() { Css = "h1" }, new() { Meta = "og:title" }, new() { Css = "title" }],
    };

    private readonly SitemapIndex _index = new(site);

    public ProviderInfo Info => Provider.Info;

    private Provider Provider => site.Provider;

    public async Task<SiteWork> ReadAsync(string address, CancellationToken token)
    {
        var kind = Provider.KindOf(address)
            ?? throw Trouble.Failed(
                $"{site.Locate(address).Shown()}: the provider {Info.Id} reads no page of that form."
            );
        var step = Provider.StepFor(kind) ?? new();
        var values = Patterns.Groups(step.Match, address);
        var page = await site.PageAsync(
            site.Given.Contains(address) ? address : Patterns.Fill(step.Address, values) ?? address,
            step.RenderedBy,
            token
        );
        var node = Node.Of(page);
        if (kind is PageKind.Series && IsAuthors(node))
        {
            (kind, step) = (PageKind.Author, Provider.Author!);
        }

        var metadata = Describe(step.Description, node, kind);
        var isUntitled =
            metadata.Text(Field.Title) is null && metadata.Text(Field.Series) is null && node.Element is not null;
        return new(
            address,
            kind,
            isUntitled ? metadata.With(Field.Title, [.. AnyTitle.Values(node, Use.Text).Take(1)]) : metadata
        )
        {
            Cover = step.Cover?.Addresses(node, Use.Picture).FirstOrDefault()?.AbsoluteUri,
            File = step.File?.Addresses(node, Use.Link).FirstOrDefault()?.AbsoluteUri,
            Series = step.Series?.Addresses(node, Use.Link).FirstOrDefault()?.AbsoluteUri,
            Links = step.Links is { } listing ? await ListAsync(listing, page, values, step.RenderedBy, token) : [],
        };
    }

    public async Task<SiteChapter> ReadChapterAsync(string address, CancellationToken token)
    {
        var step = Provider.Issue ?? new();
        var first = await site.PageAsync(address, step.RenderedBy, token);
        var metadata = Describe(step.Description, Node.Of(first), PageKind.Issue);
        var parts = await PagerOf(first, step.Paging, Patterns.Groups(step.Match, address), step.RenderedBy, token)
            .ReadAsync(page => Parts(step, Whole(Styled(page, step), step)), part => part.Value, token)
            .SelectMany(some => some)
            .ToListAsync(token);
        var text = parts.Where(part => !part.IsPicture).Select(part => part.Value).ToList();
        return new(
            [.. parts.Where(part => part.IsPicture).Select(part => part.Value)],
            text is [] ? null : string.Join('\n', text)
        )
        {
            Metadata = metadata,
        };
    }

    public string StampOf(string address) =>
        string.Join(
            ' ',
            File.GetLastWriteTimeUtc(Info.File).Ticks,
            Provider.Script?.Source,
            Reach.Address(address) is { } page ? site.Fetcher.Saved.Find(page)?.Text : null
        );

    public void KeepPagesIn(string? folder) => site.Kept = folder is null ? null : new(folder);

    public Task<byte[]> FetchAsync(string address, string page, CancellationToken token) =>
        site.FileAsync(address, page, token);

    public Task<IReadOnlyList<SearchFilter>> FiltersAsync(CancellationToken token) =>
        Task.FromResult<IReadOnlyList<SearchFilter>>([.. Provider.Search?.Filters.Select(each => each.Filter) ?? []]);

    public async IAsyncEnumerable<IReadOnlyList<SiteLink>> SearchAsync(
        string words,
        ILookup<string, string> filters,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        if (filters.Count == 0 && _index.Search(words) is { } held)
        {
            yield return held;
        }
        else if (Provider.Search is { } search)
        {
            var questions = new Questions(site, search, words, filters);
            var first = Fetcher.EnsureFound(await site.SendAsync(questions.First(), token));
            var pager = new Pager(first, search.Results.Paging, questions.Values, (next, place) =>
                site.SendAsync(questions.Next(next, place), token)
            );
            await foreach (
                var some in pager.ReadAsync(page => Links(search.Results, page), link => link.Address, token)
            )
            {
                yield return some;
            }
        }
    }

    /// <summary>Where no pattern tells an author's page, it is one that has works and no text.</summary>
    private bool IsAuthors(Node node) =>
        Provider is { Author: { Match: null, Links: { } works }, Issue.Text: { } text }
        && text.Nodes(node) is []
        && works.Items.Nodes(node) is not [];

    private BookMetadata Describe(Description description, Node node, PageKind kind) =>
        new Describer(kind is PageKind.Issue ? IdKind.Issue : IdKind.Series, problem =>
            site.Warn(node.Page.Address.Shown(), problem)
        )
            .Read(description, node)
            .Build();

    private Pager PagerOf(
        Page first,
        Paging? paging,
        Dictionary<string, string> values,
        string? renderedBy,
        CancellationToken token
    ) =>
        new(first, paging, values, (next, _) =>
            site.SendAsync(site.Request(next.AbsoluteUri) with { RenderedBy = renderedBy }, token)
        );

    private async Task<List<SiteLink>> ListAsync(
        Listing listing,
        Page page,
        Dictionary<string, string> values,
        string? renderedBy,
        CancellationToken token
    )
    {
        values["address"] = page.Address.GetLeftPart(UriPartial.Path).TrimEnd('/');
        var first = Reach.Address(Patterns.Fill(listing.Address, values), page.Address) is { } own
            ? await site.PageAsync(own.AbsoluteUri, renderedBy, token)
            : page;
        var links = await PagerOf(first, listing.Paging, values, renderedBy, token)
            .ReadAsync(each => Links(listing, each), link => link.Address, token)
            .SelectMany(some => some)
            .ToListAsync(token);
        var numbers = links.Select(link => link.Number?.Position).Where(number => number is not null).ToList();
        if (
            listing.Order is ListOrder.Reversed
            || (listing.Order is ListOrder.ByNumbers && numbers is [var top, .., var bottom] && top > bottom)
        )
        {
            links.Reverse();
        }

        return links;
    }

    private List<SiteLink> Links(Listing listing, Page page) =>
        [
            .. (
                from item in listing.Items.Nodes(Node.Of(page))
                from address in listing.Link.Addresses(item, Use.Link).Take(1)
                select new SiteLink(address.AbsoluteUri, listing.Title.Values(item, Use.Text).FirstOrDefault() ?? "")
                {
                    Metadata = Describe(listing.Description, item, PageKind.Issue),
                }
            ).DistinctBy(link => link.Address),
        ];

    /// <summary>
    /// An empty picture before or after the pages is a placeholder. One among them is a page that is missing.
    /// </summary>
    private static Node Whole(Node node, Step step) =>
        step.Images?.Nodes(node).Select(each => each.Element).ToList() is [_, .. var inner, _]
        && inner.Exists(each =>
            each is { LocalName: "img" } && each.GetAttribute("src") is "" && Node.PictureIn(each) is null
        )
            ? throw Trouble.Failed($"{node.Page.Address.Shown()}: one of its pages has no picture.")
            : node;

    private static Node Styled(Page page, Step step)
    {
        if (step.Text is not null && !page.IsJson)
        {
            PageStyles.Inline(page.Document);
        }

        return Node.Of(page);
    }

    private static List<(bool IsPicture, string Value)> Parts(Step step, Node node) =>
        [
            .. (step.Images?.Addresses(node, Use.Picture) ?? []).Select(address => (true, address.AbsoluteUri)),
            .. (step.Text?.Values(node, Use.Html) ?? [])
                .Select(html => ChapterText.Tidy(html, node.Page.Base, step))
                .OfType<string>()
                .Select(html => (false, html)),
        ];
}
