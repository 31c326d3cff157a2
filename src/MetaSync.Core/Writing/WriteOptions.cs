namespace MetaSync.Core.Writing;

/// <summary>The reader that ComicInfo is written for.</summary>
public enum ReaderProfile
{
    /// <summary>Follow what the library's tags already do.</summary>
    Auto,
    Komga,
    Kavita,
    ComicRack,
}

public sealed record WriteOptions
{
    public ReaderProfile Profile { get; init; }

    /// <summary>Let the database replace what the file's tags said, and replace tags that cannot be read.</summary>
    public bool Replace { get; init; }

    /// <summary>Keep each file's time. Komga and Kavita then do not notice the change.</summary>
    public bool KeepTimes { get; init; }

    public bool MetronInfo { get; init; } = true;

    public bool SeriesJson { get; init; } = true;
}

/// <summary>What the library's own tags do, which new tags follow.</summary>
/// <param name="VolumeIsYear">Whether <c>Volume</c> holds a series' first year, and not its ordinal.</param>
/// <param name="SeriesSpelling">How the tags of this book's siblings spell their series.</param>
public sealed record Conventions(bool VolumeIsYear, string? SeriesSpelling);
