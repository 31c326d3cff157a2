using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>Chooses, from what volumes say of themselves, those whose issues are worth listing for a title.</summary>
internal sealed class Prospects(Investigation title)
{
    /// <summary>What a title may spend on volumes that are unlikely.</summary>
    private const double MostRequestsForRemote = 3;

    /// <summary>A volume that is slower than a quarterly is an annual, or is found at the second try.</summary>
    private const int FewestIssuesInAYear = 4;
    private const int YearsOfDelay = 2;

    /// <summary>The volumes that an id, the user or a proven sibling points to.</summary>
    public IEnumerable<Wanted> Named()
    {
        var proven = title
            .Verdicts.Where(verdict => verdict.IsProven && verdict.Book.Title is not null)
            .ToLookup(verdict => verdict.Book.Folder, verdict => verdict.Candidates[0].Series.Id);
        var books = Books(verdict => !verdict.IsProven);
        return title
            .Known.Series.Select(series =>
                Want(series, books.Where(book => PointedTo(book).Contains(series.Id)).Select(book => book.Number))
            )
            .OfType<Wanted>()
            .ToList();

        IEnumerable<ExternalId> PointedTo(BookClues book) =>
            IdsInBooks.VolumesOf(book).Concat(book.Choices.Series is null ? proven[book.Folder] : []);
    }

    /// <summary>
    /// Every volume of the title that could have a book's number at its date. To list only the best would hide its
    /// translations, which share its covers.
    /// </summary>
    public IEnumerable<Wanted> Likely() =>
        Weigh(Books(verdict => !verdict.IsProven))
            .Where(lead => lead.Remoteness == 0)
            .GroupBy(lead => lead.Series.Id)
            .Select(Want);

    /// <summary>For books that are still in doubt, the next best volumes, as far as they are cheap.</summary>
    public IEnumerable<Wanted> Remote()
    {
        var spent = 0.0;
        var volumes = Weigh(Books(Doubt.Remains)).OrderBy(lead => lead.Remoteness).GroupBy(lead => lead.Series.Id);
        foreach (var leads in volumes.ToList())
        {
            var wanted = Want(leads);
            spent += wanted.IsMet ? 0 : wanted.Cost;
            if (spent <= MostRequestsForRemote || leads.First().Remoteness == 0)
            {
                yield return wanted;
            }
        }
    }

    /// <summary>
    /// The issues already known that a book may be, whether or not they score well enough to be shown.
    /// </summary>
    public IEnumerable<SourceIssue> IssuesFor(BookClues book) =>
        Weigh([book])
            .OrderBy(lead => lead.Remoteness)
            .SelectMany(lead =>
                title
                    .Known.Numbered(lead.Number ?? IssueNumber.Of(1))
                    .Where(issue => issue.SeriesId == lead.Series.Id)
                    .Where(issue =>
                        !(Math.Abs((book.Year - issue.CoverDate?.Year) ?? 0) > 1) || book.Year == lead.Series.YearBegan
                    )
            );

    private List<BookClues> Books(Func<Verdict, bool> isOpen) =>
        [.. title.Verdicts.Where(isOpen).Select(verdict => verdict.Book)];

    private IEnumerable<Lead> Weigh(List<BookClues> books)
    {
        var readings = books
            .Where(book => book.Choices.Series is null)
            .SelectMany(book => book.Readings, (book, reading) => (Book: book, Reading: reading))
            .Where(each => each.Reading.Title is not null)
            .GroupBy(each => each.Reading.Title!)
            .ToList();
        foreach (var series in title.Known.Series.Where(series => ComicVineIds.Owns(series.Id)))
        {
            Extent? extent = null;
            foreach (var ofTitle in readings)
            {
                var likeness = VolumeNames.Compare(series, ofTitle.Key);
                foreach (
                    var (book, reading) in ofTitle.Where(each =>
                        Suits(each.Reading, likeness) && MayHold(series, each.Book)
                    )
                )
                {
                    extent ??= Extent.Of(series);
                    var isStated = likeness is TitleLikeness.Same && !reading.IsGuess;
                    var remoteness = extent.DistanceTo(reading.Number) + (IsTimely(series, extent, book) ? 0 : 10);
                    yield return new(series, reading.Number, remoteness + (isStated ? 0 : 20));
                }
            }
        }

        static bool Suits(Reading reading, TitleLikeness likeness) =>
            likeness is TitleLikeness.Same || (likeness is TitleLikeness.Near && !reading.IsGuess);
    }

    /// <summary>
    /// False where no issue of the volume could be matched to the book, whatever its number and cover.
    /// </summary>
    private static bool MayHold(SourceSeries series, BookClues book) =>
        !(book.Year < series.YearBegan - 1)
        && !((book.SeriesYear ?? (book.Year is null ? book.FolderYear : null)) < series.YearBegan - 1)
        && (book.Language ?? series.Language) == (series.Language ?? book.Language)
        && (series.IsCollection || !book.SaysCollection);

    private static bool IsTimely(SourceSeries series, Extent extent, BookClues book)
    {
        if ((book.SeriesYear ?? (book.Year is null ? book.FolderYear : null)) is { } began)
        {
            return !(began > series.YearBegan + 1);
        }

        var perYear = book.Title?.Words[^1] is "annual" || series.IsCollection ? 0.5 : FewestIssuesInAYear;
        var earlier = Math.Max(0, (book.Number?.Position - extent.Lowest) ?? series.IssueCount ?? 0);
        return !(book.Year > series.YearBegan + YearsOfDelay + (earlier / perYear));
    }

    private Wanted Want(IEnumerable<Lead> leads) => Want(leads.First().Series, leads.Select(lead => lead.Number))!;

    private Wanted? Want(SourceSeries series, IEnumerable<IssueNumber?> numbers) =>
        numbers.Distinct().ToList() is [_, ..] some ? new(title, series, some) : null;

    /// <param name="Remoteness">Zero where nothing speaks against it; else about how many numbers it is off.</param>
    private sealed record Lead(SourceSeries Series, IssueNumber? Number, double Remoteness);
}
