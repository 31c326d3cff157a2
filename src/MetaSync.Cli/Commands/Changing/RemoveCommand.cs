using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class RemoveCommand : PlanCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: true);

    public RemoveCommand()
        : base("remove", "Move books to MetaSync's trash", "remove 42", "remove \"Saga 012.cbr\"") => Add(_query);

    protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var query = _query.Read(run);
        return Task.FromResult(
            new Trash(store).PlanRemoval(Selection.Require(store, query)) is { Items.Count: > 0 } plan
                ? plan
                : throw new Core.UsageException(
                    "A book that is some pages of a file has no file to remove. Undo its `split`."
                )
        );
    }
}
