using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class UndoCommand : PlanCommand
{
    private readonly QueryArgument _words = new("BATCH QUERY", isRequired: false)
    {
        Description = "A number from `metasync history`, and which of its books. Either may be left out",
    };

    public UndoCommand()
        : base(
            "undo",
            "Take back a batch of changes; by default the last",
            "undo",
            "undo 12",
            "undo series:saga",
            "undo 12 \"Saga 012.cbz\""
        ) => Add(_words);

    public override string Guide => "A file that has changed since is refused, and left as it is.";

    protected override bool RestsOnFiles => false;

    protected override async Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var words = run.Get(_words) ?? [];
        var batch = words.FirstOrDefault().AsInteger();
        var query = QueryArgument.Parse(batch is null ? words : words[1..], isRequired: false);
        return await new History(store).PlanUndoAsync(batch, query, run.Display, token);
    }
}
