using System.CommandLine;
using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Collecting;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Collecting;

internal sealed class GapsCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);
    private readonly Option<bool> _inside = InsideOption();
    private readonly Option<bool> _fetch = Flag("--fetch", "First complete the issue lists that are held only in part");

    public GapsCommand()
        : base("gaps", "Show the issues that are missing from each run", "gaps", "gaps series:saga --inside")
    {
        Add(_query);
        Add(_inside);
        Add(_fetch);
    }

    public override string Guide =>
        "It costs no request without --fetch. "
        + "An issue that is not on sale yet is no gap, nor is one that you have in print.";

    public static Option<bool> InsideOption() =>
        Flag("--inside", "Only those between the first and the last that you own");

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, query) = (await run.OpenCatalogAsync(token), _query.Read(run));
        var advisor = new Advisor(store, run.Surroundings.Clock);
        if (run.Get(_fetch))
        {
            var series = advisor.Gaps(query).Where(gaps => gaps.MayBePartial).Select(gaps => gaps.SeriesId).ToList();
            await SourceJob.RunAsync(
                run,
                wait: false,
                () => new MirrorKeeper(store, run.Sources.Ready).ListAsync(series, token),
                token
            );
        }

        var runs = advisor.Gaps(query, run.Get(_inside)).ToList();
        var table = new Table("SERIES", "OWNED", "MISSING") { MayCut = false };
        foreach (var gaps in runs.Where(gaps => gaps.Missing.Count > 0))
        {
            table.Add(gaps.Name, $"{gaps.Owned} of {gaps.Issues}", Slot.Numbers(gaps.Missing));
        }

        run.Print(
            table,
            runs.SelectMany(
                gaps => gaps.Missing,
                (gaps, slot) =>
                {
                    var json = slot.ToJson();
                    json["seriesId"] = $"{gaps.SeriesId}";
                    return json;
                }
            ),
            runs.Count == 0 ? "No identified run fits that. `metasync sync` identifies books." : "Nothing is missing."
        );
        if (runs.Count(gaps => gaps.MayBePartial) is > 0 and var partial)
        {
            run.Screen.Note(
                $"The issue list of {partial.Of("series", "series")} may be held only in part. "
                    + "`metasync gaps --fetch` completes it, for about a request each."
            );
        }

        return (run.Get(_fetch) ? run.Stops.Report() : null) ?? ExitStatus.Done;
    }
}
