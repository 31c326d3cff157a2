using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class RemoveCommand : PlanCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: true);

    public RemoveCommand()
        : base("remove", "Move books to MetaSync's trash", "remove 42", "remove \"Saga 012.cbr\"") => Add(_query);

    protected override async Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var query = _query.Read(run);
        await RescanAsync(run, store, token);
        return new Trash(store).PlanRemoval(Found(store, query)) is { Items.Count: > 0 } plan
            ? plan
            : throw new Core.UsageException(
                "A book that is some pages of a file has no file to remove. Undo its `split`."
            );
    }
}
