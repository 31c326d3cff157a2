using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Linking;

namespace MetaSync.Cli.Commands.Linking;

internal sealed class UnlinkCommand : PlanCommand
{
    private readonly Argument<string[]> _ids = new("ID") { Description = "Two ids or addresses", Arity = new(2, 2) };
    private readonly Option<bool> _forget = Flag(
        "--forget",
        "Only forget what you decided of them, and leave it to the sources"
    );

    public UnlinkCommand()
        : base(
            "unlink",
            "Say that two ids do not name the same thing",
            "unlink metron:6730 comicvine:319367",
            "unlink metron:6730 comicvine:319367 --forget"
        )
    {
        Add(_ids);
        Add(_forget);
    }

    public override string Guide => "No source links them again. `metasync undo` takes it back.";

    protected override bool RestsOnFiles => false;

    protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var (one, other, decisions) = (
            TypedId.Read(run.Get(_ids)[0]),
            TypedId.Read(run.Get(_ids)[1]),
            new LinkDecisions(store)
        );
        return Task.FromResult(run.Get(_forget) ? decisions.PlanForget(one, other) : decisions.PlanUnlink(one, other));
    }
}
