using System.Text.RegularExpressions;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Sites;

public enum PageKind
{
    /// <summary>A work, with a list of its issues or chapters if it has several.</summary>
    Series,

    /// <summary>One issue, strip or chapter.</summary>
    Issue,

    /// <summary>A list of works.</summary>
    Author,
}

/// <summary>An entry of a list.</summary>
/// <param name="Address">A URL; or, from a script, any text by which that knows it.</param>
public sealed partial record SiteLink(string Address, string Title)
{
    /// <summary>What the list says of it besides.</summary>
    public BookMetadata Metadata { get; init; } = BookMetadata.Empty;

    /// <summary>
    /// The one that the list gives; or else that which its title marks as one, or ends or begins with.
    /// </summary>
    public IssueNumber? Number =>
        IssueNumber.From(
            Metadata.Text(Field.Number)
                ?? (Marked().Match(Title) is { Success: true } marked ? marked : Bare().Match(Title))
                    .Groups["number"]
                    .Value
        );

    /// <summary>The one that the list gives, or that its title marks as one.</summary>
    public IssueNumber? Volume =>
        IssueNumber.From(Metadata.Text(Field.Volume) ?? MarkedVolume().Match(Title).Groups["number"].Value);

    /// <summary>False where its number may be just a word of its title, as in "Catch 22".</summary>
    public bool StatesNumber => Metadata.Text(Field.Number) is not null || Marked().IsMatch(Title);

    [GeneratedRegex(
        @"(?:\b(?:ch(?:apter|ap)?|ep(?:isode)?|issue|no|глава)\.?\s*#?|[#第])\s*(?<number>[0-9]+(?:\.[0-9]+)?)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Marked();

    [GeneratedRegex(
        @"\b(?:vol(?:ume)?|book|tome|band|том)\.?\s*(?<number>[0-9]+(?:\.[0-9]+)?)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex MarkedVolume();

    [GeneratedRegex(@"^(?<number>[0-9]+(?:\.[0-9]+)?)(?=[.:)]|\s+-|$)|\s(?<number>[0-9]+(?:\.[0-9]+)?)(?=\s*[:-]|$)")]
    private static partial Regex Bare();
}

/// <summary>What a page says of the work, issue or author that it is about.</summary>
public sealed record SiteWork(string Address, PageKind Kind, BookMetadata Metadata)
{
    public string? Cover { get; init; }

    /// <summary>A finished book that the site offers.</summary>
    public string? File { get; init; }

    /// <summary>The page of an issue's series.</summary>
    public string? Series { get; init; }

    /// <summary>A series' issues from the first on, or an author's works.</summary>
    public IReadOnlyList<SiteLink> Links { get; init; } = [];

    /// <summary>
    /// True for a chapter that is in no known list, so that the rest are found by going from each to the next.
    /// </summary>
    public bool BeginsChain { get; init; }

    public string? Title => Metadata.Text(Field.Title) ?? Metadata.Text(Field.Series);

    /// <summary>
    /// Where the site numbers its issues, a prologue or a special has no number. Where it does not, each has its place.
    /// </summary>
    public IEnumerable<(SiteLink Link, IssueNumber? Number)> NumberedLinks() =>
        Links.Any(link => link.StatesNumber) || Links.Count(link => link.Number is not null) * 2 > Links.Count
            ? Links.Select(link => (link, link.Number))
            : Links.Select((link, index) => (link, IssueNumber.From((index + 1).AsText())));
}

/// <summary>What there is to read in an issue or chapter, from all its pages.</summary>
/// <param name="Html">Not yet sanitised. Its addresses are absolute.</param>
public sealed record SiteChapter(IReadOnlyList<string> Images, string? Html)
{
    public BookMetadata Metadata { get; init; } = BookMetadata.Empty;

    /// <summary>The address of the one after it, in a chain.</summary>
    public string? Next { get; init; }
}

/// <param name="Options">From each name to its value at the site. None where any text will do.</param>
public sealed record SearchFilter(string Name, IReadOnlyDictionary<string, string> Options);
