using MetaSync.Core.Metadata;
using MetaSync.Core.Writing;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Writing;

internal static class TagFiles
{
    /// <summary>A tag file that is carried into another format. The very same bytes where nothing changes.</summary>
    public static byte[] Updated(string kind, byte[] old, TagRequest request, int pages)
    {
        var xml = LenientXml.Load(old);
        var before = xml.ToBytes();
        if (kind is ComicInfo.FileName)
        {
            ComicInfoWriter.Update(xml, request, pages);
        }
        else if (kind is MetronInfo.FileName && request.Metadata.Text(Field.Series) is not null)
        {
            MetronInfoWriter.Update(xml, request);
        }

        return xml.ToBytes() is var after && after.SequenceEqual(before) ? old : after;
    }
}
