using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands;

internal sealed class SearchCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _words = new("TITLE")
    {
        Description = "Words of a series' title",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> _number = new("--number")
    {
        Description = "Find the issues with this number, not series",
        HelpName = "N",
    };
    private readonly Option<int?> _year = new("--year")
    {
        Description = "A series' first year, or an issue's cover year",
        HelpName = "YEAR",
    };
    private readonly Option<bool> _all = Flag("--all", "Fetch every page, at a request for each 100 rows");

    public SearchCommand()
        : base(
            "search",
            "Search Metron itself for series or issues",
            "search saga",
            "search action comics --number 23.1 --year 2013"
        )
    {
        Add(_words);
        Add(_number);
        Add(_year);
        Add(_all);
    }

    /// <summary>Metron sorts by name alone, so the very title may come anywhere.</summary>
    public static IEnumerable<SourceSeries> Ranked(IEnumerable<SourceSeries> found, SeriesTitle title) =>
        found.DistinctBy(series => series.Id).OrderBy(series => SeriesTitle.From(series.Name) != title);

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var title = SeriesTitle.From(string.Join(' ', run.Get(_words)))
            ?? throw new UsageException("The title has no letter or digit to search for.");
        var number = IssueNumber.From(run.Get(_number));
        var pages = await run
            .Metron.Gateway.SearchAsync(title, number, run.Get(_year), token)
            .Take(run.Get(_all) ? int.MaxValue : 1)
            .ToListAsync(token);
        var issues = pages.SelectMany(page => page.Issues).ToLookup(issue => issue.SeriesId);
        List<(SourceSeries Series, SourceIssue? Issue)> rows =
        [
            .. Ranked(pages.SelectMany(page => page.Series), title)
                .SelectMany(series => issues[series.Id].DefaultIfEmpty(), (series, issue) => (series, issue)),
        ];
        Print(run, rows, ofIssues: number is not null);
        run.Screen.Note(
            rows.Count == 0 ? "Metron has nothing with those words."
            : pages[^1].HasMore
                ? $"These are {rows.Count} of {pages[0].Total}. Use --year or --all. {MetronConnection.Credit}"
            : MetronConnection.Credit
        );
        return ExitStatus.Done;
    }

    private static void Print(Invocation run, List<(SourceSeries Series, SourceIssue? Issue)> rows, bool ofIssues)
    {
        var table = new Table("ID", "SERIES", "VOLUME", ofIssues ? "NO." : "ISSUES", ofIssues ? "DATE" : "PUBLISHER");
        foreach (var (series, issue) in rows)
        {
            var id = issue?.Id ?? series.Id;
            table.Add(
                id,
                series,
                series.Volume,
                (object?)issue?.Number ?? series.IssueCount,
                (object?)issue?.CoverDate ?? series.Publisher
            );
            if (run.WantsJson)
            {
                run.Screen.Json(
                    new()
                    {
                        ["id"] = $"{id}",
                        ["kind"] = id.Kind.Name(),
                        ["series"] = series.Name,
                        ["volume"] = series.Volume is { } volume ? $"{volume}" : null,
                        ["number"] = issue?.Number.ToString(),
                        ["year"] = issue is null ? series.YearBegan : issue.CoverDate?.Year,
                        ["publisher"] = series.Publisher,
                        ["issueCount"] = series.IssueCount,
                        ["ids"] = (issue?.Links ?? series.Links).Prepend(id).ToJson(),
                    }
                );
            }
        }

        if (!run.WantsJson && rows.Count > 0)
        {
            run.Screen.Table(table);
        }
    }
}
