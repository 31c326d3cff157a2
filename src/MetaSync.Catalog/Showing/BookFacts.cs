using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Values;
using MetaSync.Formats;

namespace MetaSync.Catalog.Showing;

/// <summary>All that is stored of one book. What is shown is a pure function of it.</summary>
internal sealed class BookFacts(Book book, BookFile file, Root root)
{
    public Book Book { get; } = book;

    public BookFile File { get; } = file;

    public Root Root { get; } = root;

    public IReadOnlyList<Decision> Decisions { get; init; } = [];

    public SeriesRecord? Series { get; init; }

    public IssueRecord? Issue { get; init; }

    public string Path => Root.Absolute(File.Path);

    /// <summary>Read once, so facts are loaded anew after their file has changed.</summary>
    public LocalFacts Local => field ??= new(Path, File.Tags, File.Sidecar);

    /// <summary>Books with no title have only their folder in common.</summary>
    public string TitleKey => Local.Title?.Key ?? FolderKey;

    public BookStatus Status =>
        File.Presence switch
        {
            Presence.Excluded => BookStatus.Ignored,
            _ when Decided(DecisionKind.Ignore).Any() => BookStatus.Ignored,
            Presence.Missing => BookStatus.Missing,
            Presence.Unavailable => BookStatus.Unavailable,
            _ when File.Problem is not null => BookStatus.Unreadable,
            _ when Decisions.Count == 0 && File.Tags is { } tags && EmbeddedIds.SayToSkip(tags) => BookStatus.Ignored,
            _ => Book.Status,
        };

    private string FolderKey => $"/root{Root.Id}/{File.Folder}".TrimEnd('/');

    /// <summary>
    /// Loads books with their files and decisions and, if asked, the records that they are matched to.
    /// </summary>
    public static List<BookFacts> Load(CatalogContext catalog, IReadOnlyCollection<long> ids, bool withRecords = false)
    {
        var roots = catalog.Roots.ToDictionary(root => root.Id);
        var books = catalog.Books.Where(book => ids.Contains(book.Id)).ToDictionary(book => book.Id);
        var decisions = catalog
            .Decisions.Where(decision => ids.Contains(decision.BookId))
            .ToLookup(decision => decision.BookId);
        var seriesIds = Ids(book => book.SeriesId);
        var issueIds = Ids(book => book.IssueId);
        var series =
            seriesIds.Count == 0
                ? []
                : catalog
                    .SeriesRecords.Where(record => seriesIds.Contains(record.Id))
                    .ToDictionary(record => record.Id);
        var issues =
            issueIds.Count == 0
                ? []
                : catalog.IssueRecords.Where(record => issueIds.Contains(record.Id)).ToDictionary(record => record.Id);
        return
        [
            .. from file in catalog
                .Files.Where(file => ids.Contains(file.BookId))
                .OrderBy(file => file.BookId)
                .AsEnumerable()
            let book = books[file.BookId]
            select new BookFacts(book, file, roots[file.RootId])
            {
                Decisions = [.. decisions[book.Id]],
                Series = book.SeriesId is null ? null : series.GetValueOrDefault(book.SeriesId),
                Issue = book.IssueId is null ? null : issues.GetValueOrDefault(book.IssueId),
            },
        ];

        List<ExternalId> Ids(Func<Book, ExternalId?> of) =>
            withRecords ? [.. books.Values.Select(of).OfType<ExternalId>().Distinct()] : [];
    }

    public IEnumerable<Decision> Decided(DecisionKind kind) => Decisions.Where(decision => decision.Kind == kind);

    /// <summary>The database first, then the file's own word.</summary>
    public MergedMetadata Merge()
    {
        if (Series is null)
        {
            return new(Local.Origins());
        }

        var said = BookMetadata.Combine([Series.Series.Describe(), Issue?.Whole.Describe() ?? BookMetadata.Empty]);
        return new([new(Series.Id.Source, said), .. Local.Origins()]);
    }

    public BookClues Clues()
    {
        var clues = Local.Clues(Book.Id, FolderKey);
        return clues with
        {
            Pages = File.Format is BookFormat.Epub ? null : File.Pages,
            UsualLanguage = Root.Language,
            Covers = File.Covers ?? [],
            Choices = new()
            {
                Issue = Decided(DecisionKind.IsIssue).LastOrDefault()?.Target,
                Series = Decided(DecisionKind.IsInSeries).LastOrDefault()?.Target,
                Rejected =
                [
                    .. Decided(DecisionKind.IsNotIssue).Select(decision => decision.Target).OfType<ExternalId>(),
                ],
            },
        };
    }
}
