using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands.Catalogs;

internal sealed class RemoveCatalogCommand : MetaSyncCommand
{
    private readonly Argument<string> _name = new("NAME") { Description = "The catalog" };

    public RemoveCatalogCommand()
        : base("remove", "Forget a catalog and its login; its books stay", "catalogs remove komga") => Add(_name);

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var removed = new OpdsCatalogs(run).Remove(run.Get(_name));
        run.Tell($"Removed {removed.Name}.", CatalogsCommands.ToJson(removed));
        return Task.FromResult(ExitStatus.Done);
    }
}
