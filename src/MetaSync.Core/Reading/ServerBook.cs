namespace MetaSync.Core.Reading;

/// <param name="Folders">As the server spells them. It may keep them from all but its administrators.</param>
/// <param name="HashesFiles">Whether it hashes each file after a scan, in order to follow one that is moved.</param>
public sealed record ServerLibrary(string Id, string Name, IReadOnlyList<string> Folders, bool HashesFiles);

/// <summary>A file as a server last scanned it, with the user's progress.</summary>
/// <param name="Id">Only its gateway reads it. Files that the server takes for one book share it.</param>
/// <param name="Path">As the server spells it; maybe only the file's name.</param>
public sealed record ServerBook(string Id, string Library, string Path, long Size, int Pages)
{
    /// <summary>Counted from 1; zero for a book that is not begun.</summary>
    public int Page { get; init; }

    public bool IsRead { get; init; }

    /// <summary>When the progress last changed.</summary>
    public DateTimeOffset? At { get; init; }

    /// <summary>A count that grows with each further read, on a server that keeps one.</summary>
    public int? Rereads { get; init; }

    public bool IsHashed { get; init; }

    /// <summary>Changes whenever the book may have, on a server where that saves a request.</summary>
    public string? Stamp { get; init; }

    /// <summary>When we last asked for it to be marked as read. No listing has this, so the next one ends it.</summary>
    public DateTimeOffset? MarkedAt { get; init; }

    /// <summary>
    /// Whether it is open just before its end, as a finished book is after a look back. Listings are too far apart to
    /// tell that from a reread anywhere earlier.
    /// </summary>
    public bool IsNearItsEnd() => !IsRead && Page * 2 > Pages && Pages - Page <= Math.Max(2, Pages / 10);

    public bool IsBegun() => IsRead || Page > 0;

    /// <summary>
    /// Whether it has been finished since it was last seen. Paging through a finished book moves its date too, which
    /// only a server that counts reads can tell from a reread.
    /// </summary>
    public bool WasFinishedSince(ServerBook? seen) =>
        IsRead && (seen is not { IsRead: true } || (At != seen.At && !(Rereads <= seen.Rereads)));
}
