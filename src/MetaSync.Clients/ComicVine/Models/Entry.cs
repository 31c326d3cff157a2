namespace MetaSync.Clients.ComicVine;

/// <summary>What every kind of record has.</summary>
public abstract record Entry : ComicVineObject, IRow
{
    /// <summary>Unique among the records of its kind.</summary>
    public required int Id { get; init; }

    /// <summary>Its name. That of an issue is its story's, and is often null.</summary>
    public string? Name { get; init; }

    /// <summary>A line of plain text about it.</summary>
    public string? Deck { get; init; }

    /// <summary>HTML as users wrote it. It is not safe to show as it is.</summary>
    public string? Description { get; init; }

    /// <summary>Its other names, one a line.</summary>
    public string? Aliases { get; init; }

    /// <summary>Its cover or portrait.</summary>
    public Picture? Image { get; init; }

    /// <summary>When it was last edited.</summary>
    public DateTimeOffset? DateLastUpdated { get; init; }

    /// <summary>Its page, to which Comic Vine's terms ask for a link.</summary>
    public string? SiteDetailUrl { get; init; }

    /// <summary>Its kind, such as <c>volume</c>. Only a search says.</summary>
    public string? ResourceType { get; init; }
}

/// <summary>The addresses of one picture, uncropped. Where there is none, they are those of a placeholder.</summary>
public sealed record Picture : ComicVineObject
{
    /// <summary>The smallest that is fit to compare.</summary>
    public string? SmallUrl { get; init; }

    /// <summary>A larger size.</summary>
    public string? MediumUrl { get; init; }

    /// <summary>As it was uploaded.</summary>
    public string? OriginalUrl { get; init; }
}

/// <summary>A record as another names it.</summary>
public sealed record Reference : ComicVineObject
{
    /// <summary>The record's id.</summary>
    public required int Id { get; init; }

    /// <summary>The record's name.</summary>
    public string? Name { get; init; }

    /// <summary>The number of an issue that a volume names.</summary>
    public string? IssueNumber { get; init; }

    /// <summary>What a person did for an issue, such as <c>penciler, inker</c>.</summary>
    public string? Role { get; init; }
}
