using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>The issues of one series that can bear on some books.</summary>
internal sealed class IssueSelection
{
    private readonly HashSet<int> _all;
    private readonly HashSet<IssueNumber> _numbers;

    public IssueSelection(SourceSeries series, List<Listed> all, List<BookClues> books)
    {
        (Series, _all) = (series, [.. all.Select(issue => issue.Id)]);
        _numbers = [.. books.SelectMany(book => book.Readings, (_, reading) => reading.Number).OfType<IssueNumber>()];
        var numbered = (books.Count > 0 ? all : []).ConvertAll(issue =>
            (Issue: issue, Numbering: Numbering.Read(issue.Number).InSeriesOf(all.Count))
        );
        var title = SeriesTitle.From(series.Name);
        var numberless = books.FindAll(book =>
            book.Number is null || book.Readings.Any(reading => reading.Number is null && reading.Title == title)
        );
        var absent = _numbers.Except(numbered.SelectMany(each => each.Numbering.Both));
        var ordered = numbered.Where(each => each.Numbering.Number.Position is not null).OrderBy(Position).ToList();
        Issues =
        [
            .. numbered
                .Where(each => each.Numbering.Both.Any(_numbers.Contains))
                .Union(numbered.Where(each => numberless.Exists(book => MayBe(book, each.Issue, each.Numbering))))
                .Union(absent.SelectMany(Around))
                .Select(each => each.Issue),
        ];

        // Whether a book that the series lacks follows on from it is judged by the issues on either side.
        IEnumerable<(Listed Issue, Numbering Numbering)> Around(IssueNumber number)
        {
            var next = ordered.FindIndex(each => Position(each) > number.Position);
            return next < 0 ? ordered.TakeLast(1) : ordered[Math.Max(0, next - 1)..(next + 1)];
        }
    }

    public SourceSeries Series { get; }

    public List<Listed> Issues { get; }

    public bool Lacks(SourceIssue issue) => !_all.Contains(issue.Id.Number());

    /// <summary>Says that the series is known whole only where it is, and else for which numbers.</summary>
    public void MarkListed(Knowledge known)
    {
        if (_all.Count > 0 && Issues.Count == _all.Count)
        {
            known.LearnListed(Series.Id);
            return;
        }

        foreach (var number in _numbers)
        {
            known.LearnListed(Series.Id, number);
        }
    }

    /// <summary>A book with no number may be a first issue, that of its year, or an annual among all.</summary>
    private static bool MayBe(BookClues book, Listed issue, Numbering numbering) =>
        numbering.Number.Whole <= 1
        || (book.Year is not null && issue.Year == book.Year)
        || book.Title?.Words[^1] is "annual";

    private static double? Position((Listed Issue, Numbering Numbering) each) => each.Numbering.Number.Position;
}
