using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Changing;

/// <summary>A command that makes a plan, which is then shown, agreed to and journaled.</summary>
internal abstract class PlanCommand : MetaSyncCommand
{
    private readonly Option<bool> _full = PlanJob.FullOption();

    protected PlanCommand(string name, string description, params string[] examples)
        : base(name, description, examples) => Add(_full);

    public override string Guide => PlanJob.Guide;

    protected override bool HasDryRun => true;

    /// <summary>
    /// A plan must rest on the files as they are now, with what other programs have done to them, so they are scanned
    /// first. False for a plan that is about decisions or the journal alone.
    /// </summary>
    protected virtual bool RestsOnFiles => true;

    protected abstract Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token);

    protected sealed override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var store = await run.OpenCatalogAsync(token);
        if (RestsOnFiles)
        {
            await run.Display.ShowAsync(() => new Scanner(store, run.Display).RescanAsync(token));
        }

        return await new PlanJob(run, store) { IsFull = run.Get(_full) }.RunAsync(
            await PlanAsync(run, store, token),
            token
        );
    }
}
