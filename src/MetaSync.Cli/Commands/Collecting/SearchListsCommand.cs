using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Lists;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands.Collecting;

internal sealed class SearchListsCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _words = new("NAME")
    {
        Description = "A part of the name",
        Arity = ArgumentArity.OneOrMore,
    };

    public SearchListsCommand()
        : base("search", "Find reading lists and story arcs at Metron, to import", "lists search secret wars") =>
        Add(_words);

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var found = await new ListFetcher(run.Sources.Ready).SearchAsync(string.Join(' ', run.Get(_words)), token);
        var table = new Table("ID", "NAME");
        found.ToList().ForEach(list => table.Add(list.Id, list.Name));
        run.Print(
            table,
            found.Select(list => new JsonObject { ["id"] = $"{list.Id}", ["name"] = list.Name }),
            "No list or arc has that in its name."
        );
        return ExitStatus.Done;
    }
}
