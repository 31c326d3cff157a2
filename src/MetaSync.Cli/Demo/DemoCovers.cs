using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Showing;
using MetaSync.Core.Querying;
using MetaSync.Core.Values;
using MetaSync.Tui;

namespace MetaSync.Cli.Demo;

internal static class DemoCovers
{
    /// <summary>Recordings hold no pictures, so the candidates' covers are painted as the stand-in's were.</summary>
    public static async Task PaintAsync(ITuiHost host, CancellationToken token)
    {
        var store = await host.OpenCatalogAsync(token);
        var candidates = new DoubtfulRuns(store)
            .List(Query.All)
            .SelectMany(run => run.Options)
            .SelectMany(option => option.Books.Select(option.IssueFor));
        foreach (var issue in candidates.OfType<ExternalId>())
        {
            if (
                new Explorer(store).Issue(issue)?.Slot.Entry is
                { Series: { } series, SeriesYear: { } began, Number.Whole: { } number }
            )
            {
                var poster = new Poster(DemoLibrary.CoverOf(series, began, number));
                await new Covers(store, host.Settings.Thumbnails).OfIssueAsync(issue, _ =>
                    Task.FromResult<byte[]?>(poster.Paint())
                );
            }
        }
    }
}
