using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Syncing;

/// <summary>
/// Learns what a source has edited since the last time. A changed issue's details become due, and so do the
/// unsettled books of a series that has grown.
/// </summary>
internal sealed class Refresher(CatalogStore store, SourceSession session)
{
    /// <summary>A source's lists are cached for a while, so each refresh overlaps the last.</summary>
    private static readonly TimeSpan Overlap = TimeSpan.FromMinutes(5);

    /// <summary>Null until the source has first been asked.</summary>
    public DateTimeOffset? Since => store.Read(catalog => catalog.Cursors.Find(session.Source.Name)?.Since);

    /// <summary>Edits matter from the first answer that is kept.</summary>
    public static void BeginAt(CatalogContext catalog, string source, DateTimeOffset firstAnswer)
    {
        if (catalog.Cursors.Find(source) is null)
        {
            catalog.Cursors.Add(new() { Source = source, Since = firstAnswer - Overlap });
        }
    }

    public async Task RefreshAsync(DateTimeOffset since, CancellationToken token)
    {
        using var turn = await store.TakeTurnAsync("ask", token);
        var (inUse, held, sought) = store.Read(catalog =>
            (
                catalog
                    .SeriesRecords.Where(record => catalog.Books.Any(book => book.SeriesId == record.Id))
                    .Select(record => record.Series)
                    .ToList(),
                catalog.SeriesRecords.Select(record => record.Id).ToHashSet(),
                Unsettled(catalog).Select(book => book.TitleKey).ToHashSet()
            )
        );

        var (next, rows) = ((DateTimeOffset?)null, 0);
        session.Report(Stage.Refreshing, 0, 0, 2);
        await foreach (var page in session.Source.ChangesAsync(since, inUse, token))
        {
            next ??= (page.ServedAt ?? session.Now) - Overlap;
            store.Write(catalog =>
                Keep(catalog, page, series =>
                    held.Contains(series.Id) || sought.Contains(SeriesTitle.From(series.Name)?.Key ?? "")
                )
            );
            rows += page.Issues.Count;
            session.Report(Stage.Refreshing, rows, Math.Max(rows, page.Total), 1);
        }

        // Only now, since the pages are not in order of time.
        store.Write(catalog => catalog.Cursors.Find(session.Source.Name)!.Since = next ?? since);
    }

    private static IQueryable<Book> Unsettled(CatalogContext catalog) =>
        catalog.Books.Where(book => book.Status != BookStatus.Matched && book.AskAgainAt != null);

    private void Keep(CatalogContext catalog, Answer page, Func<SourceSeries, bool> matters)
    {
        var ids = page.Issues.Select(issue => issue.Id).ToList();
        var heldIssues = catalog
            .IssueRecords.Where(record => ids.Contains(record.Id))
            .Select(record => record.Id)
            .ToHashSet();
        var movedTo = page
            .Issues.Where(issue => heldIssues.Contains(issue.Id))
            .Select(issue => issue.SeriesId)
            .ToHashSet();
        var series = page
            .Series.Where(each => matters(each) || movedTo.Contains(each.Id))
            .ToDictionary(each => each.Id);
        var ours = new Answer([.. series.Values], [.. page.Issues.Where(issue => series.ContainsKey(issue.SeriesId))]);

        var changed = RecordKeeper.Keep(catalog, ours, namesAreCurrent: true);
        var titles = changed
            .Series.Where(series.ContainsKey)
            .Select(id => SeriesTitle.From(series[id].Name)?.Key)
            .ToList();
        foreach (
            var book in Unsettled(catalog)
                .Where(book => titles.Contains(book.TitleKey) || changed.Series.Contains(book.SeriesId!))
        )
        {
            book.AskAgainAt = session.Now;
        }

        Projection.Rebuild(catalog, changed.Books);
    }
}
