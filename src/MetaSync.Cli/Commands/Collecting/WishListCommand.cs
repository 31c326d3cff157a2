using System.CommandLine;
using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands.Collecting;

internal sealed class WishListCommand : AccountCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false)
    {
        Description = "The books whose runs --gaps is about. With none, all",
    };
    private readonly Option<bool> _gaps = Flag("--gaps", "Wish for the issues that `metasync gaps` shows");
    private readonly Option<bool> _inside = GapsCommand.InsideOption();
    private readonly Option<string[]> _add = new("--add") { Description = "Wish for this issue", HelpName = "ID" };
    private readonly Option<string[]> _remove = new("--remove")
    {
        Description = "Wish for this issue no longer",
        HelpName = "ID",
    };

    public WishListCommand()
        : base(
            "wish-list",
            "Wish for gaps at Metron, take in your wishes, and tick off what you now own",
            "wish-list",
            "wish-list --gaps series:saga",
            "wish-list --add metron:6730"
        )
    {
        Add(_query);
        new Option[] { _gaps, _inside, _add, _remove }
            .ToList()
            .ForEach(Add);
    }

    protected override Task<AccountPlan> PlanAsync(
        Invocation run,
        CatalogStore store,
        AccountPlanner planner,
        CancellationToken token
    )
    {
        var query = _query.Read(run);
        var gaps =
            run.Get(_gaps) ? new Advisor(store, run.Surroundings.Clock).Gaps(query, run.Get(_inside))
            : query.Terms.Count > 0 || run.Get(_inside)
                ? throw new UsageException("A query and --inside go with --gaps.")
            : [];
        var missing = gaps.SelectMany(each => each.Missing).Where(slot => slot.Entry.IssueIds().Any());
        return planner.PlanWishListAsync(
            [
                .. missing.Select(slot => (slot.Entry.IssueIds().First(), (string?)slot.Label)),
                .. Issues(run, _add).Select(id => (id, (string?)null)),
            ],
            Issues(run, _remove),
            token
        );
    }

    private static List<ExternalId> Issues(Invocation run, Option<string[]> option) =>
        [.. (run.Get(option) ?? []).Select(TypedId.ReadIssue)];
}
