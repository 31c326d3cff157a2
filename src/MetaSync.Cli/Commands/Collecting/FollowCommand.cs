using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Collecting;
using MetaSync.Cli.Commands.Making;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands.Collecting;

internal sealed class FollowCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _series = new("SERIES")
    {
        Description = "Series' ids, works' addresses, or books whose series are meant. With none, it lists them",
    };
    private readonly Option<bool> _stop = Flag("--stop", "Stop following them");

    private readonly Option<string> _out = new("--out")
    {
        Description = "The folder for a work from a site that is not saved yet; by default this one",
        HelpName = "DIR",
    };

    public FollowCommand()
        : base(
            "follow",
            "Follow series for `upcoming`, or works on sites, whose new chapters `sync` saves",
            "follow series:saga",
            "follow metron:series:916",
            "follow https://example.org/story --out ~/Books",
            "follow saga --stop"
        )
    {
        Add(_series);
        Add(_stop);
        Add(_out);
    }

    public override string Guide =>
        "Each one's issues are listed once. `metasync pull-list` exchanges them with Metron.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, words) = (await run.OpenCatalogAsync(token), run.Get(_series) ?? []);
        var following = new Following(store);
        var works = new FollowedWorks(run, store);
        if (await works.SetAsync(words, !run.Get(_stop), run.Get(_out), token) is { } status)
        {
            return status;
        }

        if (words.Length > 0 || run.Get(_stop))
        {
            var ids = Array.ConvertAll(words, word => word.Contains(':') ? TypedId.TryRead(word) : null);
            var series =
                ids.Length > 0 && Array.TrueForAll(ids, id => id?.Kind is IdKind.Series)
                    ? [.. ids.OfType<ExternalId>()]
                    : following.SeriesOf(QueryArgument.Parse(words, isRequired: true));
            var changed = following.Set(series, isFollowed: !run.Get(_stop));
            if (!run.Get(_stop))
            {
                await SourceJob.RunAsync(
                    run,
                    wait: false,
                    () => new MirrorKeeper(store, run.Sources.Ready).ListAsync(changed, token),
                    token
                );
                RefuseUnknown(following, changed);
            }

            run.Screen.Note(
                $"{(run.Get(_stop) ? "Stopped following" : "Began to follow")} {changed.Count.Of("series", "series")}."
            );
        }

        var followed = following
            .List()
            .Select(item => (Id: $"{item.Id}", item.Label))
            .Concat(works.All.Select(work => (Id: work.Options.Address, Label: work.Title)))
            .ToList();
        var table = new Table("ID", "SERIES");
        followed.ForEach(item => table.Add(item.Id, item.Label));
        run.Print(
            table,
            followed.Select(item => new JsonObject { ["id"] = item.Id, ["name"] = item.Label }),
            "You follow no series. `metasync follow QUERY` follows those of some books."
        );
        return run.Sources.ReportStops() ?? ExitStatus.Done;
    }

    private static void RefuseUnknown(Following following, IReadOnlyList<ExternalId> series)
    {
        if (following.Unknown(series) is [_, ..] unknown)
        {
            following.Set(unknown, isFollowed: false);
            throw new UsageException(
                $"Nothing was found for {string.Join(", ", unknown)}. `metasync search TITLE` shows the ids there are."
            );
        }
    }
}
