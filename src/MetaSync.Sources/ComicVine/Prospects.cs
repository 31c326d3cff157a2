using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>Chooses, from what volumes say of themselves, those whose issues are worth listing for a title.</summary>
internal sealed class Prospects(Investigation title)
{
    /// <summary>What a title may spend on volumes that are unlikely.</summary>
    private const double MostRequestsForRemote = 3;

    private readonly List<VolumeFit> _volumes =
    [
        .. title.Known.Series.Where(series => ComicVineIds.Owns(series.Id)).Select(series => new VolumeFit(series)),
    ];

    /// <summary>The volumes that an id, the user or a proven sibling points to.</summary>
    public IEnumerable<Wanted> Named()
    {
        var proven = title
            .Verdicts.Where(verdict => verdict.IsProven && verdict.Book.Title is not null)
            .ToLookup(verdict => verdict.Book.Folder, verdict => verdict.Candidates[0].Series.Id);
        var books = Books(verdict => !verdict.IsProven);
        return _volumes
            .Select(volume => volume.Series)
            .Select(series =>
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

    private List<Lead> Weigh(List<BookClues> books)
    {
        var readings = books
            .Where(book => book.Choices.Series is null)
            .SelectMany(book => book.Readings, (book, reading) => (Book: book, Reading: reading));
        return
        [
            .. from volume in _volumes
            from each in readings
            let remoteness = volume.RemotenessFrom(each.Book, each.Reading)
            where remoteness is not null
            select new Lead(volume.Series, each.Reading.Number, remoteness.Value),
        ];
    }

    private Wanted Want(IEnumerable<Lead> leads) => Want(leads.First().Series, leads.Select(lead => lead.Number))!;

    private Wanted? Want(SourceSeries series, IEnumerable<IssueNumber?> numbers) =>
        numbers.Distinct().ToList() is [_, ..] some ? new(title, series, some) : null;

    private sealed record Lead(SourceSeries Series, IssueNumber? Number, double Remoteness);
}
