using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Matching;

/// <summary>The books of one title while a source is asked about them, and the way back into the catalog.</summary>
internal sealed class TitleCase(List<BookFacts> books, Investigation investigation)
{
    public string Key => books[0].Book.TitleKey;

    public Investigation Investigation => investigation;

    /// <summary>True where several books would be matched although not one of their covers agrees.</summary>
    public bool RestsOnNames =>
        investigation
            .Verdicts.Where(verdict => verdict is { Status: BookStatus.Matched, IsProven: false })
            .Count(verdict => verdict.Accepted?.CoverAgrees is false) >= 3;

    /// <summary>
    /// True where the source stopped before all was asked. Only what an id has settled can then be kept.
    /// </summary>
    public bool IsCutShort { get; set; }

    public IEnumerable<Verdict> Verdicts =>
        investigation.Verdicts.Where(verdict =>
            !IsCutShort || (verdict.IsProven && verdict.Candidates[0].PointsFor(EvidenceKind.Id) >= Candidate.Strong)
        );

    private List<BookFacts> Books => books;

    /// <returns>What should be said of some books.</returns>
    public static List<(string Path, string Text)> Save(
        CatalogContext catalog,
        List<TitleCase> cases,
        SourceSession session,
        MatchSettings settings,
        IReadOnlyList<string> others
    )
    {
        var changed = RecordKeeper.Keep(
            catalog,
            Answer.Of(cases.ConvertAll(open => open.WorthKeeping(session.Source.Traits)))
        );

        var before = cases.SelectMany(open => open.Books).ToDictionary(facts => facts.Book.Id);
        var verdicts = cases.SelectMany(open => open.Verdicts).ToDictionary(verdict => verdict.Book.BookId);
        var remarks = new List<(string, string)>();
        foreach (
            var facts in BookLoader.Load(catalog, verdicts.Keys).Where(facts => IsAsItWas(facts, before[facts.Book.Id]))
        )
        {
            var (book, verdict) = (facts.Book, verdicts[facts.Book.Id]);
            remarks.AddRange(
                verdict.Remarks.Except(book.Findings?.Remarks ?? []).Select(remark => (facts.Path, remark))
            );
            SecondOpinion.Record(facts, verdict, session.Name, others);
            if (book.Status is not BookStatus.Matched)
            {
                book.AskAgainAt =
                    session.Now + settings.WaitAfter(book.Attempts, isOld: verdict.Book.Year < session.Now.Year - 2);
            }
        }

        Projection.Rebuild(catalog, verdicts.Keys.Concat(changed.Books));
        return remarks;
    }

    /// <summary>While the source was asked, the user may have decided, or a scan may have found another file.</summary>
    private static bool IsAsItWas(BookFacts now, BookFacts before) =>
        (now.File.Path, now.File.Modified) == (before.File.Path, before.File.Modified)
        && now.Book.Status is not BookStatus.Matched
        && now.Decisions.Select(decision => decision.Id)
            .SequenceEqual(before.Decisions.Select(decision => decision.Id));

    /// <summary>Whole series, which were paid for; but of a source that is free to ask, only the candidates.</summary>
    private Answer WorthKeeping(SourceTraits source)
    {
        var known = investigation.Known;
        var candidates = investigation.Verdicts.SelectMany(verdict => verdict.Candidates).ToList();
        var titled = source.IsLocal ? [] : investigation.Verdicts.SelectMany(verdict => known.TitledLike(verdict.Book));
        List<SourceSeries> series =
        [
            .. candidates.Select(candidate => candidate.Series).Concat(titled).DistinctBy(each => each.Id),
        ];
        return new(
            series,
            [
                .. source.IsLocal
                    ? candidates.Select(candidate => candidate.Issue).OfType<SourceIssue>()
                    : series.SelectMany(known.IssuesOf),
            ]
        );
    }
}
