using System.Threading.Channels;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Matching;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Matching;

/// <summary>
/// One source's turn at some titles. It asks about as many at once as the source can pool, and hands them on.
/// </summary>
internal sealed class SourcePass(
    CatalogStore store,
    SourceSession session,
    MatchSettings settings,
    CoverReader covers,
    ChannelWriter<DueTitle> onward
)
{
    /// <summary>A run takes about this many requests, until this library has shown its own rate.</summary>
    private const double UsualRequestsPerTitle = 2;

    /// <summary>This many agreeing covers show that the library's covers can be believed.</summary>
    private const int CoversForTrust = 20;

    /// <summary>Titles that rest on names wait for that proof, but not for ever: it may never come.</summary>
    private const int MostPostponed = 8;

    private readonly List<TitleCase> _postponed = [];
    private readonly int _sentBefore = session.Quota.Read().Sent;
    private (int Titles, int Books) _passed;
    private bool _coversAreTrusted;

    public required Func<CatalogContext, IQueryable<Book>> Due { get; init; }

    public required AnswerStore Answers { get; init; }

    /// <summary>The other sources for these books.</summary>
    public required IReadOnlyList<string> Others { get; init; }

    /// <summary>Every title that will arrive, whether or not it is still unsettled by then.</summary>
    public required IReadOnlyList<DueTitle> All { get; init; }

    public async Task RunAsync(IAsyncEnumerable<DueTitle> arriving, CancellationToken token)
    {
        var (pool, books) = (new List<DueTitle>(), All.Sum(title => title.Books));
        try
        {
            await foreach (var title in arriving)
            {
                pool.Add(title);
                if (
                    pool.Count >= session.Source.Traits.TitlesAtOnce
                    && DropSettled(pool) >= session.Source.Traits.TitlesAtOnce
                )
                {
                    await AskAsync(pool, books, token);
                }
            }

            if (DropSettled(pool) > 0)
            {
                await AskAsync(pool, books, token);
            }
        }
        finally
        {
            try
            {
                Save(_postponed);
                HandOn([.. pool, .. All.IntersectBy(_postponed.Select(open => open.Key), title => title.Key)]);
            }
            finally
            {
                onward.Complete();
            }
        }
    }

    /// <returns>How many are left.</returns>
    private int DropSettled(List<DueTitle> pool)
    {
        var keys = pool.ConvertAll(title => title.Key);
        var due =
            session.IsStopped() || keys.Count == 0
                ? []
                : store.Read(catalog =>
                    Due(catalog).Where(book => keys.Contains(book.TitleKey)).Select(book => book.TitleKey).ToHashSet()
                );
        HandOn(pool.FindAll(title => !due.Contains(title.Key)));
        pool.RemoveAll(title => !due.Contains(title.Key));
        return pool.Count;
    }

    private async Task AskAsync(List<DueTitle> pool, int books, CancellationToken token)
    {
        var rate = (session.Quota.Read().Sent - _sentBefore + (UsualRequestsPerTitle * 5)) / (_passed.Titles + 5);
        session.Report(Stage.Identifying, _passed.Books, books, (int)(rate * (All.Count - _passed.Titles)));
        using (await store.TakeTurnAsync(session, token))
        {
            var cases = Open(pool.ConvertAll(title => title.Key), token);
            if (
                cases.Count > 0
                && await session.AttemptAsync(
                    () => session.Source.InvestigateAsync(cases.ConvertAll(open => open.Investigation), token),
                    () => PutLast(cases)
                )
            )
            {
                var doubtful =
                    !_coversAreTrusted && session.Source.Traits.HasCovers
                        ? cases.FindAll(open => open.RestsOnNames)
                        : [];
                _postponed.AddRange(doubtful.Take(MostPostponed - _postponed.Count));
                Save([.. cases.Except(_postponed)]);
            }
            else
            {
                cases.ForEach(open => open.IsCutShort = true);
                Save(cases.FindAll(open => open.Verdicts.Any()));
            }
        }

        HandOn(pool.FindAll(title => !_postponed.Exists(open => open.Key == title.Key)));
        pool.Clear();
    }

    /// <summary>A title is left out where another process has done it meanwhile.</summary>
    private List<TitleCase> Open(List<string> keys, CancellationToken token)
    {
        using var catalog = store.Connect(tracking: false);
        var due = Due(catalog).Where(book => keys.Contains(book.TitleKey)).Select(book => book.Id).ToHashSet();
        var books = BookLoader
            .Load(catalog, [.. catalog.Books.Where(book => keys.Contains(book.TitleKey)).Select(book => book.Id)])
            .FindAll(facts =>
                due.Contains(facts.Book.Id)
                || facts.Status is BookStatus.Matched
                || Identifier.Unsettled.Contains(facts.Status)
            );
        if (session.Source.Traits.HasCovers)
        {
            covers.Read(books.Where(facts => due.Contains(facts.Book.Id)), token);
        }

        var briefing = new Briefing(catalog, session.Source, settings, books);
        List<TitleCase> cases =
        [
            .. books
                .GroupBy(facts => facts.Book.TitleKey)
                .Select(title => briefing.Open([.. title], due, Answers))
                .OfType<TitleCase>(),
        ];
        Trust(cases);
        return cases;
    }

    private void Save(List<TitleCase> cases)
    {
        if (cases.Count > 0)
        {
            Trust(cases);
            store
                .Jot(catalog => TitleCase.Save(catalog, cases, session, settings, Others))
                .ForEach(remark => session.Observer.Warn(remark.Path, remark.Text));
        }
    }

    private void Trust(List<TitleCase> cases)
    {
        _coversAreTrusted =
            _coversAreTrusted
            || (
                session.Source.Traits.HasCovers
                && store.Read(catalog =>
                    WithCovers(catalog, agreeing: true).Count() is >= CoversForTrust and var agreeing
                    && agreeing >= WithCovers(catalog, agreeing: false).Take(agreeing + 1).Count()
                )
            );
        cases.ForEach(open => open.Investigation.CoversAreTrusted = _coversAreTrusted);
    }

    /// <summary>With a constant in the place of the parameter, SQLite would not use its index.</summary>
    private static IQueryable<Book> WithCovers(CatalogContext catalog, bool agreeing) =>
        catalog.Books.Where(book => book.CoverAgrees == agreeing);

    private void HandOn(List<DueTitle> titles)
    {
        _passed = (_passed.Titles + titles.Count, _passed.Books + titles.Sum(title => title.Books));
        titles.ForEach(title => onward.TryWrite(title));
    }

    /// <summary>A title that the source always fails on must not hold up the others at every run.</summary>
    private void PutLast(List<TitleCase> cases)
    {
        var (keys, now) = (cases.ConvertAll(open => open.Key), session.Now);
        store.Write(catalog =>
            catalog
                .Books.Where(book =>
                    keys.Contains(book.TitleKey) && (book.Status == BookStatus.Waiting || book.AskAgainAt <= now)
                )
                .ExecuteUpdate(set => set.SetProperty(book => book.AskAgainAt, now.AddMilliseconds(1)))
        );
    }
}
