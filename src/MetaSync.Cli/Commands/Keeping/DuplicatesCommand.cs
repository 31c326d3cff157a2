using System.Text.Json.Nodes;
using MetaSync.Catalog.Checking;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands.Keeping;

internal sealed class DuplicatesCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);

    public DuplicatesCommand()
        : base(
            "duplicates",
            "Find the same pages, or the same issue, in several files",
            "duplicates",
            "duplicates publisher:dc --json"
        ) => Add(_query);

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var sets = new Duplicates(await run.OpenCatalogAsync(token)).Find(_query.Read(run));
        var table = new Table("SAME", "ID", "PAGES", "BYTES", "FILE", "") { MayCut = false };
        foreach (var set in run.WantsJson ? [] : sets)
        {
            foreach (var (index, book) in set.Books.Index())
            {
                table.Add(
                    index == 0 ? Likeness(set) : "",
                    book.Id,
                    book.Pages,
                    book.Size,
                    book.Path,
                    index == 0 ? $"better: {set.Reason}" : ""
                );
            }
        }

        run.Print(table, sets.Select(ToJson), "There are no duplicates.");
        return ExitStatus.Done;
    }

    private static string Likeness(DuplicateSet set) => set.HaveSamePages ? "pages" : "issue";

    private static JsonObject ToJson(DuplicateSet set) =>
        new()
        {
            ["same"] = Likeness(set),
            ["betterId"] = $"{set.Books[0].Id}",
            ["reason"] = set.Reason,
            ["books"] = JsonShapes.Array(set.Books, JsonShapes.ToJson),
        };
}
