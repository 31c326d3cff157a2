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
}
