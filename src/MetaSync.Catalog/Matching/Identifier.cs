using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Core.Sources;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Matching;

/// <summary>Which of a query's unsettled books are asked about.</summary>
public enum Urgency
{
    /// <summary>Those never asked about, and those whose time to ask again has come.</summary>
    WhenDue,

    /// <summary>All, using the answers that are held.</summary>
    Now,

    /// <summary>All, and with new answers.</summary>
    Afresh,
}

/// <summary>Works out which issue each book is, a title at a time, and fetches no details.</summary>
public sealed class Identifier(CatalogStore store, SourceSession session, MatchSettings settings)
{
    /// <summary>A run takes about this many requests, until this library has shown its own rate.</summary>
    private const double UsualRequestsPerTitle = 2;

    /// <summary>This many agreeing covers show that the library's covers can be believed.</summary>
    private const int CoversForTrust = 20;

    /// <summary>Titles that rest on names wait for that proof, but not for ever: it may never come.</summary>
    private const int MostPostponed = 8;

    private static readonly List<BookStatus> Unsettled =
    [
        BookStatus.Waiting,
        BookStatus.Series,
        BookStatus.Review,
        BookStatus.Unmatched,
    ];

    private readonly CoverReader _covers = new(store, session.Observer);
    private bool _coversAreTrusted;

    /// <summary>The covers that could not be read so far.</summary>
    public int FailedCovers { get; private set; }

    /// <exception cref="SourceException">The source stopped the work. All that was done is kept.</exception>
    public async Task IdentifyAsync(Query query, Urgency urgency, CancellationToken token)
    {
        var started = session.Now;
        var answers = new AnswerStore(
            store,
            session.Source.Name,
            session.Clock,
            urgency is Urgency.Afresh ? started : started - settings.RetryAfter
        );
        var titles = store.Read(catalog =>
            Due(catalog, query, urgency, started)
                .GroupBy(book => book.TitleKey)
                .Select(books => new
                {
                    books.Key,
                    Books = books.Count(),
                    Tried = books.Max(book => book.AskAgainAt),
                })
                .OrderBy(title => title.Tried)
                .ThenByDescending(title => title.Books)
                .ThenBy(title => title.Key)
                .ToList()
        );
        if (titles.Count == 0)
        {
            return;
        }

        answers.DropOlderThan(started - settings.RetryAfter);
        var (done, total, sentBefore) = (0, titles.Sum(title => title.Books), session.Quota.Read().Sent);
        var postponed = new List<TitleCase>();
        var failures = new Failures();
        try
        {
            foreach (var (index, title) in titles.Index())
            {
                var rate = (session.Quota.Read().Sent - sentBefore + (UsualRequestsPerTitle * 5)) / (index + 5);
                session.Report(Stage.Identifying, done, total, (int)(rate * (titles.Count - index)));
                using var turn = await store.TakeTurnAsync("ask", token);
                if (
                    Open(title.Key, catalog => Due(catalog, query, urgency, started), answers, token) is { } open
                    && await failures.TryAsync(
                        () => session.Source.InvestigateAsync([open.Investigation], token),
                        () => PutLast(title.Key)
                    )
                )
                {
                    SaveOrPostpone(open, postponed);
                }

                done += title.Books;
            }
        }
        finally
        {
            postponed.ForEach(Save);
        }

        failures.ThrowIfAny();
    }

    private static IQueryable<Book> Due(CatalogContext catalog, Query query, Urgency urgency, DateTimeOffset now) =>
        from row in catalog.Where(query)
        join book in catalog.Books on row.Id equals book.Id
        where Unsettled.Contains(row.Status)
        where
            !catalog.Files.Any(file =>
                file.BookId == book.Id
                && catalog.Roots.Any(root => root.Id == file.RootId && root.Kind == LibraryKind.Books)
            )
        where urgency != Urgency.WhenDue || book.Status == BookStatus.Waiting || book.AskAgainAt <= now
        select book;

    /// <summary>Null where another process has done the title meanwhile.</summary>
    private TitleCase? Open(
        string titleKey,
        Func<CatalogContext, IQueryable<Book>> due,
        AnswerStore answers,
        CancellationToken token
    )
    {
        using var catalog = store.Connect(tracking: false);
        var dueIds = due(catalog).Where(book => book.TitleKey == titleKey).Select(book => book.Id).ToHashSet();
        if (dueIds.Count == 0)
        {
            return null;
        }

        var books = BookFacts
            .Load(catalog, [.. catalog.Books.Where(book => book.TitleKey == titleKey).Select(book => book.Id)])
            .FindAll(facts =>
                dueIds.Contains(facts.Book.Id) || facts.Status is BookStatus.Matched || Unsettled.Contains(facts.Status)
            );
        FailedCovers += _covers.Read(books.Where(facts => dueIds.Contains(facts.Book.Id)), token);
        var open = TitleCase.Open(catalog, books, dueIds, settings, answers);
        open.Investigation.CoversAreTrusted = CoversAreTrusted();
        return open;
    }

    private void SaveOrPostpone(TitleCase investigated, List<TitleCase> postponed)
    {
        if (!_coversAreTrusted && investigated.RestsOnNames && postponed.Count < MostPostponed)
        {
            postponed.Add(investigated);
        }
        else
        {
            Save(investigated);
        }
    }

    private void Save(TitleCase investigated)
    {
        investigated.Investigation.CoversAreTrusted = CoversAreTrusted();
        foreach (var (path, remark) in store.Write(catalog => investigated.Save(catalog, settings, session.Now)))
        {
            session.Observer.Warn(path, remark);
        }
    }

    private bool CoversAreTrusted() =>
        _coversAreTrusted =
            _coversAreTrusted
            || store.Read(catalog =>
                catalog.Books.Count(book => book.CoverAgrees == true) is >= CoversForTrust and var agreeing
                && agreeing >= catalog.Books.Count(book => book.CoverAgrees == false)
            );

    /// <summary>A title that the source always fails on must not hold up the others at every run.</summary>
    private void PutLast(string titleKey)
    {
        var now = session.Now;
        store.Write(catalog =>
            catalog
                .Books.Where(book =>
                    book.TitleKey == titleKey && (book.Status == BookStatus.Waiting || book.AskAgainAt <= now)
                )
                .ExecuteUpdate(book => book.SetProperty(each => each.AskAgainAt, now))
        );
    }
}
