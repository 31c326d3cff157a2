using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Storage;

/// <summary>The names are stored and shown, so they never change.</summary>
public enum EntryKind
{
    Read,
    Unread,
    Progress,
    Rating,
}

/// <summary>The names are stored and shown, so they never change.</summary>
public enum EntryState
{
    /// <summary>Of the backlog, which is sent only when the user says so. It is derived, and never stored.</summary>
    Offered,

    /// <summary>Pending, for something that the tracker cannot be told yet. It is derived too.</summary>
    Waiting,
    Pending,

    /// <summary>Stored before the request leaves, so that a kill leaves a trace.</summary>
    Sending,

    /// <summary>It may have arrived, and is read back before it is sent again.</summary>
    Uncertain,
    Sent,

    /// <summary>The read came from the tracker.</summary>
    Received,
    Failed,

    /// <summary>The user has said not to send it.</summary>
    Dismissed,
}

/// <summary>Something to tell one tracker, and afterwards the proof that it was told.</summary>
internal sealed class OutboxEntry
{
    public long Id { get; set; }

    public required string Tracker { get; set; }

    public EntryKind Kind { get; set; }

    public long? ReadId { get; set; }

    public ReadEvent? Read { get; set; }

    public long? BookId { get; set; }

    /// <summary>For an entry that is of no book.</summary>
    public ExternalId? IssueId { get; set; }

    /// <summary>For <see cref="EntryKind.Rating"/>, where null clears it.</summary>
    public int? Rating { get; set; }

    /// <summary>The rating that the tracker had before, for an undo.</summary>
    public int? Replaces { get; set; }

    public EntryState State { get; set; } = EntryState.Pending;

    /// <summary>Why it is in that state, as a clause.</summary>
    public string? Reason { get; set; }

    public DateTimeOffset ChangedAt { get; set; }

    public int Attempts { get; set; }

    /// <summary>The tracker's id of what it was sent for. The book may be matched otherwise since.</summary>
    public ExternalId? SentAs { get; set; }

    /// <summary>The date that the tracker has for the read, by which it is recognised when it returns.</summary>
    public DateTimeOffset? DatedAs { get; set; }

    public void Become(EntryState state, DateTimeOffset now, string? reason = null) =>
        (State, ChangedAt, Reason) = (state, now, reason);
}

internal enum TrackerKind
{
    Scrobbler,
    SeriesTracker,
    Server,
}

/// <summary>A tracker that the user has been logged in to.</summary>
internal sealed class TrackerState
{
    public required string Name { get; set; }

    public TrackerKind Kind { get; set; }

    /// <summary>Whether new reads are queued for it. Those made while they are not become its backlog.</summary>
    public bool IsConnected { get; set; }

    /// <summary>When its reads were last imported to the end.</summary>
    public DateTimeOffset? ImportedAt { get; set; }

    /// <summary>Tells the credentials of that import from others, and reveals nothing of them.</summary>
    public string? ImportedAs { get; set; }

    /// <summary>The tracker may have much of what is pending, as after a backlog is accepted, or in a backup.</summary>
    public bool MustImportFirst { get; set; }

    /// <summary>Whether the user has been told what sending does there.</summary>
    public bool WasWarnedOf { get; set; }

    /// <summary>Those in which files have changed since a scan was last started.</summary>
    public IReadOnlyList<string> LibrariesToScan { get; set; } = [];
}

/// <summary>A file as a server last listed it.</summary>
internal sealed class ServedFile
{
    public long Id { get; set; }

    public required string Server { get; set; }

    /// <summary>The <see cref="ServerBook.Id"/>, to be found by.</summary>
    public required string Key { get; set; }

    /// <summary>Null for one that is not in the catalog.</summary>
    public long? FileId { get; set; }

    /// <summary>The <see cref="BookFile.Path"/> that the server's path stands for.</summary>
    public string? KnownAs { get; set; }

    public required ServerBook Book { get; set; }

    /// <summary>False for one that has vanished with its progress, and is kept until its successor appears.</summary>
    public bool IsListed { get; set; } = true;
}

/// <summary>A series or issue that is on one of the account's lists, or is to be.</summary>
internal sealed class AccountRow
{
    public required ExternalId Id { get; set; }

    public AccountList List { get; set; }

    public required AccountItem Item { get; set; }

    /// <summary>Whether it is on the list here: followed, wished for or collected.</summary>
    public bool IsWanted { get; set; }

    /// <summary>Whether the account had it at the last exchange. That tells which side has changed since.</summary>
    public bool WasThere { get; set; }
}
