namespace MetaSync.Clients.Komga;

/// <summary>One file.</summary>
public sealed record Book : KomgaObject
{
    /// <summary>It changes when the file's path and bytes both do, between two scans.</summary>
    public required string Id { get; init; }

    /// <summary>The library that it is in.</summary>
    public string? LibraryId { get; init; }

    /// <summary>The path on the server; but only the file's name, unless the user is an administrator.</summary>
    public required string Url { get; init; }

    /// <summary>The file's size at the last scan.</summary>
    public long SizeBytes { get; init; }

    /// <summary>XXH3-128 of the whole file, or empty until Komga has computed it.</summary>
    public string? FileHash { get; init; }

    /// <summary>True where the file is gone, and the book lies in Komga's trash.</summary>
    public bool Deleted { get; init; }

    /// <summary>What Komga found in the file.</summary>
    public Media? Media { get; init; }

    /// <summary>Null for a book that the user has not begun.</summary>
    public ReadProgress? ReadProgress { get; init; }
}

/// <summary>What Komga found in a file.</summary>
/// <param name="PagesCount">Zero until it has been analysed.</param>
public sealed record Media(int PagesCount) : KomgaObject;

/// <summary>How far a user is in a book.</summary>
/// <param name="Page">Counted from 1.</param>
/// <param name="Completed">Whether it is read.</param>
/// <param name="ReadDate">When it was last read in or marked.</param>
public sealed record ReadProgress(int Page, bool Completed, DateTimeOffset? ReadDate) : KomgaObject;
