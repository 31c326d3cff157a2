using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Editing;
using MetaSync.Core.Metadata;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Formats.Lists;

namespace MetaSync.Catalog.Tracking;

/// <summary>
/// Takes reads, progress and ratings from ComicRack's database. All of it is old news, so it is offered to the trackers
/// and not queued. What the catalog has already stays.
/// </summary>
public sealed class ComicRackImport(CatalogStore store, TimeProvider clock)
{
    private const int BooksAtOnce = 1000;

    /// <summary>A book is found by its path, else by its ids, else by its name.</summary>
    /// <exception cref="Formats.BadFileException">The file is no such database, and nothing was taken.</exception>
    public ImportReport Import(string file, PathMap paths, bool isTrial = false)
    {
        var all = ComicRackDatabase.Read(file);
        var used = all.Where(book => book.Progress is not null || book.Rating is not null).ToList();
        var (finder, slots) = store.Read(catalog =>
            (
                new FileFinder(catalog, paths, all.Select(book => book.File), []),
                Holdings.Find(catalog, used.ConvertAll(book => book.Entry))
            )
        );
        var found = used.Zip(slots, (book, slot) =>
                (Book: book, Subject: SubjectOf(book, finder.Find(book.File)?.BookId ?? slot.Book?.Id))
            )
            .ToList();
        var report = new ImportReport(SourceNames.ComicRack)
        {
            IsFirst = true,
            Folders = finder.Folders,
            Unplaced =
            [
                .. found
                    .Where(each => each.Subject.BookId is null)
                    .Select(each => each.Book.File.Path is "" ? $"{each.Book.Entry}" : each.Book.File.Path),
            ],
        };
        foreach (var some in found.Where(each => each.Subject != default).Chunk(BooksAtOnce))
        {
            store.Write(catalog => Take(catalog, some, report), keeps: !isTrial);
        }

        return report;
    }

    /// <summary>A read whose file is gone is kept under its issue's id, where it has one.</summary>
    private static Subject SubjectOf(ComicRackBook book, long? found) =>
        new(found, found is null ? book.Entry.IssueIds().FirstOrDefault() : null);

    private void Take(CatalogContext catalog, (ComicRackBook Book, Subject Subject)[] found, ImportReport report)
    {
        ReadLog.Change(catalog, clock.GetUtcNow(), Array.ConvertAll(found, each => each.Subject), log =>
        {
            foreach (var (book, subject) in found)
            {
                TakeProgress(log, book, subject, report);
            }
        });

        var ratings = found
            .Where(each => each is { Subject.BookId: not null, Book.Rating: not null })
            .ToLookup(each => each.Subject.BookId!.Value, each => each.Book.Rating!.Value);
        var ids = ratings.Select(each => each.Key).ToList();
        var unrated = catalog
            .Books.Where(book =>
                ids.Contains(book.Id) && catalog.Rows.Any(row => row.Id == book.Id && row.Rating == null)
            )
            .AsEnumerable()
            .Where(book => book.Edits?.Fields.ContainsKey(Field.Rating) is not true)
            .ToList();
        unrated.ForEach(book =>
            book.Edits = (book.Edits ?? Edits.None).With(
                new(Field.Rating, Operation.Set, [ratings[book.Id].First().AsText()])
            )
        );
        Projection.Rebuild(catalog, unrated.Select(book => book.Id));
        report.Ratings += unrated.Count;
    }

    /// <summary>
    /// Opening a read book moves its date and is no reread, so ComicRack gives a book one read at most.
    /// </summary>
    private void TakeProgress(ReadLog log, ComicRackBook book, Subject subject, ImportReport report)
    {
        var reads = log.Of(subject);
        if (
            book.Progress is { IsFinished: true }
            && !reads.Exists(read => read.Origin is SourceNames.ComicRack || read.Absorbs(book.OpenedAt))
        )
        {
            log.Add(subject, book.OpenedAt, SourceNames.ComicRack, isNews: false);
            report.Reads++;
        }
        else if (
            book.Progress is { IsFinished: false } open
            && subject.BookId is { } id
            && reads.Count == 0
            && (log.ProgressOf(id) is not { } ours || ours.At < book.OpenedAt?.AddSeconds(-1))
        )
        {
            log.Mark(id, new(MarkKind.Progress, open.Page, open.Pages, book.OpenedAt ?? clock.GetUtcNow()));
            report.Progress++;
        }
    }
}
