using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Organizing;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class ImportCommand : PlanCommand
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Files, or folders of them, outside the library",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> _root = new("--root")
    {
        Description = "The root to import into, if there are several",
        HelpName = "DIR",
    };
    private readonly Option<bool> _move = Flag("--move", "Move the files, and do not copy them");
    private readonly TemplateOption _template = new();

    public ImportCommand()
        : base(
            "import",
            "Copy or move new files into a root, by a template",
            "import ~/Downloads/*.cbz",
            "import ~/Downloads --move --root ~/Comics"
        )
    {
        Add(_files);
        Add(_root);
        Add(_move);
        Add(_template);
    }

    public override string Guide => $"{TemplateOption.Guide}\n{base.Guide}";

    protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token) =>
        Task.FromResult(
            new Organizer(store, _template.Read(run)).PlanImport(run.Get(_files), run.Get(_root), run.Get(_move))
        );
}
