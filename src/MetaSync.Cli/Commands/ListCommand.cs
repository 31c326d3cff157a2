using MetaSync.Catalog.Showing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands;

internal sealed class ListCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);

    public ListCommand()
        : base(
            "ls",
            "List books",
            "ls",
            "ls batman year:1986..1990 publisher:dc sort:-year",
            "ls status:review --json"
        ) => Add(_query);

    public override string Guide => QueryArgument.Guide;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var query = _query.Read(run);
        if (run.PrintBooks(new Shelf(await run.OpenCatalogAsync(token)).List(query)) == 0)
        {
            run.Screen.Note(
                query.Terms.Count == 0
                    ? "The catalog is empty. Fill it with `metasync sync DIR`."
                    : "No book fits that."
            );
        }

        return ExitStatus.Done;
    }
}
