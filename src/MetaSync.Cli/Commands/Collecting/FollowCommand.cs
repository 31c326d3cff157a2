using System.CommandLine;
using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Commands.Making;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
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

    private readonly OutOption _out = new(
        "The folder for a work from a site that is not saved yet; by default this one"
    );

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
        var (list, following) = (new DownloadList(store), new Following(store));
        var areAddresses = words is not [] && Array.TrueForAll(words, IsWorksAddress);
        List<Download> works = [.. areAddresses ? words.SelectMany(list.From) : WorksOfBooks(list, words)];
        var status = ExitStatus.Done;
        if (areAddresses || works is not [])
        {
            status = await SetWorksAsync(
                run,
                store,
                works,
                words.Where(word => areAddresses && list.From(word) is []),
                token
            );
        }
        else if (words is not [] || run.Get(_stop))
        {
            await SetSeriesAsync(run, following, words, token);
        }

        run.Print(
            following
                .List()
                .Select(item => (Id: $"{item.Id}", item.Label))
                .Concat(list.Followed().Select(work => (Id: work.Options.Address, Label: work.Title))),
            new("ID", "SERIES"),
            item => [item.Id, item.Label],
            item => new() { ["id"] = item.Id, ["label"] = item.Label },
            "You follow no series. `metasync follow QUERY` follows those of some books."
        );
        return run.Stops.Report() ?? status;
    }

    /// <summary>The address of a database's page is a series' id.</summary>
    private static bool IsWorksAddress(string word) =>
        word.StartsWith("http", StringComparison.OrdinalIgnoreCase) && word.Contains("://") && IdIn(word) is null;

    private static ExternalId? IdIn(string word) => word.Contains(':') ? TypedId.TryRead(word) : null;

    private static IReadOnlyList<Download> WorksOfBooks(DownloadList list, string[] words) =>
        words is [] || words.Any(word => IdIn(word) is not null)
            ? []
            : list.Of(QueryArgument.Parse(words, isRequired: true));

    /// <param name="addresses">Those of works that are not saved yet.</param>
    private async Task<ExitStatus> SetWorksAsync(
        Invocation run,
        CatalogStore store,
        List<Download> works,
        IEnumerable<string> addresses,
        CancellationToken token
    )
    {
        if (run.Get(_stop))
        {
            works.ForEach(work => new DownloadList(store).Follow(work.Id, isFollowed: false));
            run.Screen.Note($"Stopped following {works.Count.Of("work")}.");
            return ExitStatus.Done;
        }

        var others = addresses.Select(address => new DownloadOptions(address, _out.OrHere(run))).ToList();
        var followed = await new DownloadJob(run, store) { IsAside = true }.RunAsync(downloads =>
            downloads.FollowAsync(works, others, token)
        );
        run.Screen.Note($"Following {followed.Count.Of("work")}. `metasync sync` saves new chapters.");
        return DownloadJob.StatusOf(followed);
    }

    private async Task SetSeriesAsync(Invocation run, Following following, string[] words, CancellationToken token)
    {
        var ids = Array.ConvertAll(words, IdIn);
        var series =
            ids is not [] && Array.TrueForAll(ids, id => id?.Kind is IdKind.Series)
                ? [.. ids.OfType<ExternalId>()]
                : following.SeriesOf(QueryArgument.Parse(words, isRequired: true));
        var changed = run.Get(_stop)
            ? following.Set(series, isFollowed: false)
            : await run.Display.ShowAsync(() => following.FollowAsync(series, run.Sources.Ready, token));
        run.Screen.Note(
            $"{(run.Get(_stop) ? "Stopped following" : "Began to follow")} {changed.Count.Of("series", "series")}."
        );
    }
}
