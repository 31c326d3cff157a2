using System.Collections.Concurrent;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Syncing;

/// <summary>
/// Learns what the sources have edited since the last time. A changed issue's details become due, and so do the
/// unsettled books of a series that has grown.
/// </summary>
internal sealed class Refresher(CatalogStore store)
{
    /// <summary>A source's lists are cached for a while, so each refresh overlaps the last.</summary>
    private static readonly TimeSpan Overlap = TimeSpan.FromMinutes(5);

    /// <summary>A job that waits for one source must not refresh the others at every awakening.</summary>
    private static readonly TimeSpan Rest = TimeSpan.FromHours(12);

    private readonly ConcurrentDictionary<string, DateTimeOffset> _refreshed = [];

    /// <summary>Edits matter from the first answer that is kept.</summary>
    public static void BeginAt(CatalogContext catalog, string source, DateTimeOffset firstAnswer)
    {
        if (catalog.Cursors.Find(source) is null)
        {
            catalog.Cursors.Add(new() { Source = source, Since = firstAnswer - Overlap });
        }
    }

    /// <summary>The time up to which each source's edits are known. One that was never asked has none.</summary>
    public Dictionary<string, DateTimeOffset> Cursors() =>
        store.Read(catalog => catalog.Cursors.ToDictionary(cursor => cursor.Source, cursor => cursor.Since));

    public async Task RefreshAsync(
        SourceSession session,
        Dictionary<string, DateTimeOffset> cursors,
        CancellationToken token
    )
    {
        var isDue = !_refreshed.TryGetValue(session.Name, out var last) || session.Now - last >= Rest;
        if (
            isDue
            && (
                !cursors.TryGetValue(session.Name, out var since)
                || await session.AttemptAsync(() => RefreshAsync(session, since, token))
            )
        )
        {
            _refreshed[session.Name] = session.Now;
        }
    }

    private static IQueryable<Book> Unsettled(CatalogContext catalog) =>
        catalog.Books.Where(book => book.Status != BookStatus.Matched && book.AskAgainAt != null);

    private static IQueryable<SeriesRecord> InUse(CatalogContext catalog, string source) =>
        catalog.SeriesRecords.Where(record =>
            record.Source == source
            && (
                catalog.Identities.Any(identity => identity.Id == record.Id)
                || catalog.Mirrors.Any(mirror => mirror.Id == record.Id)
                || catalog.AccountItems.Any(followed => followed.Id == record.Id && followed.IsWanted)
            )
        );

    private async Task RefreshAsync(SourceSession session, DateTimeOffset since, CancellationToken token)
    {
        using var turn = await store.TakeTurnAsync(session, token);
        var (source, intake) = (session.Name, new Intake(store, session));
        var (inUse, held, sought) = store.Read(catalog =>
            (
                InUse(catalog, source).Where(record => !record.IsGone).Select(record => record.Series).ToList(),
                catalog.SeriesRecords.Where(record => record.Source == source).Select(record => record.Id).ToHashSet(),
                Unsettled(catalog).Select(book => book.TitleKey).ToHashSet()
            )
        );
        var (next, rows) = ((DateTimeOffset?)null, 0);
        session.Report(Stage.Refreshing, 0, 0, 2);
        await foreach (var page in session.Source.ChangesAsync(since, inUse, token))
        {
            next ??= (page.ServedAt ?? session.Now) - Overlap;
            var ours = Ours(page, series =>
                held.Contains(series.Id) || sought.Contains(SeriesTitle.From(series.Name)?.Key ?? "")
            );
            AskAgain(intake.Refresh(ours), ours, session.Now);
            rows += page.Issues.Count;
            session.Report(Stage.Refreshing, rows, Math.Max(rows, page.Total), 1);
        }

        // Only now, since the pages are not in order of time.
        store.Write(catalog => catalog.Cursors.Find(source)!.Since = next ?? since);

        // A deleted issue leaves no trace but a series that has shrunk.
        await intake.ListAsync(
            store.Read(catalog =>
                InUse(catalog, source).Where(record => record.IsListStale).Select(record => record.Series).ToList()
            ),
            token
        );
    }

    /// <summary>
    /// The part of a page that is about series which matter, or about issues that were moved out of one.
    /// </summary>
    private Answer Ours(Answer page, Func<SourceSeries, bool> matters)
    {
        var ids = page.Issues.Select(issue => issue.Id).ToList();
        var heldIssues = store.Read(catalog =>
            catalog.IssueRecords.Where(record => ids.Contains(record.Id)).Select(record => record.Id).ToHashSet()
        );
        var movedTo = page
            .Issues.Where(issue => heldIssues.Contains(issue.Id))
            .Select(issue => issue.SeriesId)
            .ToHashSet();
        var series = page.Series.Where(each => matters(each) || movedTo.Contains(each.Id)).ToList();
        var kept = series.Select(each => each.Id).ToHashSet();
        return page with { Series = series, Issues = [.. page.Issues.Where(issue => kept.Contains(issue.SeriesId))] };
    }

    private void AskAgain(List<ExternalId> changed, Answer page, DateTimeOffset now)
    {
        var titles = page
            .Series.Where(series => changed.Contains(series.Id))
            .Select(series => SeriesTitle.From(series.Name)?.Key)
            .ToList();
        store.Write(catalog =>
            Unsettled(catalog)
                .Where(book => titles.Contains(book.TitleKey) || changed.Contains(book.SeriesId!))
                .ExecuteUpdate(set => set.SetProperty(book => book.AskAgainAt, now))
        );
    }
}
