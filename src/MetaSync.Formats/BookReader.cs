using MetaSync.Core.Metadata;
using MetaSync.Core.Values;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Documents;
using MetaSync.Formats.Images;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats;

/// <summary>Reads a book in any format. Every failure is a <see cref="BadFileException"/>.</summary>
public static class BookReader
{
    private static readonly string[] Extensions =
    [
        ".cbz",
        ".cbr",
        ".cb7",
        ".cbt",
        ".zip",
        ".rar",
        ".7z",
        ".tar",
        ".pdf",
        ".epub",
        ".xps",
        ".oxps",
    ];

    /// <summary>Whether a file is worth opening. What it is, is then told by its content.</summary>
    public static bool HasBookExtension(string name) =>
        Extensions.Any(extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>Reads the directory and the tags, and no page unless the format has no checksums.</summary>
    /// <param name="withSubfolders">For a folder: whether the pictures further down are its pages too.</param>
    public static BookContents Read(string path, bool withSubfolders = false) =>
        Open(
            path,
            PdfBook.Read,
            container => EpubBook.In(container)?.Read() ?? XpsBook.In(container)?.Read() ?? ReadComic(container),
            withSubfolders
        );

    /// <summary>
    /// The hashes of the cover and its likely crops; none if it is blank or of a kind that is not decoded.
    /// </summary>
    public static IReadOnlyList<CoverHash> ReadCover(string path, int page = 1) =>
        ReadPicture(path, page) is { } image ? CoverHasher.Hash(image) : [];

    /// <summary>A page's image as it is stored. Null where the page has none.</summary>
    public static byte[]? ReadPicture(string path, int page = 1) =>
        Open(
            path,
            file => PdfBook.ReadCover(file, page),
            container =>
            {
                var entry =
                    EpubBook.In(container) is { } epub && page == 1 ? epub.Cover
                    : XpsBook.In(container) is { } xps ? xps.PictureOn(page)
                    : PageNames.InOrder(container.Entries).ElementAtOrDefault(page - 1);
                return entry is null ? null : container.Read(entry, EntryLimit.Image);
            }
        );

    /// <summary>The small files of some names that a book holds, at any depth.</summary>
    public static IReadOnlyList<(string Name, byte[] Content)> ReadFiles(string path, IReadOnlyList<string> names) =>
        Open<List<(string, byte[])>>(
            path,
            _ => [],
            container =>
                [
                    .. from name in names
                    from entry in container
                        .Entries.Where(each => ComicTags.Is(each.Name, name) && !PageNames.IsClutter(each.Name))
                        .Take(1)
                    select (name, container.Read(entry, EntryLimit.Tags)),
                ]
        );

    public static bool HasDrm(string path) =>
        Open(path, _ => false, container => EpubBook.In(container)?.HasDrm is true);

    /// <summary>Unpacks every entry and checks its CRC. A PDF has none, so its pages are only parsed.</summary>
    public static void Verify(string path) => Open(path, PdfBook.ParsePages, container => container.Verify());

    internal static T Open<T>(
        string path,
        Func<Stream, T> readPdf,
        Func<Container, T> readContainer,
        bool withSubfolders = false
    ) =>
        BadFileException.Guard(() =>
        {
            if (Directory.Exists(path))
            {
                using var folder = new FolderContainer(path, withSubfolders);
                return readContainer(folder);
            }

            // A pipe or a device has no length either, and opening one could block for ever.
            if (new FileInfo(File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path).Length == 0)
            {
                throw new BadFileException("the file is empty");
            }

            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            using var container = Signatures.Open(file);
            return container is null ? readPdf(file) : readContainer(container);
        });

    private static BookContents ReadComic(Container container)
    {
        var pages = PageNames.InOrder(container.Entries);
        var tags = new TagCollector();
        tags.AddTagFiles(container, container.Entries);

        tags.Add("the archive's comment", () => ComicBookInfo.Read(container.Comment) ?? BookMetadata.Empty);
        return new(container.Format, pages.Count, Fingerprint.Of(pages), tags.Documents, tags.Problem)
        {
            IsProse = false,
        };
    }
}
