using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Core.Reading;
using MetaSync.Core.Writing;
using MetaSync.Formats;
using MetaSync.Formats.Writing;

namespace MetaSync.Catalog.Writing;

/// <summary>All that it takes to write one file's tags when their turn comes.</summary>
/// <param name="Book">The file itself, or the folder of images that it lies in.</param>
internal sealed record TagStep(
    Change Change,
    string Stamp,
    long? Time,
    string Book,
    BookFormat? Format,
    string? Fingerprint,
    BookMetadata Metadata,
    BookMetadata ForComicInfo,
    IReadOnlyList<Field> Kept,
    BookFrames? Frames
)
{
    public Step ToStep(WriteOptions options, DateTimeOffset now)
    {
        var writer = new TagWriter(new(Metadata, ForComicInfo, Kept.ToHashSet()), options, now) { Frames = Frames };
        return new(Change)
        {
            Stamp = Stamp,
            Time = Time,
            Splice = () =>
                writer.Prepare(Book).FirstOrDefault(update => update.Path == Change.Path)?.Splice
                ?? throw new BadFileException(FileChanger.ChangedSince),
            Check = Format is BookFormat.Folder ? null : draft => Check(draft, writer),
        };
    }

    /// <summary>The new file is read as any other would be, and must hold the very pages of the old.</summary>
    private void Check(string draft, TagWriter writer)
    {
        if (BookReader.Read(draft).Fingerprint != Fingerprint)
        {
            throw new BadFileException("its pages did not come out as they were");
        }

        if (Format is not BookFormat.Pdf)
        {
            BookReader.Verify(draft);
        }
        else if (writer.Prepare(draft) is not [])
        {
            throw new BadFileException("it is so damaged that its new tags would not be found");
        }
    }
}
