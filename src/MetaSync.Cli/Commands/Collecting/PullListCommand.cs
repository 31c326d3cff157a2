using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Collecting;

internal sealed class PullListCommand()
    : AccountCommand(
        "pull-list",
        "Bring the series that you follow and your Metron pull list into step",
        "pull-list --dry-run",
        "pull-list --yes"
    )
{
    protected override Task<AccountPlan> PlanAsync(
        Invocation run,
        CatalogStore store,
        AccountPlanner planner,
        CancellationToken token
    ) => planner.PlanPullListAsync(token);
}
