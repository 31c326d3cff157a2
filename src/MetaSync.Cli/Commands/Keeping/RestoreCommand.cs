using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Keeping;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Commands.Linking;
using MetaSync.Cli.Hosting;
using MetaSync.Core;

namespace MetaSync.Cli.Commands.Keeping;

internal sealed class RestoreCommand : PlanCommand
{
    /// <summary>The field of an exported book that holds what is restored.</summary>
    public const string Decisions = "decisions";

    private readonly Argument<string> _file = new("FILE")
    {
        Description = "What `metasync export` printed; - for standard input",
    };

    public RestoreCommand()
        : base("restore", "Take your matches and edits from an export into this catalog", "restore library.jsonl") =>
        Add(_file);

    public override string Guide =>
        "Scan the library first. Books are recognised by their pages, wherever they now lie.";

    protected override bool RestsOnFiles => false;

    protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var (path, text) = IdTable.Read(run, run.Get(_file));
        var books = JsonLines.Read(path, text);
        try
        {
            return Task.FromResult(new DecisionArchive(store).PlanRestore(Read(books)));
        }
        catch (UsageException error)
        {
            throw new UsageException($"{path}: {error.Message}", error);
        }
    }

    private static List<JsonNode> Read(List<JsonNode?> books) =>
        books.Count == 0
            ? throw new UsageException("It holds no book.")
            :
            [
                .. books.Select(
                    (book, index) =>
                        (book as JsonObject)?[Decisions]
                        ?? throw new UsageException(
                            $"Book {index + 1} has no \"{Decisions}\", so this is no JSON export."
                        )
                ),
            ];
}
