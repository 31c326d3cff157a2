using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Formats.Making.Pages;
using MetaSync.Formats.Tags;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Making;

public static class ComicMaker
{
    /// <summary>A tagged book of some pictures, which are asked for one at a time.</summary>
    /// <exception cref="BadFileException">A picture is damaged, or the format cannot hold it.</exception>
    public static void Write(
        Stream target,
        MadeFormat format,
        BookMetadata metadata,
        IEnumerable<byte[]> pages,
        bool isRightToLeft,
        Press press
    )
    {
        using var writer = PageWriter.For(format, target, press);
        foreach (var page in pages)
        {
            writer.Add($"{writer.Count + 1:D4}{FileKind.Of(page)?.Extension}", page);
        }

        var tags = new XElement("ComicInfo");
        ComicInfoWriter.SetDirection(tags, isRightToLeft);
        ComicInfoWriter.Update(tags, new(metadata, metadata, new HashSet<Field>()), writer.Count);
        writer.Finish(
            new(
                metadata,
                "Untitled",
                isRightToLeft,
                new Dictionary<string, byte[]> { [ComicInfo.FileName] = tags.ToBytes() }
            )
        );
    }

    /// <summary>What a comic is, with the addresses of its pages.</summary>
    public static void WriteJson(
        Stream target,
        BookMetadata metadata,
        IEnumerable<(SiteLink Link, IReadOnlyList<string> Images)> chapters
    ) =>
        WorkJson.Write(
            target,
            metadata,
            chapters.Select(each => new
            {
                each.Link.Title,
                Url = each.Link.Address,
                each.Images,
            })
        );
}
