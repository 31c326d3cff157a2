using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Metron;

/// <summary>Lists the series that some book points to, so that its siblings can be assigned without asking.</summary>
internal sealed class Leads(Investigation investigation, SeriesLister lister)
{
    private readonly HashSet<(string Folder, ExternalId Series)> _followed = [];

    /// <summary>
    /// Folder by folder, so that an answer does not have every book of a large title judged again.
    /// </summary>
    public async Task FollowAsync()
    {
        int revision;
        do
        {
            revision = investigation.Known.Revision;
            foreach (var folder in investigation.Due.Select(book => book.Folder).Distinct())
            {
                await FollowAsync(folder);
            }
        } while (revision != investigation.Known.Revision);
    }

    public async Task FollowAsync(string folder)
    {
        while (
            investigation
                .VerdictsIn(folder)
                .FirstOrDefault(verdict => PointedTo(verdict).Any(series => IsNew(verdict, series)))
                is { } next
        )
        {
            foreach (var series in PointedTo(next).Where(series => IsNew(next, series)).ToList())
            {
                _followed.Add((next.Book.Folder, series.Id));
                await FollowAsync(series, next.Book, hasRivals: Contenders(next).Count > 1);
            }
        }

        bool IsNew(Verdict verdict, SourceSeries series) => !_followed.Contains((verdict.Book.Folder, series.Id));
    }

    /// <summary>Books in other folders count too: some people keep a folder for each year, or for each book.</summary>
    public Task FollowAsync(SourceSeries series, BookClues pointer, bool hasRivals = false) =>
        lister.CoverAsync(
            series,
            [
                .. investigation
                    .LastVerdicts()
                    .Where(verdict => !verdict.IsProven || hasRivals)
                    .Select(verdict => verdict.Book)
                    .Where(book =>
                        book.Choices.Series is { } chosen
                            ? chosen == series.Id
                            : (book.Title ?? pointer.Title) == pointer.Title
                                && (book.Title ?? (object?)book.Number) is not null
                                && !(book.Year < series.YearBegan - 1)
                                && !(Math.Abs((book.SeriesYear - series.YearBegan) ?? 0) > 1)
                    ),
            ]
        );

    /// <summary>
    /// Translations share their covers. If only one were listed, the siblings would all seem proven to be of that.
    /// </summary>
    private static List<Candidate> Contenders(Verdict verdict) =>
        [
            .. verdict.Candidates.Where(candidate =>
                candidate is { CoverAgrees: true, IsAdmissible: true, Score: >= Candidate.Strong }
                && candidate.PointsFor(EvidenceKind.Format) >= 0
            ),
        ];

    private IEnumerable<SourceSeries> PointedTo(Verdict verdict)
    {
        var (book, known) = (verdict.Book, investigation.Known);
        var named = book
            .Ids.Select(known.FindSeries)
            .Where(series => book.IsNameless || known.TitledLike(book).Contains(series));
        SourceSeries?[] chosen = [known.FindSeries(book.Choices.Series ?? book.Choices.SeriesOfFolder)];
        var likely =
            Contenders(verdict) is [_, _, ..] tied ? tied
            : verdict.Status is BookStatus.Matched || verdict.Candidates.Count == 1 ? verdict.Candidates.Take(1)
            : verdict.Candidates.Where(candidate => candidate.IsProven).Take(1);
        return chosen.Concat(named).Concat(likely.Select(candidate => candidate.Series)).OfType<SourceSeries>();
    }
}
