namespace MetaSync.Clients.MangaUpdates;

/// <summary>
/// A series. Names hold HTML entities, and an absent list is empty. In a search it lacks its other titles, its
/// authors and its status.
/// </summary>
public sealed record SeriesRecord : MangaUpdatesObject
{
    /// <summary>Its id, which <see cref="SeriesSlug"/> spells for a page's address.</summary>
    public required long SeriesId { get; init; }

    /// <summary>Usually in romaji. A novel's ends in <c>(Novel)</c>.</summary>
    public string? Title { get; init; }

    /// <summary>A summary, with markup.</summary>
    public string? Description { get; init; }

    /// <summary>Such as <c>Manga</c>, <c>Manhwa</c>, <c>Novel</c> or <c>Doujinshi</c>.</summary>
    public string? Type { get; init; }

    /// <summary>Its first year, or a range of years.</summary>
    public string? Year { get; init; }

    /// <summary>Prose, such as <c>11 Volumes (Complete)</c>.</summary>
    public string? Status { get; init; }

    /// <summary>Its genres.</summary>
    public IReadOnlyList<SeriesGenre> Genres
    {
        get => field ?? [];
        init;
    }

    /// <summary>Its other titles, in any language.</summary>
    public IReadOnlyList<AssociatedTitle> Associated
    {
        get => field ?? [];
        init;
    }

    /// <summary>Its writers and artists.</summary>
    public IReadOnlyList<SeriesAuthor> Authors
    {
        get => field ?? [];
        init;
    }
}
