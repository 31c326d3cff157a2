using System.CommandLine;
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
        run.Print(
            found,
            new("ID", "NAME"),
            list => [list.Id, list.Name],
            list => new() { ["id"] = $"{list.Id}", ["name"] = list.Name },
            "No list or arc has that in its name."
        );
        return ExitStatus.Done;
    }
}
