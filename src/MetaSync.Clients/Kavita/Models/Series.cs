namespace MetaSync.Clients.Kavita;

/// <summary>A series. Its times are in the server's own zone, and in the year 1 where there is none.</summary>
public sealed record Series : KavitaObject
{
    /// <summary>Kavita's id.</summary>
    public required int Id { get; init; }

    /// <summary>The name as it is displayed.</summary>
    public string? Name { get; init; }

    /// <summary>The library that it is in.</summary>
    public int LibraryId { get; init; }

    /// <summary>The pages of all its chapters.</summary>
    public int Pages { get; init; }

    /// <summary>How many of those the user has read.</summary>
    public int PagesRead { get; init; }

    /// <summary>When the user last read in it.</summary>
    public DateTime? LatestReadDate { get; init; }

    /// <summary>When it last gained a chapter.</summary>
    public DateTime? LastChapterAdded { get; init; }
}

/// <summary>A volume, or the chapters that are in none.</summary>
/// <param name="Id">Kavita's id.</param>
/// <param name="Chapters">An issue, or a volume that is one file, is a chapter too.</param>
public sealed record Volume(int Id, IReadOnlyList<Chapter>? Chapters) : KavitaObject;

/// <summary>What a user reads at a time.</summary>
public sealed record Chapter : KavitaObject
{
    /// <summary>It changes with the series, volume or number in the file's tags.</summary>
    public required int Id { get; init; }

    /// <summary>The pages of all its files.</summary>
    public int Pages { get; init; }

    /// <summary>It is read when this reaches <see cref="Pages"/>.</summary>
    public int PagesRead { get; init; }

    /// <summary>Grows with each further read. Older servers leave it out.</summary>
    public int? TotalReads { get; init; }

    /// <summary>In UTC, whether or not it says so; in the year 1 for a chapter that was never opened.</summary>
    public DateTime? LastReadingProgressUtc { get; init; }

    /// <summary>Usually one.</summary>
    public IReadOnlyList<ChapterFile>? Files { get; init; }
}

/// <summary>A file of a chapter.</summary>
/// <param name="FilePath">The path on the server.</param>
/// <param name="Bytes">Its size at the last scan.</param>
public sealed record ChapterFile(string? FilePath, long Bytes) : KavitaObject;
