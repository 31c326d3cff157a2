using System.Threading.Channels;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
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

/// <summary>The unsettled books of one title.</summary>
internal sealed record DueTitle(string Key, int Books);

/// <summary>
/// Works out what each book is, and fetches no details. The sources of a kind of library stand in a line and work at
/// once: each takes a title as soon as the one before it has finished with it, or has stopped.
/// </summary>
public sealed class Identifier(CatalogStore store, SourceSet sources, MatchSettings settings)
{
    internal static readonly List<BookStatus> Unsettled =
    [
        BookStatus.Waiting,
        BookStatus.Series,
        BookStatus.Review,
        BookStatus.Unmatched,
    ];

    private readonly CoverReader _covers = new(store, sources.Observer);
    private DateTimeOffset? _began;

    /// <summary>The covers that could not be read so far.</summary>
    public int FailedCovers => _covers.Failed;

    /// <summary>
    /// A source that stops says why in its <see cref="ServiceSession.Stop"/>. All that was done is kept.
    /// </summary>
    /// <param name="urgency">It counts for the first call. A later one goes on from where that stopped.</param>
    /// <returns>Whether any book was due.</returns>
    public async Task<bool> IdentifyAsync(Query query, Urgency urgency, CancellationToken token)
    {
        var (now, isUrgent) = (sources.Now, urgency is not Urgency.WhenDue && _began is null);
        _began ??= now;
        BeginRound(query, isUrgent, now);
        var freshFrom = urgency is Urgency.Afresh ? _began.Value : now - settings.RetryAfter;
        var lines = Enum.GetValues<LibraryKind>().Select(kind => RunLineAsync(query, kind, freshFrom, token));
        return (await Task.WhenAll(lines)).Contains(true);
    }

    /// <summary>The books of a query and kind that some source has not been asked about in this round.</summary>
    internal static IQueryable<Book> Due(
        CatalogContext catalog,
        Query query,
        LibraryKind kind,
        IEnumerable<SourceSession> sessions
    )
    {
        var marks = sessions.Select(session => Book.Mark(session.Name)).ToList();
        var rows = catalog.Where(query).Where(row => row.Kind == kind && Unsettled.Contains(row.Status));

        // A join would let SQLite begin with every waiting book, when it is asked for those of one title.
        return catalog.Books.Where(book =>
            (book.Status == BookStatus.Waiting || book.AskAgainAt != null)
            && marks.Any(mark => !book.AskedOf.Contains(mark))
            && rows.Count(row => row.Id == book.Id) == 1
        );
    }

    /// <summary>A book whose time has come is asked of every source again.</summary>
    private void BeginRound(Query query, bool isUrgent, DateTimeOffset now) =>
        store.Write(catalog =>
        {
            var rows = catalog.Where(query).Where(row => Unsettled.Contains(row.Status));
            catalog
                .Books.Where(book =>
                    (book.Status != BookStatus.Waiting || book.AskedOf != "")
                    && (isUrgent || book.AskAgainAt <= now)
                    && rows.Any(row => row.Id == book.Id)
                )
                .ExecuteUpdate(set =>
                    set.SetProperty(book => book.AskedOf, "").SetProperty(book => book.AskAgainAt, now)
                );
        });

    private async Task<bool> RunLineAsync(
        Query query,
        LibraryKind kind,
        DateTimeOffset freshFrom,
        CancellationToken token
    )
    {
        var line = sources.For(kind).Where(session => !session.IsStopped()).ToList();
        var titles =
            line.Count == 0
                ? []
                : store.Read(catalog =>
                    Due(catalog, query, kind, line)
                        .GroupBy(book => book.TitleKey)
                        .OrderBy(books => books.Max(book => book.AskAgainAt))
                        .ThenByDescending(books => books.Count())
                        .ThenBy(books => books.Key)
                        .Select(books => new DueTitle(books.Key, books.Count()))
                        .ToList()
                );
        if (titles.Count == 0)
        {
            StopWaiting(query, kind);
            return false;
        }

        AnswerStore.DropOlderThan(store, sources.Now - settings.RetryAfter);
        var (arriving, passes) = (titles.ToAsyncEnumerable(), new List<Task>());
        foreach (var session in line)
        {
            var (input, onward) = (arriving, Channel.CreateUnbounded<DueTitle>());
            var pass = new SourcePass(store, session, settings, _covers, onward.Writer)
            {
                Due = catalog => Due(catalog, query, kind, [session]),
                Answers = new(store, session, freshFrom),
                All = titles,
                Others = [.. sources.For(kind).Where(other => other != session).Select(other => other.Name)],
            };
            passes.Add(Task.Run(() => pass.RunAsync(input, token), CancellationToken.None));
            arriving = onward.Reader.ReadAllAsync(token);
        }

        await Task.WhenAll(passes);
        StopWaiting(query, kind);
        KeepWaiting(query, kind);
        return true;
    }

    /// <summary>A new book that one source lacks is not yet unmatched while another is down or out of quota.</summary>
    private void KeepWaiting(Query query, LibraryKind kind)
    {
        if (
            sources.For(kind).Where(session => session is { Stop: not null, IsBystander: false }).ToList()
            is [_, ..] stopped
        )
        {
            Restate(
                catalog =>
                    Due(catalog, query, kind, stopped)
                        .Where(book => book.Status == BookStatus.Unmatched && book.Attempts == 1),
                BookStatus.Waiting
            );
        }
    }

    /// <summary>Nor does it wait for a source that has since been switched off.</summary>
    private void StopWaiting(Query query, LibraryKind kind)
    {
        if (sources.For(kind) is [_, ..] line)
        {
            Restate(
                catalog =>
                {
                    var (rows, due) = (
                        catalog.Where(query).Where(row => row.Kind == kind),
                        Due(catalog, query, kind, line)
                    );
                    return catalog.Books.Where(book =>
                        book.Status == BookStatus.Waiting
                        && rows.Any(row => row.Id == book.Id && row.Status == BookStatus.Waiting)
                        && !due.Any(each => each.Id == book.Id)
                    );
                },
                BookStatus.Unmatched
            );
        }
    }

    /// <summary>Changes the status of those among some books that any source has been asked about.</summary>
    private void Restate(Func<CatalogContext, IQueryable<Book>> find, BookStatus status) =>
        store.Write(catalog =>
        {
            var books = find(catalog).Where(book => book.AskedOf != "").ToList();
            books.ForEach(book => book.Status = status);
            Projection.Rebuild(catalog, books.Select(book => book.Id));
        });
}
