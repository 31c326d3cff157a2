using MetaSync.Catalog.Storage;
using MetaSync.Core.Editing;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Formats;

namespace MetaSync.Catalog.Showing;

/// <summary>
/// All that is stored of one book, seen through one of its files. What is shown is a pure function of it.
/// </summary>
internal sealed class BookFacts(Book book, BookFile file, Root root)
{
    public Book Book { get; } = book;

    public BookFile File { get; } = file;

    public Root Root { get; } = root;

    /// <summary>Every format of the book.</summary>
    public IReadOnlyList<(BookFile File, Root Root)> Files { get; init; } = [(file, root)];

    public IReadOnlyList<Decision> Decisions { get; init; } = [];

    /// <summary>The records that it is matched to, if it was loaded with them.</summary>
    public SeriesRecord? Series { get; set; }

    public IssueRecord? Issue { get; set; }

    public BookRecords? Records { get; set; }

    public MergeOrder Order { get; init; } = MergeOrder.None;

    /// <summary>
    /// Its root's, unless its content says otherwise: prose among comics, or numbered volumes of pictures among books.
    /// </summary>
    public LibraryKind Kind =>
        File.IsProse switch
        {
            true => LibraryKind.Books,
            false
                when Root.Kind is LibraryKind.Books
                    && Local.Clues(Book.Id, "") is { Number: not null } clues
                    && !clues.Ids.Any(id => id.IsCode) => LibraryKind.Manga,
            _ => Root.Kind,
        };

    public string Path => Root.Absolute(File.Path);

    public int? Pages => Book.PartOf is null ? File.Pages : Book.LastPage - Book.FirstPage + 1;

    /// <summary>A part's are not stored, and are set for as long as it is being matched.</summary>
    public IReadOnlyList<CoverHash>? Covers { get; set; } = book.PartOf is null ? file.Covers : null;

    /// <summary>Read once, so facts are loaded anew after their file has changed.</summary>
    public LocalFacts Local => field ??= LocalWith(Book.Edits);

    /// <summary>What the databases say together, with the book's ids in each. Null for a book with no match.</summary>
    public BookMetadata? Said =>
        Records is null
            ? null
            : field ??= Order.Merge(Records.Origins) with { Ids = [.. Records.Ids.Where(IsWorthShowing)] };

    /// <summary>The file's own word, unless that is of an issue which the user has said the book is not.</summary>
    public BookMetadata OwnTags =>
        (File.Tags ?? BookMetadata.Empty) switch
        {
            var tags when Book.PartOf is not null => tags.OfSeries(),
            var tags when Decided(DecisionKind.IsIssue).Any() && Said?.Contradicts(tags) is true => tags.Personal(),
            var tags => tags,
        };

    /// <summary>Books with no title have only their folder in common.</summary>
    public string TitleKey => Local.Title?.Key ?? FolderKey;

    public BookStatus Status =>
        File.Presence switch
        {
            Presence.Excluded => BookStatus.Ignored,
            _ when Decided(DecisionKind.Ignore).Any() => BookStatus.Ignored,
            Presence.Missing or Presence.Removed => BookStatus.Missing,
            Presence.Unavailable => BookStatus.Unavailable,
            _ when File.Problem is not null => BookStatus.Unreadable,
            _ when Decisions.Count == 0 && File.Tags is { } tags && EmbeddedIds.SayToSkip(tags) => BookStatus.Ignored,
            _ => Book.Status,
        };

    private string FolderKey => $"/root{Root.Id}/{File.Folder}".TrimEnd('/');

    public IEnumerable<BookFacts> EachFile() =>
        Files.Select(each => each.File == File ? this : Through(each.File, each.Root));

    public BookFacts Through(BookFile other, Root itsRoot) =>
        new(Book, other, itsRoot)
        {
            Files = Files,
            Decisions = Decisions,
            Series = Series,
            Issue = Issue,
            Records = Records,
            Order = Order,
        };

    public IEnumerable<Decision> Decided(DecisionKind kind) => Decisions.Where(decision => decision.Kind == kind);

    /// <summary>The user's edits and picks, then the databases, then the file's own word.</summary>
    /// <param name="edits">Those to try in the place of the book's.</param>
    /// <param name="picks">Those to try in the place of its series'.</param>
    public MergedMetadata Merge(Edits? edits = null, Edits? picks = null)
    {
        var local = (edits is null ? Local : LocalWith(edits)).Origins().Select(Believed);

        var sources = Records?.Origins.Select(
            (origin, index) => index > 0 ? origin : origin with { Metadata = origin.Metadata with { Ids = Said!.Ids } }
        );
        return new(
            [.. sources ?? [], .. local],
            (edits ?? Book.Edits ?? Edits.None).FilledFrom(picks ?? Records?.Picks),
            Order
        );
    }

    public BookClues Clues() =>
        Local.Clues(Book.Id, FolderKey) with
        {
            Pages = File.Format is BookFormat.Epub ? null : Pages,
            FileName = System.IO.Path.GetFileNameWithoutExtension(File.NamedAs ?? Path),
            IsProse = File.IsProse ?? (Root.Kind is LibraryKind.Books ? true : null),
            UsualLanguage = Root.Language,
            Covers = Covers ?? [],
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

    /// <summary>
    /// What the file says, less ids that name something else, and less a name that is a book's title and no series'.
    /// </summary>
    private Origin Believed(Origin origin)
    {
        var own = origin.Name is Origin.Tags ? OwnTags : origin.Metadata;
        var said = own with { Ids = [.. own.Ids.Except(Records?.Discredited ?? [])] };

        var isTitle =
            origin.Name is Origin.FileName
            && Series is not null
            && SourceTraits.GrainOf(Series.Source) is Grain.Edition
            && (said.Text(Field.Number) ?? said.Text(Field.Volume)) is null;
        return origin with { Metadata = isTitle ? said.Without(Field.Series, Field.SeriesYear) : said };
    }

    private static bool IsWorthShowing(ExternalId id) =>
        id is { IsProvisional: false, Source: not (SourceNames.Sku or SourceNames.MangaUpdatesLegacy) };

    /// <summary>A name that we gave the file is no evidence, so the one that it came with is read.</summary>
    private LocalFacts LocalWith(Edits? edits) =>
        new(File.NamedAs ?? Path, (edits ?? Edits.None).Over(OwnTags), File.Sidecar, isPart: Book.PartOf is not null);
}
