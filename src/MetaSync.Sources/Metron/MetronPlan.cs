using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Metron;

/// <summary>
/// The cheapest way to identify the books of one title: the user's word, then ids, then names, then covers. A step
/// is taken only for books that the steps before it have left in doubt.
/// </summary>
internal sealed class MetronPlan(Investigation investigation, MetronQuestions ask)
{
    /// <summary>
    /// After this many ids or covers in a row that lead nowhere, the rest of a run's will not either.
    /// </summary>
    private const int MostMisses = 2;

    private readonly Leads _leads = new(investigation, new(ask, investigation.Known));

    private Knowledge Known => investigation.Known;

    public async Task RunAsync()
    {
        await FollowSeriesIdsAsync();
        await _leads.FollowAsync();
        var idMisses = await FollowIssueIdsAsync(mostMisses: 1);
        await new NamePlan(investigation, ask, _leads).RunAsync();
        if (await CheckLanguagesAsync())
        {
            await new NamePlan(investigation, ask, _leads).RunAsync();
        }

        await FollowIssueIdsAsync(MostMisses - idMisses, onlyUnsettled: true);
        await SearchByCoverAsync();
        await BreakTiesAsync();
        await CheckLanguagesAsync();
    }

    /// <summary>A series that the user chose, or that a sidecar names.</summary>
    private async Task FollowSeriesIdsAsync()
    {
        var ids = investigation
            .Verdicts.Where(verdict => !verdict.IsProven)
            .SelectMany(verdict =>
                verdict.Book.Ids.Where(id => id.Kind is IdKind.Series).Take(1).Prepend(verdict.Book.Choices.Series)
            );
        foreach (var id in ids.OfType<ExternalId>().Distinct().Where(MetronLookup.Knows).ToList())
        {
            if (Known.FindSeries(id) is null)
            {
                await ask.ByIdAsync(id);
            }
        }
    }

    /// <summary>One id finds the series, whose list then settles the siblings without a request each.</summary>
    private Task<int> FollowIssueIdsAsync(int mostMisses, bool onlyUnsettled = false) =>
        ForEachWhileUsefulAsync(
            verdict =>
                !verdict.IsProven
                && !(onlyUnsettled && verdict.Status is BookStatus.Matched)
                && IdToAsk(verdict.Book) is not null,
            book => ask.ByIdAsync(IdToAsk(book)!),
            _ => mostMisses
        );

    /// <summary>Metron's own id comes first, since its answer is the details that are needed later anyway.</summary>
    private ExternalId? IdToAsk(BookClues book)
    {
        var ids = book.Ids.Where(id => id.Kind is IdKind.Issue && MetronLookup.Knows(id)).ToList();
        return ids.Exists(id => Known.FindIssue(id) is not null)
            ? null
            : ids.Where(id => !ask.HasAsked(id))
                .MinBy(id =>
                    id.Source switch
                    {
                        SourceNames.Metron => 0,
                        SourceNames.ComicVine => 1,
                        _ => 2,
                    }
                );
    }

    /// <summary>
    /// Nameless books have nothing in common, so each gets its own try. A book with another database's id has that
    /// database's title too, so if neither found it, Metron lacks it.
    /// </summary>
    private Task<int> SearchByCoverAsync() =>
        ForEachWhileUsefulAsync(
            verdict =>
                verdict.Book.Covers.Count > 0
                && verdict.Book.Choices.Series is null
                && (verdict.Book.IsNameless || !verdict.Book.Ids.Any(IsOfAnotherDatabase))
                && (
                    verdict.Status is BookStatus.Unmatched
                    || (verdict.Status is BookStatus.Review && verdict.Book.IsNameless)
                ),
            book => ask.ByCoverAsync(book.Covers[0]),
            book =>
                book.Title is null ? int.MaxValue
                : book.IsNameless ? MostMisses
                : 1
        );

    private static bool IsOfAnotherDatabase(ExternalId id) =>
        id is { Kind: IdKind.Issue, Source: SourceNames.ComicVine or SourceNames.Gcd };

    /// <returns>The misses in a row that it ended on.</returns>
    private async Task<int> ForEachWhileUsefulAsync(
        Func<Verdict, bool> needsIt,
        Func<BookClues, Task> askFor,
        Func<BookClues, int> mostMisses
    )
    {
        var tried = new HashSet<long>();
        var misses = 0;
        foreach (var folder in investigation.Due.Select(book => book.Folder).Distinct())
        {
            await _leads.FollowAsync(folder);
            while (investigation.VerdictsIn(folder).FirstOrDefault(IsNext)?.Book is { } book)
            {
                tried.Add(book.BookId);
                await askFor(book);
                await _leads.FollowAsync(folder);
                var isFound = investigation
                    .VerdictsIn(folder)
                    .First(verdict => verdict.Book.BookId == book.BookId)
                    .Candidates.Any(candidate => candidate.IsProven);
                misses = isFound ? 0 : misses + 1;
            }
        }

        await _leads.FollowAsync();
        return misses;

        bool IsNext(Verdict verdict) =>
            !tried.Contains(verdict.Book.BookId) && misses < mostMisses(verdict.Book) && needsIt(verdict);
    }

    /// <summary>Rows lack publisher and language, which are all that tells an issue from its translations.</summary>
    private async Task BreakTiesAsync()
    {
        await DescribeAsync(
            investigation
                .Verdicts.Where(verdict => verdict.Status is BookStatus.Review)
                .Select(verdict => verdict.Candidates.Where(candidate => candidate.Score >= Candidate.Strong).ToList())
                .Where(contenders => contenders.Count > 1)
                .SelectMany(contenders => contenders)
        );
        await _leads.FollowAsync();
    }

    /// <summary>
    /// Most of Metron is in English, so a book that says it is not may be a translation of its match.
    /// </summary>
    /// <returns>Whether there was such a book.</returns>
    private Task<bool> CheckLanguagesAsync() =>
        DescribeAsync(
            investigation
                .Verdicts.Where(verdict => verdict.Book.Language is not (null or "en"))
                .Select(verdict => verdict.Accepted)
                .OfType<Candidate>()
        );

    private async Task<bool> DescribeAsync(IEnumerable<Candidate> candidates)
    {
        var undescribed = candidates
            .Select(candidate => candidate.Series)
            .Where(series => series is { Language: null, Id.IsProvisional: false })
            .DistinctBy(series => series.Id)
            .ToList();
        foreach (var series in undescribed)
        {
            await ask.ByIdAsync(series.Id);
        }

        return undescribed.Count > 0;
    }
}
