using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Querying;

namespace MetaSync.Cli.Commands.Changing;

/// <summary>A command that makes a plan, which is then shown, agreed to and journaled.</summary>
internal abstract class PlanCommand : MetaSyncCommand
{
    private readonly Option<bool> _full = Flag("--full", "Show every line of a long plan");

    protected PlanCommand(string name, string description, params string[] examples)
        : base(name, description, examples) => Add(_full);

    public override string Guide => PlanJob.Guide;

    protected override bool HasDryRun => true;

    protected abstract Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token);

    protected sealed override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var store = await run.OpenCatalogAsync(token);
        return await new PlanJob(run, store) { IsFull = run.Get(_full) }.RunAsync(
            await PlanAsync(run, store, token),
            token
        );
    }

    /// <summary>A plan must rest on the files as they are now, with what other programs have done to them.</summary>
    protected static async Task RescanAsync(Invocation run, CatalogStore store, CancellationToken token) =>
        await run.Display.ShowAsync(() => new Scanner(store, run.Display).RescanAsync(token));

    /// <summary>A query that finds nothing is more likely a slip than a wish to do nothing.</summary>
    public static Query Found(CatalogStore store, Query query) =>
        new Shelf(store).List(query).Any() ? query
        : query.Terms.Count > 0 ? throw Catalog.Matching.Decisions.NoSuchBook()
        : throw new Core.UsageException("The catalog is empty. Fill it, as in `metasync sync ~/Comics`.");
}
