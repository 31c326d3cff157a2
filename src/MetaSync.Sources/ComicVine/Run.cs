using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>
/// The verdicts on books that seem to be of one volume, in the order of their numbers, at one moment.
/// </summary>
internal sealed class Run(Investigation title, IReadOnlySet<long> books)
{
    /// <summary>How far along unbroken numbers a proven cover is believed.</summary>
    private const int Reach = 12;

    /// <summary>Fewer unlike covers than this pass for variants, so they could not undo a match.</summary>
    private const int Several = 3;

    private readonly List<Verdict> _verdicts =
    [
        .. title
            .Verdicts.Where(verdict => books.Contains(verdict.Book.BookId))
            .OrderBy(verdict => verdict.Book.Number?.Position),
    ];

    /// <summary>The books that their own covers have proven.</summary>
    public int Anchors => _verdicts.Count(IsAnchor);

    /// <summary>No other volume has the same numbers in the same two years, but a translation.</summary>
    private bool IsSettledByDates =>
        _verdicts.TrueForAll(verdict => verdict.IsProven || Doubt.IsDatedExactly(verdict))
        && (_verdicts.Count < Several || _verdicts.DistinctBy(verdict => verdict.Book.Year).Count() > 1);

    public int Unproven(IReadOnlySet<long> among) =>
        _verdicts.Count(verdict => !verdict.IsProven && among.Contains(verdict.Book.BookId));

    public bool HasAnchorIn(ExternalId series) =>
        _verdicts.Exists(verdict => IsAnchor(verdict) && verdict.Candidates[0].Series.Id == series);

    /// <summary>The books that neither proof, nor dates, nor proven neighbours on both sides speak for.</summary>
    public IEnumerable<Verdict> Unvouched(IReadOnlySet<long> furthestFrom)
    {
        var seen = _verdicts
            .Index()
            .Where(each => furthestFrom.Contains(each.Item.Book.BookId))
            .Select(each => each.Index)
            .ToList();
        return Enumerable
            .Range(0, IsSettledByDates ? 0 : _verdicts.Count)
            .Where(at => !_verdicts[at].IsProven && !(ReachesAnchor(at, step: -1) && ReachesAnchor(at, step: 1)))
            .OrderByDescending(at => seen.Count == 0 ? at : seen.Min(other => Math.Abs(other - at)))
            .Select(at => _verdicts[at]);
    }

    private static bool IsAnchor(Verdict verdict) => verdict.IsProven && verdict.Candidates[0].CoverAgrees is true;

    private bool ReachesAnchor(int from, int step)
    {
        for (var at = from + step; at >= 0 && at < _verdicts.Count && Math.Abs(at - from) <= Reach; at += step)
        {
            if (!AreNeighbours(_verdicts[at - step], _verdicts[at]))
            {
                return false;
            }

            if (IsAnchor(_verdicts[at]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Another volume may begin wherever the numbers jump, unless the volume's own numbers jump there.
    /// </summary>
    private bool AreNeighbours(Verdict one, Verdict other)
    {
        if (
            one.Accepted is not { Issue.Number.Position: { } a, Series: var series }
            || other.Accepted is not { Issue.Number.Position: { } b }
            || other.Accepted.Series.Id != series.Id
        )
        {
            return false;
        }

        var (low, high) = (Math.Min(a, b), Math.Max(a, b));
        return high - low <= 1
            || (
                title.Known.IsListed(series.Id)
                && !title
                    .Known.IssuesOf(series)
                    .Any(issue => issue.Number.Position > low && issue.Number.Position < high)
            );
    }
}
