using System.CommandLine;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Showing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Querying;

namespace MetaSync.Cli.Commands;

internal sealed class IgnoreCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: true);
    private readonly Option<bool> _stop = Flag("--stop", "Stop ignoring them");

    public IgnoreCommand()
        : base(
            "ignore",
            "Never ask or warn about these books",
            "ignore ~/Comics/Sketches",
            "ignore status:unreadable",
            "ignore 42 --stop"
        )
    {
        Add(_query);
        Add(_stop);
    }

    public override string Guide => QueryArgument.Guide;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var store = await run.OpenCatalogAsync(token);
        var decisions = new Decisions(store, run.Surroundings.Clock);
        var changed = run.Get(_stop) ? decisions.StopIgnoring(_query.Read(run)) : decisions.Ignore(_query.Read(run));
        if (run.PrintBooks(new Shelf(store).List(Query.OfBooks(changed))) == 0)
        {
            run.Screen.Note(run.Get(_stop) ? "You had not ignored any of them." : "They are ignored already.");
        }

        return ExitStatus.Done;
    }
}
