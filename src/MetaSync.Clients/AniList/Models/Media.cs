namespace MetaSync.Clients.AniList;

/// <summary>A manga or a light novel. An absent list is empty.</summary>
public sealed record Media : AniListObject
{
    /// <summary>The number in its page's address.</summary>
    public required int Id { get; init; }

    /// <summary>Its id at MyAnimeList.</summary>
    public int? IdMal { get; init; }

    /// <summary>The time of its last edit, in Unix seconds.</summary>
    public long? UpdatedAt { get; init; }

    /// <summary>Its official titles.</summary>
    public MediaTitle? Title { get; init; }

    /// <summary>Other titles, in any language.</summary>
    public IReadOnlyList<string> Synonyms
    {
        get => field ?? [];
        init;
    }

    /// <summary><c>MANGA</c>, <c>ONE_SHOT</c> or <c>NOVEL</c>.</summary>
    public string? Format { get; init; }

    /// <summary>
    /// <c>FINISHED</c>, <c>RELEASING</c>, <c>NOT_YET_RELEASED</c>, <c>CANCELLED</c> or <c>HIATUS</c>.
    /// </summary>
    public string? Status { get; init; }

    /// <summary>The final count, which is null while the series runs.</summary>
    public int? Chapters { get; init; }

    /// <summary>The final count, which is null while the series runs.</summary>
    public int? Volumes { get; init; }

    /// <summary>A country's two letters, such as <c>JP</c>.</summary>
    public string? CountryOfOrigin { get; init; }

    /// <summary>True for a work that is for adults only.</summary>
    public bool? IsAdult { get; init; }

    /// <summary>When it began to appear in its own country.</summary>
    public FuzzyDate? StartDate { get; init; }

    /// <summary>A summary, which may hold some HTML.</summary>
    public string? Description { get; init; }

    /// <summary>Such as <c>Action</c>.</summary>
    public IReadOnlyList<string> Genres
    {
        get => field ?? [];
        init;
    }

    /// <summary>The first 25 people who worked on it.</summary>
    public StaffList? Staff { get; init; }

    /// <summary>The user's entry for it. Only <see cref="AniListClient.FindEntriesAsync"/> asks for that.</summary>
    public ListEntry? MediaListEntry { get; init; }
}
