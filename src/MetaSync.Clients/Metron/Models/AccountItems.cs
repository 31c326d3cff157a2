namespace MetaSync.Clients.Metron;

/// <summary>How an issue is owned.</summary>
public enum BookFormat
{
    /// <summary>On paper.</summary>
    Print,

    /// <summary>As a file, or in an app.</summary>
    Digital,

    /// <summary>In both ways.</summary>
    Both,
}

/// <summary>An issue in the user's collection.</summary>
public sealed record CollectionItem : MetronObject, IRow
{
    /// <summary>The item's own id, and not the issue's.</summary>
    public required int Id { get; init; }

    /// <summary>The issue, without its label and cover.</summary>
    public required IssueRow Issue { get; init; }

    /// <summary>A label, such as <c>Print</c> or <c>Digital</c>. A scrobble's answer has none.</summary>
    public string? BookFormat { get; init; }

    /// <summary>Whether it is marked as read, which it can be with no date.</summary>
    public bool IsRead { get; init; }

    /// <summary>Each read. A scrobble's answer has none.</summary>
    public IReadOnlyList<DatedRead> ReadDates
    {
        get => field ?? [];
        init;
    }

    /// <summary>From 1 to 5.</summary>
    public int? Rating { get; init; }
}

/// <summary>One read of an item.</summary>
/// <param name="ReadDate">The instant that was sent.</param>
public sealed record DatedRead(DateTimeOffset ReadDate) : MetronObject;

/// <summary>A series on the pull list.</summary>
/// <param name="Id">The entry's own id, and not the series'.</param>
/// <param name="Series">The series.</param>
public sealed record PulledSeries(int Id, SeriesRow Series) : MetronObject, IRow;

/// <summary>An issue on the wish list.</summary>
/// <param name="Id">The wish's own id, and not the issue's.</param>
/// <param name="Issue">The issue, without its label and cover.</param>
/// <param name="Status">A label, such as <c>Wanted</c> or <c>Acquired</c>.</param>
public sealed record Wish(int Id, IssueRow Issue, string? Status) : MetronObject, IRow;
