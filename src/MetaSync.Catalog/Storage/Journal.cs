using MetaSync.Core.Editing;
using MetaSync.Core.Linking;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Formats.Writing;

namespace MetaSync.Catalog.Storage;

/// <summary>The changes that one command made. A command that changes nothing makes none.</summary>
internal sealed class Batch
{
    public long Id { get; set; }

    public string Command { get; set; } = "";

    public DateTimeOffset At { get; set; }

    public bool IsUndo { get; set; }
}

/// <summary>What a change does on disk. The names are stored, so they never change.</summary>
public enum ChangeKind
{
    /// <summary>Nothing: it changes only the catalog.</summary>
    Decision,
    Write,
    Move,
    Create,
    Remove,
}

internal enum ChangeState
{
    /// <summary>A draft may lie beside the file. Nothing else has happened.</summary>
    Planned,

    /// <summary>
    /// The expected result is stored, and the disk tells whether the one rename that makes it has happened.
    /// </summary>
    Ready,
    Done,
    Undone,
}

/// <summary>One change, with what is needed to finish it after a kill, and to undo it.</summary>
internal sealed class Change
{
    public long Id { get; set; }

    public long BatchId { get; set; }

    public long? BookId { get; set; }

    public long? FileId { get; set; }

    public ChangeKind Kind { get; set; }

    public ChangeState State { get; set; }

    /// <summary>The file that is written, moved, or made from.</summary>
    public string Path { get; set; } = "";

    /// <summary>Where the result lies: the same as <see cref="Path"/> for a write.</summary>
    public string Target { get; set; } = "";

    /// <summary>Where the result is put together, in the target's folder.</summary>
    public string Draft { get; set; } = "";

    /// <summary>
    /// What the result is known by: its hash or, for a file that was only renamed, its size and time.
    /// </summary>
    public string? Expected { get; set; }

    /// <summary>Makes the old file of the written one.</summary>
    public Splice? Restore { get; set; }

    /// <summary>The old file's last write, in UTC ticks.</summary>
    public long? OldTime { get; set; }

    public BookState Before { get; set; } = new();

    public BookState After { get; set; } = new();

    public long? Undoes { get; set; }
}

/// <summary>The parts of a book and its file that a change sets. What is null is not touched.</summary>
internal sealed record BookState
{
    public Edits? Edits { get; init; }

    public Core.Reading.BookFrames? Frames { get; init; }

    public MatchState? Match { get; init; }

    public FilePlace? Place { get; init; }

    public FileTagging? Tagging { get; init; }

    /// <summary>The book that the file is a format of.</summary>
    public long? Owner { get; init; }

    /// <summary>Whether a book that is some pages of a file exists.</summary>
    public bool? IsPart { get; init; }

    /// <summary>The pages of a book that the change itself makes.</summary>
    public PageRange? NewPart { get; init; }

    /// <summary>Whether the book is to be identified anew.</summary>
    public bool Reopens { get; init; }

    /// <summary>Records that the match needs, which this catalog may lack.</summary>
    public Answer? Records { get; init; }

    public SeriesPicks? Picks { get; init; }

    public LinkEdit? Links { get; init; }

    public ReadingState? Reading { get; init; }
}

internal sealed record SeriesPicks(ExternalId Series, Edits Picks);

internal sealed record LinkEdit(IReadOnlyList<Link> Added, IReadOnlyList<Link> Removed);

internal sealed record MatchState(
    BookStatus Status,
    IReadOnlyList<DecisionState> Decisions,
    IReadOnlyList<RememberedState> Remembered,
    ExternalId? IssueId = null,
    ExternalId? SeriesId = null,
    bool? CoverAgrees = null,
    Findings? Findings = null
);

internal sealed record PageRange(int First, int Last);

internal sealed record DecisionState(DecisionKind Kind, ExternalId? Target = null);

internal sealed record RememberedState(ExternalId SeriesId, long AfterBookId);

internal sealed record FilePlace(long RootId, string Path, Presence Presence, string? NamedAs = null);

/// <param name="Own">The tags that are the file's own word.</param>
/// <param name="Managed">Null for a file that we have never written.</param>
internal sealed record FileTagging(BookMetadata? Own = null, IReadOnlyList<Field>? Managed = null);

/// <summary>
/// What we last wrote into a file. It is no evidence, and whatever differs from it is the user's edit.
/// </summary>
/// <param name="Managed">The fields whose values in the file are ours.</param>
internal sealed record WrittenTags(IReadOnlyList<Origin> Documents, IReadOnlyList<Field> Managed);
