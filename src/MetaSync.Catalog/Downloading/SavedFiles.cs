using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Formats;
using MetaSync.Formats.Making.Epub;

namespace MetaSync.Catalog.Downloading;

/// <summary>Where a download's books are now, and which chapters they hold.</summary>
internal sealed class SavedFiles(CatalogStore store, Download download)
{
    /// <summary>Those of a group that are still there.</summary>
    public List<SavedFile> Of(string group) =>
        [.. download.Memory.Files.Where(file => file.Group == group).Select(Now).OfType<SavedFile>()];

    public void Note(SavedFile file) =>
        download.Memory = download.Memory with
        {
            Files =
            [
                .. download.Memory.Files.Where(old =>
                    old.Path != file.Path && (old.BookId is null || old.BookId != file.BookId)
                ),
                file,
            ],
        };

    /// <summary>
    /// Stores what a file will hold before it is there, so that a kill cannot leave one that is unknown.
    /// </summary>
    public void Announce(SavedFile file)
    {
        download.Memory = download.Memory with { Announced = file };
        new DownloadList(store).Keep(download);
    }

    /// <summary>The chapters that any download has saved under a path; null for none.</summary>
    public IEnumerable<string>? RecordedIn(string path) =>
        new DownloadList(store)
            .All()
            .OrderByDescending(each => each.RanAt)
            .SelectMany(each => each.Memory.Files.Append(each.Memory.Announced))
            .FirstOrDefault(file => file?.Path == path)
            ?.Chapters;

    /// <summary>
    /// The chapters that have been saved, and not taken out again by an undo. A deleted file's count too.
    /// </summary>
    public IEnumerable<string> Chapters(FilePer per) =>
        download.Memory.Files.SelectMany(file => (per is FilePer.Chapter ? file : Now(file) ?? file).Chapters);

    /// <summary>The files have joined the catalog, so their books are known.</summary>
    public void FindBooks() =>
        store.Read(catalog =>
        {
            var roots = catalog.Roots.ToList();
            return download.Memory = download.Memory with
            {
                Files =
                [
                    .. download.Memory.Files.Select(file => file with { BookId = BookAt(file.Path) ?? file.BookId }),
                ],
            };

            long? BookAt(string path) =>
                RootList.Enclosing(roots, path) is var (root, relative)
                    ? catalog
                        .Files.Where(file =>
                            file.RootId == root.Id && file.Path == relative && file.Presence == Presence.Present
                        )
                        .Max(file => (long?)file.BookId)
                    : null;
        });

    /// <summary>Null unless it is a story's EPUB of our making, which lists them and can take more.</summary>
    public static IReadOnlySet<string>? ChaptersIn(string path)
    {
        try
        {
            return Path.GetExtension(path) is ".epub" ? StoryEpub.ChaptersIn(path) : null;
        }
        catch (BadFileException)
        {
            return null;
        }
    }

    /// <summary>A book's own word counts, since a kill or an undo may have come after ours.</summary>
    private SavedFile? Now(SavedFile file) =>
        (File.Exists(file.Path) ? file.Path : Moved(file)) is { } path
            ? file with
            {
                Path = path,
                Chapters = ChaptersIn(path)?.Where(key => key is not "").ToList() ?? file.Chapters,
            }
            : null;

    private string? Moved(SavedFile file) =>
        store
            .Read(catalog => BookLoader.Load(catalog, [file.BookId ?? 0]))
            .SelectMany(book => book.EachFile())
            .Select(facts => facts.Path)
            .OrderBy(path => Path.GetExtension(path) != Path.GetExtension(file.Path))
            .FirstOrDefault(Path.Exists);
}
