using System.Text.RegularExpressions;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Sites.Extracting;

namespace MetaSync.Sites.Definitions;

/// <summary>A site's definition, from whatever format.</summary>
internal sealed record Provider(ProviderInfo Info)
{
    /// <summary>Those whose addresses it takes, and that its script may reach.</summary>
    public IReadOnlyList<string> Hosts { get; init; } = [];

    public IReadOnlyList<Uri> Mirrors { get; init; } = [];

    public TimeSpan Interval { get; init; }

    public string? Encoding { get; init; }

    /// <summary>Whether pages want one. Pictures always get one.</summary>
    public bool SendsReferer { get; init; }

    public SearchStep? Search { get; init; }

    public Step? Series { get; init; }

    public Step? Issue { get; init; }

    public Step? Author { get; init; }

    public SitemapStep? Sitemap { get; init; }

    public (string Name, Description Description)? Sidecar { get; init; }

    public Script? Script { get; init; }

    public (string? Address, string? Words) Example { get; init; }

    public Step? StepFor(PageKind kind) =>
        kind switch
        {
            PageKind.Series => Series,
            PageKind.Issue => Issue,
            _ => Author,
        };

    /// <summary>By the first pattern that fits; or else it is of the first kind that has none.</summary>
    public PageKind? KindOf(string address) =>
        new[] { PageKind.Author, PageKind.Issue, PageKind.Series }
            .Where(kind => StepFor(kind)?.Match is { } pattern && Patterns.Match(pattern, address).Success)
            .Concat(new[] { PageKind.Series, PageKind.Issue }.Where(kind => StepFor(kind) is { Match: null }))
            .Concat(Script is null ? [] : [PageKind.Series])
            .Cast<PageKind?>()
            .FirstOrDefault();
}

/// <param name="Ids">By the name of their source, or under <see cref="AnySource"/> for addresses of any.</param>
internal sealed record Description(IReadOnlyDictionary<Field, Rule> Fields, IReadOnlyDictionary<string, Rule> Ids)
{
    public const string AnySource = "any";

    public static Description None { get; } = new(new Dictionary<Field, Rule>(), new Dictionary<string, Rule>());
}

/// <summary>How one kind of page is read.</summary>
internal sealed record Step
{
    /// <summary>Its named groups can be used in templates.</summary>
    public Regex? Match { get; init; }

    /// <summary>A template for the page's address.</summary>
    public string? Address { get; init; }

    public string? RenderedBy { get; init; }

    public Description Description { get; init; } = Description.None;

    public Rule? Cover { get; init; }

    public Rule? File { get; init; }

    public Rule? Series { get; init; }

    public Listing? Links { get; init; }

    public Rule? Images { get; init; }

    public Rule? Text { get; init; }

    /// <summary>A selector for what is taken out of the text.</summary>
    public string? Remove { get; init; }

    /// <summary>Patterns for the words that are taken out of it.</summary>
    public IReadOnlyList<Regex> Watermarks { get; init; } = [];

    public Paging? Paging { get; init; }
}

internal enum ListOrder
{
    AsListed,
    Reversed,

    /// <summary>For a format that does not say: reversed where the numbers in the titles fall.</summary>
    ByNumbers,
}

internal sealed record Listing(Rule Items)
{
    /// <summary>A template, for a list that has a page of its own.</summary>
    public string? Address { get; init; }

    public Rule Link { get; init; } = new();

    public Rule Title { get; init; } = new();

    public Description Description { get; init; } = Description.None;

    public ListOrder Order { get; init; }

    public Paging? Paging { get; init; }
}

/// <summary>The way from one page to the next: by a link, by a list of all, or by an address that is made.</summary>
internal sealed record Paging
{
    public Rule? Next { get; init; }

    /// <summary>The addresses of all pages; or, with <see cref="Address"/>, their numbers.</summary>
    public Rule? Pages { get; init; }

    public bool SkipsLast { get; init; }

    /// <summary>A template with <c>{page}</c> or <c>{cursor}</c>.</summary>
    public string? Address { get; init; }

    /// <summary>The query parameter that takes the number, or the cursor.</summary>
    public string? Parameter { get; init; }

    public Rule? Cursor { get; init; }

    /// <summary>The last page's number.</summary>
    public Rule? Last { get; init; }

    public int First { get; init; } = 1;

    /// <summary>More than one for a site that counts rows, and not pages.</summary>
    public int Step { get; init; } = 1;

    /// <summary>Null to go on until the limit, which is then an error.</summary>
    public int? Most { get; init; }
}

/// <param name="Address">A template with <c>{query}</c>.</param>
/// <param name="Filters">Each with a template for the query, with <c>{value}</c>.</param>
internal sealed record SearchStep(
    string Address,
    Listing Results,
    IReadOnlyList<(SearchFilter Filter, string Query)> Filters
)
{
    /// <summary>A template for a form or JSON, which makes it a POST.</summary>
    public string? Body { get; init; }

    public string? RenderedBy { get; init; }
}

/// <param name="Address">Null for those that robots.txt names.</param>
/// <param name="Match">The addresses of works. Its group <c>title</c> may say where the title is.</param>
internal sealed record SitemapStep(string? Address, Regex? Match);

/// <param name="Adapter">The asset that makes a foreign script look like one of ours.</param>
internal sealed record Script(string Name, string Source, string? Adapter = null)
{
    /// <summary>For a format that declares no hosts, and whose pictures lie wherever its site's API says.</summary>
    public bool HasPicturesAnywhere { get; init; }
}
