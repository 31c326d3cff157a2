using MetaSync.Core.Matching;

namespace MetaSync.Sources.Metron;

/// <summary>
/// Finds books by their names: usually one probe and one list for a run, or a single request for both.
/// </summary>
internal sealed class NamePlan(Investigation investigation, MetronQuestions ask, Leads leads)
{
    /// <summary>A probed book may have a variant cover, but seldom this many in a row.</summary>
    private const int MostIdleProbes = 5;

    private readonly TitleSearch _search = new(ask, investigation);
    private readonly HashSet<long> _probed = [];

    /// <summary>The words whose series are all known; with true, their issues too.</summary>
    private readonly Dictionary<string, bool> _exhausted = [];

    public async Task RunAsync()
    {
        var runs = investigation
            .Due.Where(book => book.Title is not null && book.Choices.Series is null)
            .GroupBy(book => (book.Folder, book.SeriesYear, book.IsNumberedByVolume))
            .OrderByDescending(run => run.Count())
            .Select(run => new Run(run.Key.Folder, [.. run.Select(book => book.BookId)]));
        foreach (var run in runs.ToList())
        {
            await leads.FollowAsync(run.Folder);
            if (Of(run).Any(verdict => !verdict.IsProven))
            {
                await SearchAsync(run);
            }
        }

        await leads.FollowAsync();
    }

    private async Task SearchAsync(Run run)
    {
        var book = Of(run).First(verdict => !verdict.IsProven).Book;
        foreach (var words in Spellings(book))
        {
            await SearchAsync(run, words);
            if (investigation.Known.TitledLike(book).Any() || Of(run).Any(verdict => verdict.IsProven))
            {
                await ProbePresumedAsync(run, words);
                await new LegacyNumbers(investigation, ask, leads).FindAsync(words, run.Folder, () => Of(run));
                break;
            }
        }

        await TryNumberAsTitleAsync(run);
        await ListLikelySeriesAsync(run);
    }

    /// <summary>The title as it stands; then as little of it as the other readings leave; then loosely.</summary>
    private static IEnumerable<string> Spellings(BookClues book)
    {
        var words = SearchWords.Of(book.Title!);
        var others = book
            .Readings.Where(reading =>
                reading.Title is not null && (!reading.IsGuess || book.Number is null || IsYearless(reading))
            )
            .Select(reading => SearchWords.Of(reading.Title!))
            .Where(other => !words.Split(' ').All(other.Contains));
        return others.Take(1).Prepend(words).Append(SearchWords.Loosely(book.Title!)).Distinct();

        bool IsYearless(Reading reading) => book.Title!.Words.SkipLast(1).SequenceEqual(reading.Title!.Words);
    }

    private async Task SearchAsync(Run run, string words)
    {
        if (!_exhausted.ContainsKey(words) && SeemsRare(words, run) && await _search.EverythingAsync(words))
        {
            _exhausted[words] = true;
        }

        var idle = 0;
        while (!_exhausted.GetValueOrDefault(words) && idle < MostIdleProbes && NextToProbe(run, idle) is { } book)
        {
            var before = Settled(run);
            _probed.Add(book.BookId);
            await _search.ProbeAsync(words, book);
            await leads.FollowAsync(run.Folder);
            idle = Settled(run) > before ? 0 : idle + 1;
            if (!investigation.Known.TitledLike(book).Any() && !await IsTitleListedAsync(words, book))
            {
                _probed.Remove(book.BookId);
                break;
            }
        }

        await leads.FollowAsync(run.Folder);
    }

    private async Task<bool> IsTitleListedAsync(string words, BookClues book)
    {
        if (!_exhausted.ContainsKey(words) && !investigation.Verdicts.Any(verdict => verdict.IsProven))
        {
            await _search.SeriesAsync(words);
            _exhausted[words] = false;
        }

        return investigation.Known.TitledLike(book).Any();
    }

