using System.Text.Json.Nodes;
using MetaSync.Catalog.Matching;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands;

internal sealed class ReviewCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);

    public ReviewCommand()
        : base(
            "review",
            "Settle doubtful books, a whole run with one answer",
            "review",
            "review batman",
            "review --json"
        ) => Add(_query);

    public override string Guide => $"{ReviewPrompt.Keys}\nWith --json the runs are listed, and nothing is asked.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var query = _query.Read(run);
        var store = await run.OpenCatalogAsync(token);
        if (!run.WantsJson)
        {
            await new ReviewPrompt(run, store).RunAsync(query, token);
            return ExitStatus.Done;
        }

        foreach (var doubtful in new DoubtfulRuns(store).List(query))
        {
            run.Screen.Json(
                new()
                {
                    ["series"] = doubtful.Title,
                    ["folder"] = doubtful.Folder,
                    ["bookIds"] = doubtful.Books.Select(book => $"{book.Id}").ToJson(),
                    ["candidates"] = JsonShapes.Array(doubtful.Options, option => new JsonObject
                    {
                        ["id"] = $"{option.Id}",
                        ["label"] = option.Label,
                        ["bookIds"] = option.Books.Select(id => $"{id}").ToJson(),
                        ["score"] = option.Evidence.Sum(evidence => evidence.Points),
                        ["evidence"] = option.Evidence.ToJson(),
                    }),
                }
            );
        }

        return ExitStatus.Done;
    }
}
