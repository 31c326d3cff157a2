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
        var (path, books) = Open(run, run.Get(_file));
        try
        {
            return Task.FromResult(new RestorePlanner(store).Plan(Read(books)));
        }
        catch (UsageException error) when (!error.Message.StartsWith(path, StringComparison.Ordinal))
        {
            throw new UsageException($"{path}: {error.Message}", error);
        }
    }

    /// <summary>A large export is read a line at a time, so it must be as it was printed.</summary>
    private static (string Name, IEnumerable<JsonNode?> Books) Open(Invocation run, string path)
    {
        if (File.Exists(path) && new FileInfo(path).Length > Limits.ListBytes)
        {
            return (path, JsonLines.ReadLarge(path));
        }

        var (name, text) = IdTable.Read(run, path);
        return (name, JsonLines.Read(name, text));
    }

    private static IEnumerable<JsonNode> Read(IEnumerable<JsonNode?> books) =>
        !books.Any()
            ? throw new UsageException("It holds no book.")
            : books.Select(
                (book, index) =>
                    (book as JsonObject)?[Decisions]
                    ?? throw new UsageException($"Book {index + 1} has no \"{Decisions}\", so this is no JSON export.")
            );
}
