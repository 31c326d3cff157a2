using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Browsing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands;

internal sealed class MirrorCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _ids = new("ID")
    {
        Description = "Series or publishers. With none, those that are mirrored already",
    };
    private readonly Option<bool> _list = Flag(
        "--list",
        "Ask nothing, and list what is mirrored, a publisher's series or a series' issues"
    );
    private readonly Option<bool> _stop = Flag("--stop", "Stop keeping them current");
    private readonly Option<bool> _details = Flag("--details", "Fetch each issue in full too, at up to a request each");
    private readonly Option<bool> _wait = SourceJob.WaitOption();

    public MirrorCommand()
        : base(
            "mirror",
            "Keep series or publishers in the catalog without files, to browse offline",
            "mirror metron:series:916 metron:publisher:4",
            "mirror --list metron:series:916",
            "mirror"
        )
    {
        Add(_ids);
        new[] { _list, _stop, _details, _wait }.ToList().ForEach(Add);
    }

    public override string Guide =>
        "It can be stopped at any time, and `sync` keeps it current too. `search --offline` searches it.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        List<ExternalId> ids = [.. (run.Get(_ids) ?? []).Select(text => TypedId.Read(text))];
        var store = await run.OpenCatalogAsync(token);
        var (keeper, held) = (new MirrorKeeper(store, run.Sources.Ready), new HeldSeries(store));
        if (run.Get(_list) && ids.Count > 0)
        {
            ids.ForEach(id => List(run, held, id));
            return ExitStatus.Done;
        }

        if (run.Get(_stop))
        {
            Remove(keeper, ids);
        }
        else if (!run.Get(_list))
        {
            foreach (var id in ids)
            {
                await keeper.AddAsync(id, token);
            }

            var began = run.Surroundings.Clock.GetUtcNow();
            await SourceJob.RunAsync(
                run,
                run.Get(_wait),
                () => keeper.UpdateAsync(began, run.Get(_details), token),
                token
            );
        }

        Print(run, held.Mirrors());
        return run.Stops.Report(everyOneCounts: true) ?? ExitStatus.Done;
    }

    private static void Remove(MirrorKeeper keeper, List<ExternalId> ids)
    {
        if (ids.FindAll(id => !keeper.Remove(id)) is var absent && (absent.Count > 0 || ids.Count == 0))
        {
            throw new UsageException(
                $"{(absent is [var id, ..] ? $"{id} is not mirrored" : "Say which to stop")}. "
                    + "`metasync mirror --list` shows what is."
            );
        }
    }

    private static void List(Invocation run, HeldSeries held, ExternalId id)
    {
        var rows = held.IssuesOf(id) is [_, ..] issues ? issues : held.SeriesOf(id);
        run.PrintRecords(rows, ofIssues: rows is [{ Issue: not null }, ..]);
        run.Screen.Note(
            rows.Count == 0
                ? $"The catalog holds nothing under {id}. `metasync mirror {id}` fetches it."
                : run.Sources.Credits([id.Source])
        );
    }

    private static void Print(Invocation run, IReadOnlyList<Mirrored> mirrors) =>
        run.Print(
            mirrors,
            new("ID", "NAME", "SERIES", "ISSUES"),
            mirror => [mirror.Id, mirror.Name, mirror.Series, mirror.Issues],
            ToJson,
            "Nothing is mirrored. Choose something, as in `metasync mirror metron:series:916`."
        );

    private static JsonObject ToJson(Mirrored mirror) =>
        new()
        {
            ["id"] = $"{mirror.Id}",
            ["kind"] = mirror.Id.Kind.Name(),
            ["name"] = mirror.Name,
            ["seriesCount"] = mirror.Series,
            ["issueCount"] = mirror.Issues,
        };
}
