using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Metron;

/// <summary>Finds books that are named by their legacy number, which list rows do not show.</summary>
internal sealed class LegacyNumbers(Investigation investigation, MetronQuestions ask, Leads leads)
{
    /// <summary>A legacy number counts on from earlier series, so it is never small.</summary>
    private const int First = 20;

    public async Task FindAsync(string words, string folder, Func<IEnumerable<Verdict>> run)
    {
        var tried = new HashSet<IssueNumber>();
        while (run().Where(IsUnlisted).Select(verdict => verdict.Book.Number!).FirstOrDefault(tried.Add) is { } number)
        {
            if (!await ask.BySecondNumberAsync(words, number))
            {
                return;
            }

            await leads.FollowAsync(folder);
            Extend([.. run()], number);
        }
    }

    private static bool IsUnlisted(Verdict verdict) =>
        verdict is { Status: BookStatus.Unmatched or BookStatus.Review, Book.Number.Whole: >= First }
        && !verdict.Candidates.Any(candidate => candidate.PointsFor(EvidenceKind.Number) > 0);

    /// <summary>
    /// Both numberings count on together, so a sibling with the same offset and the same cover needs no request.
    /// </summary>
    private void Extend(List<Verdict> run, IssueNumber found)
    {
        var known = investigation.Known;
        var issues =
            from hit in known.Numbered(found)
            where hit.AlternateNumber == found
            from verdict in run.Where(IsUnlisted)
            from issue in known.IssuesOf(known.SeriesOf(hit))
            where
                verdict.Book.Number!.Whole - issue.Number.Whole is { } offset
                && offset == found.Whole - hit.Number.Whole
            where verdict.Book.DistanceTo(issue.Cover) <= CoverHash.AlikeWithin
            select issue with
            {
                AlternateNumber = verdict.Book.Number,
            };
        known.Learn([], [.. issues]);
    }
}
