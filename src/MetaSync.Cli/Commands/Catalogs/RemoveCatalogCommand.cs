using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Hosting.Sources;

namespace MetaSync.Cli.Commands.Catalogs;

internal sealed class RemoveCatalogCommand : MetaSyncCommand
{
    private readonly Argument<string> _name = new("NAME") { Description = "The catalog" };

    public RemoveCatalogCommand()
        : base("remove", "Forget a catalog and its login; its books stay", "catalogs remove komga") => Add(_name);

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var removed = new OpdsCatalogs(run).Remove(run.Get(_name));
        if (run.WantsJson)
        {
            run.Screen.Json(CatalogsCommands.ToJson(removed));
        }

        run.Screen.Note($"Removed {removed.Name}.");
        return Task.FromResult(ExitStatus.Done);
    }
}
