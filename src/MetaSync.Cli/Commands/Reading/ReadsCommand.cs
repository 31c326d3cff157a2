using System.Text.Json.Nodes;
using MetaSync.Catalog.Reading;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands.Reading;

internal sealed class ReadsCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);

    public ReadsCommand()
        : base("reads", "List your reads, or import them", "reads", "reads series:saga")
    {
        Add(_query);
        Add(new ImportReadsCommand());
    }

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var reads = new ReadHistory(await run.OpenCatalogAsync(token)).Reads(_query.Read(run));
        run.Print(
            reads,
            new("DATE", "ID", "BOOK", "FROM"),
            read => [Words.Day(read.At, run.Surroundings.Clock), read.BookId, read.Label, read.Origin],
            ToJson,
            "There is no read. `metasync read BOOK` records one, and `metasync reads import` brings them in."
        );
        return ExitStatus.Done;
    }

    private static JsonObject ToJson(PastRead read) =>
        new()
        {
            ["readAt"] = JsonShapes.Time(read.At),
            ["book"] = read.BookId is { } book ? $"{book}" : null,
            ["issue"] = read.Issue?.ToString(),
            ["label"] = read.Label,
            ["origin"] = read.Origin,
        };
}
