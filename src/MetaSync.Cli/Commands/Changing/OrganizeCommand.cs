using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Organizing;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class OrganizeCommand : PlanCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);
    private readonly TemplateOption _template = new();

    public OrganizeCommand()
        : base(
            "organize",
            "Rename and move files within their roots, by a template",
            "organize --dry-run",
            "organize status:matched --template publisher"
        )
    {
        Add(_query);
        Add(_template);
    }

    public override string Guide => $"{TemplateOption.Guide}\n{base.Guide}";

    protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var (query, template) = (_query.Read(run), _template.Read(run));
        return Task.FromResult(new Organizer(store, template).Plan(Selection.Require(store, query)));
    }
}
