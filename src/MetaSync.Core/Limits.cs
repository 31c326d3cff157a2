namespace MetaSync.Core;

/// <summary>The largest input that is read. Anything past a limit is refused by name.</summary>
public static class Limits
{
    public const int ArchiveEntries = 20_000;
    public const long ArchiveUnpackedBytes = 8L << 30;
    public const int TagFileBytes = 4 << 20;
    public const int ListBytes = 32 << 20;
    public const int Nesting = 64;
    public const long ImagePixels = 250_000_000;
    public const int ImageBytes = 256 << 20;
    public const int ResponseBytes = 32 << 20;
    public const int SitemapBytes = 50 << 20;

    /// <summary>The pages of one list or chapter.</summary>
    public const int ListPages = 1000;
    public const int ScriptBytes = 256 << 20;
    public const int ScriptRequests = 1000;
    public const int ScriptStorageBytes = 1 << 20;
    public const int SitemapAddresses = 50_000;

    /// <summary>A call's own running time, without its waits for the network.</summary>
    public static TimeSpan ScriptTime { get; } = TimeSpan.FromSeconds(30);

    /// <summary>One use of a provider's regular expression.</summary>
    public static TimeSpan PatternTime { get; } = TimeSpan.FromSeconds(2);

    public static TimeSpan PageParsingTime { get; } = TimeSpan.FromSeconds(20);
}
