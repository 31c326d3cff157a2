using System.Globalization;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Reading;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Reading;

internal sealed class StatsCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);

    public StatsCommand()
        : base("stats", "Chart your library and your reading", "stats", "stats publisher:dc") => Add(_query);

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var stats = Statistics.Of(await run.OpenCatalogAsync(token), _query.Read(run), run.Surroundings.Clock);
        (string Name, string Heading, IReadOnlyList<Tally> Bars)[] charts =
        [
            ("readsByMonth", "Reads by month", stats.ReadsByMonth),
            ("readsByYear", "Reads by year", stats.ReadsByYear),
            ("readsBySeries", "Most read series", stats.ReadsBySeries),
            ("booksByPublisher", "Books by publisher", stats.BooksByPublisher),
            ("booksByDecade", "Books by decade", stats.BooksByDecade),
            ("booksByRating", "Books by rating", stats.BooksByRating),
        ];
        if (run.WantsJson)
        {
            var json = ToJson(stats);
            Array.ForEach(charts, chart =>
                json[chart.Name] = JsonShapes.Object(chart.Bars, bar => bar.Label, bar => bar.Count)
            );
            run.Screen.Json(json);
            return ExitStatus.Done;
        }

        run.Screen.Line(
            $"{stats.Books.Of("book")}: {Words.Figure(stats.Read)} read, {Words.Figure(stats.Begun)} begun. "
                + $"{stats.Reads.Of("read")} in all, with {stats.Rereads.Of("reread")} and "
                + $"{stats.PagesRead.ToString("N0", CultureInfo.InvariantCulture)} pages."
        );
        foreach (var (_, heading, bars) in charts.Where(chart => chart.Bars.Any(bar => bar.Count > 0)))
        {
            run.Screen.Line();
            run.Screen.Line(heading);
            run.Screen.Chart(bars.Select(bar => (bar.Label, bar.Count)));
        }

        return ExitStatus.Done;
    }

    private static JsonObject ToJson(Statistics stats) =>
        new()
        {
            ["books"] = stats.Books,
            ["read"] = stats.Read,
            ["begun"] = stats.Begun,
            ["reads"] = stats.Reads,
            ["rereads"] = stats.Rereads,
            ["pagesRead"] = stats.PagesRead,
        };
}
