using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Collecting;

internal sealed class CollectionCommand : AccountCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false)
    {
        Description = "The books to add. With none, all",
    };

    public CollectionCommand()
        : base(
            "collection",
            "Add what you own to your Metron collection, and take in what is there",
            "collection --dry-run",
            "collection publisher:dc --yes"
        ) => Add(_query);

    protected override Task<AccountPlan> PlanAsync(
        Invocation run,
        CatalogStore store,
        AccountPlanner planner,
        CancellationToken token
    ) => planner.PlanCollectionAsync(_query.Read(run), token);
}
