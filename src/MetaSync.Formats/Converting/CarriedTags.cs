using System.Xml.Linq;
using MetaSync.Formats.Making;
using MetaSync.Formats.Tags;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Converting;

/// <summary>The tags of a converted book: the original's tag files, brought up to date, or a new ComicInfo.</summary>
internal sealed class CarriedTags(Conversion job, PageSource source)
{
    public Colophon Colophon()
    {
        var files = source.TagFiles.ToDictionary(file => file.Key, file => Carried(file.Key, file.Value));
        var comicInfo = files.TryGetValue(ComicInfo.FileName, out var held) ? Readable(held) : new("ComicInfo");
        var isRightToLeft = job.IsRightToLeft
            ?? source.IsRightToLeft
            ?? (comicInfo is null ? null : ComicInfoWriter.IsRightToLeft(comicInfo))
            ?? job.IsManga;

        // A folder has no comment, and so no place for ComicBookInfo.
        var losesTags = job.To is MadeFormat.Folder && files.Count == 0 && job.Tags.Kept.Count > 0;
        if (comicInfo is not null && (!job.KeepsTagFiles || losesTags || job.IsRightToLeft is not null))
        {
            var before = comicInfo.ToBytes();
            ComicInfoWriter.SetDirection(comicInfo, isRightToLeft);
            if (held is null || !before.SequenceEqual(comicInfo.ToBytes()))
            {
                ComicInfoWriter.Update(comicInfo, job.Tags, source.Count);
                files[ComicInfo.FileName] = comicInfo.ToBytes();
            }
        }

        return new(job.Tags.Metadata, job.Name, isRightToLeft, files) { Comment = source.Comment };
    }

    private static XElement? Readable(byte[] xml)
    {
        try
        {
            return LenientXml.Load(xml);
        }
        catch (BadFileException)
        {
            return null;
        }
    }

    /// <summary>One that cannot be read goes along as it is.</summary>
    private byte[] Carried(string kind, byte[] old) =>
        job.KeepsTagFiles || Readable(old) is null ? old : TagFiles.Updated(kind, old, job.Tags, source.Count);
}
