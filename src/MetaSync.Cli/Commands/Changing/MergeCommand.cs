using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Editing;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class MergeCommand : PlanCommand
{
    private readonly Argument<string> _kept = new("BOOK") { Description = "The book that stays" };
    private readonly QueryArgument _others = new("OTHERS", isRequired: true);

    public MergeCommand()
        : base(
            "merge",
            "Make other books' files further formats of one book. No file is changed",
            "merge 42 43",
            "merge Dune.epub Dune.pdf"
        )
    {
        Add(_kept);
        Add(_others);
    }

    protected override bool RestsOnFiles => false;

    protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token) =>
        Task.FromResult(
            new Editor(store).PlanMerge(
                QueryArgument.Parse([run.Get(_kept)], isRequired: true),
                Selection.Require(store, _others.Read(run))
            )
        );
}
