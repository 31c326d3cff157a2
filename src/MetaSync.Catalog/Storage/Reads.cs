using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Storage;

internal enum ReadStanding
{
    Stands,

    /// <summary>It happened, and the book has since been marked as unread on a server.</summary>
    Cleared,

    /// <summary>The user has taken it back. It is kept, so that a tracker which has it cannot bring it back.</summary>
    Withdrawn,
}

/// <summary>One reading of a book to its end; or of an issue, whichever files the library has of that.</summary>
internal sealed class ReadEvent
{
    public const string ByUser = "user";

    /// <summary>A day that was typed is stored as its noon, so this reaches both of that day's ends.</summary>
    public static readonly TimeSpan SameRead = TimeSpan.FromHours(12);

    public long Id { get; set; }

    public long? BookId { get; set; }

    /// <summary>The file that it follows when books are merged, or parted again.</summary>
    public long? FileId { get; set; }

    public ExternalId? IssueId { get; set; }

    /// <summary>Null where its origin knows no date.</summary>
    public DateTimeOffset? At { get; set; }

    /// <summary><see cref="ByUser"/>, or one of <see cref="SourceNames"/>.</summary>
    public string Origin { get; set; } = ByUser;

    public ReadStanding Standing { get; set; }

    /// <summary>Null too for one that was undone, which says nothing of what the user has done elsewhere.</summary>
    public DateTimeOffset? WithdrawnAt { get; set; }

    /// <summary>Whether a read that a tracker reports is this one. One that has no date may be any.</summary>
    /// <param name="datedAs">The date that the tracker gave this one, where that is not its own.</param>
    public bool Absorbs(DateTimeOffset? reported, DateTimeOffset? datedAs = null) =>
        this is not { Standing: ReadStanding.Withdrawn, WithdrawnAt: null }
        && (reported is null || (((datedAs ?? At) - reported)?.Duration() <= SameRead && !(reported > WithdrawnAt)));
}

internal enum MarkKind
{
    /// <summary>The page reached. Of several, as after a merge, the latest counts.</summary>
    Progress,
    Bookmark,
}

internal sealed class PageMark
{
    public long Id { get; set; }

    public long BookId { get; set; }

    /// <summary>As for <see cref="ReadEvent.FileId"/>.</summary>
    public long? FileId { get; set; }

    public MarkKind Kind { get; set; }

    public int Page { get; set; }

    public int Pages { get; set; }

    public bool IsFinished { get; set; }

    public string? Note { get; set; }

    public DateTimeOffset At { get; set; }

    public PageProgress ToProgress() => new(Page, Pages, IsFinished);

    public MarkState ToState() => new(Kind, Page, Pages, At, IsFinished, Note);
}

/// <summary>What a change sets of a book's reading, for the journal and for exports. All else stays.</summary>
/// <param name="Reads">Each is known by its time and origin.</param>
internal sealed record ReadingState(
    IReadOnlyList<ReadState> Reads,
    IReadOnlyList<MarkState> Marked,
    IReadOnlyList<MarkState> Unmarked
)
{
    public static ReadingState None { get; } = new([], [], []);

    /// <summary>For a change that is of no book.</summary>
    public ExternalId? Issue { get; init; }

    /// <summary>What comes from an export is old news, and is queued for no tracker.</summary>
    public bool IsRestored { get; init; }

    public bool IsEmpty() => Reads.Count + Marked.Count + Unmarked.Count == 0;

    public bool IsUsable() =>
        Reads?.All(read =>
            read?.Origin is not null && read.Receipts?.Any(receipt => receipt?.Tracker is null) is not true
        )
            is true
        && Marked?.All(mark => mark is not null) is true;

    /// <summary>The opposite of a change that only adds.</summary>
    public ReadingState Undone() =>
        this with
        {
            Reads = [.. Reads.Select(read => new ReadState(read.At, read.Origin, ReadStanding.Withdrawn))],
            Marked = Unmarked,
            Unmarked = Marked,
        };
}

internal sealed record ReadState(
    DateTimeOffset? At,
    string Origin,
    ReadStanding Standing,
    IReadOnlyList<Receipt>? Receipts = null
)
{
    /// <summary>The trackers that it was yet to be sent to when it was taken back.</summary>
    public IReadOnlyList<string>? QueuedFor { get; init; }

    public static ReadState Of(ReadEvent read) => new(read.At, read.Origin, read.Standing);

    public bool Is(ReadEvent read) =>
        (At?.ToUnixTimeMilliseconds(), Origin) == (read.At?.ToUnixTimeMilliseconds(), read.Origin);
}

/// <summary>A tracker has a read, under this id and date.</summary>
internal sealed record Receipt(string Tracker, ExternalId? SentAs = null, DateTimeOffset? DatedAs = null);

internal sealed record MarkState(
    MarkKind Kind,
    int Page,
    int Pages,
    DateTimeOffset At,
    bool IsFinished = false,
    string? Note = null
)
{
    /// <summary>A book has one progress, and one bookmark a page.</summary>
    public bool Is(PageMark mark) => mark.Kind == Kind && (Kind is MarkKind.Progress || mark.Page == Page);
}
