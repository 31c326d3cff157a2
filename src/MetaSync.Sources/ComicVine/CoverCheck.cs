using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>
/// Compares a few covers of each run that names and dates leave in doubt. One that agrees vouches for its neighbours;
/// several that do not show that the run's own volume is another, or is absent.
/// </summary>
internal sealed class CoverCheck(Investigation title, CoverPictures pictures)
{
    /// <summary>Variant covers seldom outnumber those that agree by this many.</summary>
    private const int MostIdleBooks = 5;

    /// <summary>The most covers that one book is compared with.</summary>
    private const int MostContenders = 24;

    private readonly Prospects _prospects = new(title);
    private readonly HashSet<long> _compared = [];

    public async Task RunAsync()
    {
        var runs = title
            .Verdicts.Select(verdict => verdict.Book)
            .GroupBy(book => (book.Folder, book.SeriesYear, book.IsNumberedByVolume), book => book.BookId);
        foreach (var books in runs.Select(run => run.ToHashSet()).ToList())
        {
            // Comparisons that are held count too, or each new attempt at a run would fetch more of its covers.
            var held = title.Verdicts.Where(verdict => books.Contains(verdict.Book.BookId) && IsCompared(verdict));
            _compared.UnionWith(held.Select(verdict => verdict.Book.BookId));
            while (new Run(title, books) is var run && Next(run) is { } verdict)
            {
                _compared.Add(verdict.Book.BookId);
                await CompareAsync(verdict, run);
            }
        }
    }

    /// <summary>
    /// The ends first and then the middles, which finds where a second volume begins. A book that would be matched on
    /// its neighbours' word alone is checked even when covers have stopped agreeing.
    /// </summary>
    private Verdict? Next(Run run)
    {
        var isPatient = run.Unproven(among: _compared) < MostIdleBooks + run.Anchors;
        return run.Unvouched(furthestFrom: _compared)
            .Where(verdict => verdict.Book.Covers.Count > 0 && !_compared.Contains(verdict.Book.BookId))
            .Where(verdict => isPatient || verdict.Accepted is { IsPresumed: true })
            .FirstOrDefault(verdict => Contenders(verdict).Any(pictures.IsPending));
    }

    private bool IsCompared(Verdict verdict) =>
        verdict.Candidates.Any(candidate => candidate.Issue is { } issue && pictures.WasTried(issue))
        && (verdict.IsProven || !Contenders(verdict).Any(pictures.IsPending));

    /// <summary>Until a volume is proven all its rivals are compared, since a translation has the same cover.</summary>
    private async Task CompareAsync(Verdict verdict, Run run)
    {
        foreach (var issue in Contenders(verdict).OrderByDescending(issue => run.HasAnchorIn(issue.SeriesId)).ToList())
        {
            var cover = await pictures.LearnAsync(title, issue);
            if (verdict.Book.DistanceTo(cover) <= CoverHash.AlikeWithin && run.HasAnchorIn(issue.SeriesId))
            {
                break;
            }
        }
    }

    private IEnumerable<SourceIssue> Contenders(Verdict verdict) =>
        verdict
            .Candidates.Select(candidate => candidate.Issue)
            .OfType<SourceIssue>()
            .Concat(_prospects.IssuesFor(verdict.Book))
            .DistinctBy(issue => issue.Id)
            .Take(MostContenders);
}
