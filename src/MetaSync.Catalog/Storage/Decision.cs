using MetaSync.Core.Values;

namespace MetaSync.Catalog.Storage;

internal enum DecisionKind
{
    IsIssue,
    IsInSeries,
    IsNotIssue,
    Ignore,
}

/// <summary>Something that the user has said of a book. It outranks every source.</summary>
internal sealed class Decision
{
    public long Id { get; set; }

    public long BookId { get; set; }

    public DecisionKind Kind { get; set; }

    public ExternalId? Target { get; set; }

    public DateTimeOffset MadeAt { get; set; }
}

/// <summary>The series that the user chose for a title in a folder, kept for the files that come later.</summary>
internal sealed class RememberedSeries
{
    public long Id { get; set; }

    public string TitleKey { get; set; } = "";

    public long RootId { get; set; }

    public string Folder { get; set; } = "";

    public required ExternalId SeriesId { get; set; }

    /// <summary>The newest book at the time. Older ones were there to be chosen, and were not.</summary>
    public long AfterBookId { get; set; }
}
