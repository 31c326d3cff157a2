using System.IO.Compression;

namespace MetaSync.Formats.Making;

internal static class ZipEntries
{
    /// <summary>For pictures, which do not shrink.</summary>
    public static void Store(this ZipArchive zip, string name, byte[] content) =>
        zip.Add(name, content, CompressionLevel.NoCompression);

    public static void Deflate(this ZipArchive zip, string name, byte[] content) =>
        zip.Add(name, content, CompressionLevel.Optimal);

    private static void Add(this ZipArchive zip, string name, byte[] content, CompressionLevel level)
    {
        using var entry = zip.CreateEntry(name, level).Open();
        entry.Write(content);
    }
}
