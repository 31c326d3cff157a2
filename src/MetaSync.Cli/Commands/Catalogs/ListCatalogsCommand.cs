using MetaSync.Cli.Hosting;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands.Catalogs;

internal sealed class ListCatalogsCommand() : MetaSyncCommand("list", "List your catalogs", "catalogs list")
{
    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var catalogs = new OpdsCatalogs(run).List();
        run.Print(
            catalogs,
            new("NAME", "URL", "USER") { MayCut = false },
            catalog => [catalog.Name, catalog.Address, catalog.User],
            CatalogsCommands.ToJson
        );
        if (catalogs is [])
        {
            run.Screen.Note("There is no catalog yet. Add one with `metasync catalogs add NAME URL`.");
        }

        return Task.FromResult(ExitStatus.Done);
    }
}
