using System.IO.Compression;
using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Formats.Tags;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Making;

public static class ComicMaker
{
    /// <summary>A CBZ with ComicInfo.</summary>
    /// <param name="pages">Pictures, which are asked for one at a time.</param>
    public static void Write(Stream target, BookMetadata metadata, IEnumerable<byte[]> pages)
    {
        using var zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        var count = 0;
        foreach (var page in pages)
        {
            zip.Add($"{++count:0000}{FileKind.Of(page)!.Extension}", page);
        }

        var tags = new XElement("ComicInfo");
        ComicInfoWriter.Update(tags, new(metadata, metadata, new HashSet<Field>()), count);
        zip.Add(ComicInfo.FileName, tags.ToBytes(), CompressionLevel.Optimal);
    }

    internal static void Add(
        this ZipArchive zip,
        string name,
        byte[] content,
        CompressionLevel level = CompressionLevel.NoCompression
    )
    {
        using var entry = zip.CreateEntry(name, level).Open();
        entry.Write(content);
    }
}
