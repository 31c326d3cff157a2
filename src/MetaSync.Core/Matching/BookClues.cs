using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching;

/// <summary>One way to take what a file says as a title and a number.</summary>
/// <param name="IsGuess">True where words were left out or borrowed, so that the title alone proves little.</param>
public sealed record Reading(SeriesTitle? Title, IssueNumber? Number, bool IsGuess = false);

/// <summary>All that is known of a book before a database is asked.</summary>
public sealed record BookClues
{
    public required long BookId { get; init; }

    /// <summary>Books of one title in one folder are siblings.</summary>
    public required string Folder { get; init; }

    /// <summary>At least one; the likeliest first.</summary>
    public required IReadOnlyList<Reading> Readings { get; init; }

    /// <summary>False for a book that is settled already, and is only here as a witness for its siblings.</summary>
    public bool IsDue { get; init; } = true;

    /// <summary>True where the file's own name says too little to contradict its cover.</summary>
    public bool IsNameless { get; init; }

    /// <summary>True for <c>Saga v01</c>, whose volume is the only number that it has.</summary>
    public bool IsNumberedByVolume { get; init; }

    public bool SaysCollection { get; init; }

    public int? Year { get; init; }

    public int? SeriesYear { get; init; }

    public int? FolderYear { get; init; }

    /// <summary>The series' ordinal.</summary>
    public int? Volume { get; init; }

    /// <summary>The number of pages, where they are images.</summary>
    public int? Pages { get; init; }

    /// <summary>
    /// True for running text, false for pages that are pictures, and null where the file does not show.
    /// </summary>
    public bool? IsProse { get; init; }

    /// <summary>The chapter that the name gives, with or without a volume.</summary>
    public IssueNumber? Chapter { get; init; }

    /// <summary>The book's own title in its tags, as against its series'.</summary>
    public string? OwnTitle { get; init; }

    /// <summary>The writers and artists in its tags.</summary>
    public IReadOnlyList<string> Creators { get; init; } = [];

    /// <summary>The file's name, without folders and extension.</summary>
    public string FileName { get; init; } = "";

    public string? Publisher { get; init; }

    public string? Language { get; init; }

    /// <summary>The language of its root, or of the settings.</summary>
    public string? UsualLanguage { get; init; }

    /// <summary>Loose words around the book, any of which may be its publisher.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    public IReadOnlyList<ExternalId> Ids { get; init; } = [];

    /// <summary>
    /// The first page's hash, then those of its likely crops. Empty where there is no picture to compare.
    /// </summary>
    public IReadOnlyList<CoverHash> Covers { get; init; } = [];

    public UserChoices Choices { get; init; } = new();

    public SeriesTitle? Title => Readings[0].Title;

    public IssueNumber? Number => Readings[0].Number;

    public int? DistanceTo(CoverHash? cover)
    {
        int? nearest = null;
        for (var index = 0; cover is not null && index < Covers.Count; index++)
        {
            nearest = Math.Min(nearest ?? int.MaxValue, Covers[index].DistanceTo(cover));
        }

        return nearest;
    }

    /// <summary>True where both have a cover, and the database's has not been fetched.</summary>
    internal bool LacksCoverOf(SourceIssue issue) => Covers.Count > 0 && issue is { Cover: null, CoverUrl: not null };

    /// <summary>False where two siblings name different volumes of their title.</summary>
    internal bool MayShareSeriesWith(BookClues other) =>
        (SeriesYear ?? other.SeriesYear) == (other.SeriesYear ?? SeriesYear)
        && (Volume ?? other.Volume) == (other.Volume ?? Volume)
        && IsNumberedByVolume == other.IsNumberedByVolume;
}

/// <summary>What the user has decided that bears on a book.</summary>
public sealed record UserChoices
{
    public ExternalId? Issue { get; init; }

    public ExternalId? Series { get; init; }

    /// <summary>The series chosen for earlier books of this title in this folder.</summary>
    public ExternalId? SeriesOfFolder { get; init; }

    /// <summary>Every series chosen for books of this title, wherever they lie.</summary>
    public IReadOnlyList<ExternalId> SeriesOfTitle { get; init; } = [];

    /// <summary>Issues that the user has said this book is not.</summary>
    public IReadOnlyList<ExternalId> Rejected { get; init; } = [];
}
