using System.IO.Compression;
using MetaSync.Core.Reading;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Converting;
using MetaSync.Formats.Documents;
using MetaSync.Formats.Images;
using MetaSync.Formats.Making;
using MetaSync.Formats.Tags;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Viewing;

/// <param name="Page">The part of the spine that it begins in, from 1.</param>
public sealed record ContentsEntry(string Title, int Page);

/// <summary>What a reader must know of a book before it shows a page.</summary>
/// <param name="IsText">Whether its pages are the documents of an EPUB, and no pictures.</param>
/// <param name="IsRightToLeft">Null where it does not say.</param>
public sealed record BookLayout(
    bool IsText,
    bool? IsRightToLeft,
    IReadOnlyList<ContentsEntry> Contents,
    BookFrames Frames
);

/// <summary>Reads a book for showing. Every failure is a <see cref="BadFileException"/>.</summary>
public static class BookView
{
    public static BookLayout LayoutOf(string path) =>
        BookReader.Open(
            path,
            file => LayoutOf(new PdfPages(path, file)),
            container => EpubBook.In(container) is { } epub ? EpubView.LayoutOf(container, epub) : LayoutOf(container)
        );

    /// <summary>Gives one page; or, of a book in which that costs as much, every page to be kept.</summary>
    /// <param name="number">From 1.</param>
    /// <param name="keep">Takes a page's number and picture.</param>
    /// <param name="wantsAll">Whether to give every page to be kept in any case.</param>
    /// <returns>Null where it was given to be kept.</returns>
    public static byte[]? ReadPage(string path, int number, Action<int, byte[]> keep, bool wantsAll = false)
    {
        return BookReader.Open(
            path,
            file => Read(new PdfPages(path, file)),
            container => Read(PageSource.Of(container, _ => { }))
        );

        byte[]? Read(PageSource pages)
        {
            var count = number <= pages.Count ? 0 : throw new BadFileException($"it has no page {number} any more");
            if (pages.IsSolid || wantsAll)
            {
                pages.Read(picture => keep(++count, picture), (_, _) => { });
                return null;
            }

            return pages.Read(number - 1);
        }
    }

    /// <summary>Writes a folder's pages and tags as a CBZ, under their own names.</summary>
    /// <returns>The number of files.</returns>
    public static int Pack(string folder, Stream target) =>
        BookReader.Open(
            folder,
            _ => 0,
            files =>
            {
                using var zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
                files.Entries.ToList().ForEach(entry => zip.Store(entry.Name, files.Read(entry, EntryLimit.Image)));
                return files.Entries.Count;
            }
        );

    /// <summary>A page in a form that a browser shows, no wider than is asked.</summary>
    /// <param name="mustBeJpeg">For a client that has been promised one kind.</param>
    public static (byte[] Bytes, FileKind Kind) Present(byte[] page, int? width = null, bool mustBeJpeg = false)
    {
        try
        {
            var kind = FileKind.Of(page);
            if (
                width is null
                && (
                    kind?.Extension is ".jpg"
                    || (!mustBeJpeg && kind?.Extension is ".png" or ".gif" or ".webp" or ".avif" or ".jxl")
                )
            )
            {
                return (page, kind);
            }

            var picture = PagePicture.Read(page);
            picture =
                picture.Shown.Width > width ? picture.Scaled((double)width / picture.Shown.Width)
                : mustBeJpeg && picture.Kind.Extension is not ".jpg" ? picture.Scaled(1)
                : picture.As(".jpg", ".png", ".gif", ".webp", ".avif");
            return (picture.Bytes, picture.Kind);
        }
        catch (BadFileException error)
        {
            throw new BadFileException($"that page {error.Message}", error);
        }
    }

    private static BookLayout LayoutOf(PdfPages pdf) =>
        new(
            false,
            pdf.IsRightToLeft ?? Direction(() => pdf.TagFiles.GetValueOrDefault(ComicInfo.FileName)),
            [],
            BookFrames.None
        );

    private static BookLayout LayoutOf(Container container) =>
        new(
            false,
            Direction(() =>
                ComicTags.In(container.Entries).FirstOrDefault() is (ComicInfo.FileName, var entry, _)
                    ? container.Read(entry, EntryLimit.Tags)
                    : null
            ),
            [],
            Lenient(() =>
                container.Find(FramesFile.FileName) is { } entry
                    ? FramesFile.Read(container.Read(entry, EntryLimit.Tags))
                    : null
            ) ?? BookFrames.None
        );

    private static bool? Direction(Func<byte[]?> comicInfo) =>
        Lenient(() => comicInfo() is { } bytes ? ComicInfoWriter.IsRightToLeft(LenientXml.Load(bytes)) : null);

    /// <summary>A book can be read without the tags that cannot be.</summary>
    private static T? Lenient<T>(Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (BadFileException)
        {
            return default;
        }
    }
}
