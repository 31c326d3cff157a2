using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Linking;

namespace MetaSync.Cli.Commands.Linking;

internal sealed class LinkCommand : PlanCommand
{
    private readonly Argument<string[]> _ids = new("ID")
    {
        Description = "Two or more ids or addresses",
        Arity = new(2, 100),
    };

    public LinkCommand()
        : base(
            "link",
            "Say that ids of different databases name the same thing",
            "link metron:6730 comicvine:319366",
            "link metron:series:916 gcd:series:63051"
        ) => Add(_ids);

    public override string Guide => "Your word outranks every source's. `metasync undo` takes it back.";

    protected override bool RestsOnFiles => false;

    protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token) =>
        Task.FromResult(new LinkDecisions(store).PlanLink([.. run.Get(_ids).Select(text => TypedId.Read(text))]));
}