    /// <summary>
    /// A long title has few series, and low numbers suggest short ones. Without a number there is no probe.
    /// </summary>
    private bool SeemsRare(string words, Run run)
    {
        var books = Of(run).Select(verdict => verdict.Book).ToList();
        var highest = books.Max(book => book.Number?.Position) ?? 0;
        return books.Exists(book => book.Number is null or { IsRange: true } || book.IsNumberedByVolume)
            || (books.Count > 1 && highest <= 60 && (words.Length >= 15 || (words.Contains(' ') && highest <= 12)));
    }

    /// <summary>
    /// A high number is in few series, so it is the most telling; but the very last may not be listed yet. Once a
    /// run has been probed, only books that are unexplained, or that look like another volume, are probed too.
    /// </summary>
    private BookClues? NextToProbe(Run run, int idle)
    {
        var taken = investigation
            .LastVerdicts()
            .Where(each => each.IsProven)
            .Select(each => each.Accepted?.Issue?.Id)
            .ToHashSet();
        var isFirst = !_probed.Overlaps(run.Books);
        var open = Of(run)
            .Where(verdict => !verdict.IsProven && !_probed.Contains(verdict.Book.BookId))
            .Where(verdict =>
                isFirst
                || verdict.Status switch
                {
                    BookStatus.Matched => idle == 0 && taken.Contains(verdict.Accepted?.Issue?.Id),
                    BookStatus.Series => idle == 0,
                    BookStatus.Review => idle == 0
                        || (verdict.Book.Covers.Count > 0 && (idle < 3 || investigation.CoversAreTrusted)),
                    _ => idle < 2,
                }
            )
            .Select(verdict => verdict.Book)
            .OrderByDescending(book => book.Number?.Whole is not null)
            .ThenByDescending(book => book.Year is not null)
            .ThenByDescending(book => book.Number?.Position)
            .ToList();
        return open.ElementAtOrDefault(idle == 0 ? open.Count / 8 : open.Count / 2);
    }

    /// <summary>A book that only its neighbours speak for may have the exact cover of another volume.</summary>
    private async Task ProbePresumedAsync(Run run, string words)
    {
        while (!_exhausted.GetValueOrDefault(words) && Of(run).FirstOrDefault(IsUnchecked)?.Book is { } book)
        {
            _probed.Add(book.BookId);
            await _search.ProbeAsync(words, book);
            await leads.FollowAsync(run.Folder);
        }

        bool IsUnchecked(Verdict verdict) =>
            verdict.Candidates is [{ IsPresumed: true, CoverAgrees: false }, ..]
            && !_probed.Contains(verdict.Book.BookId);
    }

    /// <summary>A lone <c>Harbor Patrol 2088</c> that is no issue 2088 may be a one-shot of that title.</summary>
    private async Task TryNumberAsTitleAsync(Run run)
    {
        if (
            Of(run).ToList() is [{ Status: BookStatus.Unmatched, Book: { Number: not null } book }]
            && book.Readings.FirstOrDefault(reading => reading is { Number: null, IsGuess: false })?.Title is { } title
        )
        {
            await _search.EverythingAsync(SearchWords.Of(title));
        }
    }

    /// <summary>Books that no probe found may be the next issues of the latest series of their title.</summary>
    private async Task ListLikelySeriesAsync(Run run)
    {
        if (
            Of(run).FirstOrDefault(verdict => verdict.Status is BookStatus.Unmatched)?.Book is not { } book
            || Settled(run) > 0
        )
        {
            return;
        }

        var titled = investigation
            .Known.TitledLike(book)
            .Where(series => series.IsCollection == book.IsNumberedByVolume);
        var likely = (book.SeriesYear ?? book.FolderYear) is { } began
            ? titled.Where(series => Math.Abs((series.YearBegan - began) ?? 0) <= 1)
            : titled.Where(series => !(series.YearBegan > book.Year + 1));
        if (likely.MaxBy(series => series.YearBegan) is { } latest)
        {
            await leads.FollowAsync(latest, book);
        }
    }

    private int Settled(Run run) => Of(run).Count(verdict => verdict.Status is BookStatus.Matched);

    private IEnumerable<Verdict> Of(Run run) =>
        investigation.VerdictsIn(run.Folder).Where(verdict => run.Books.Contains(verdict.Book.BookId));

    private sealed record Run(string Folder, HashSet<long> Books);
}
