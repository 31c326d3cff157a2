using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Converting;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Making;

internal sealed class ConvertCommand : PlanCommand
{
    private readonly QueryArgument _books = new("BOOK", isRequired: false)
    {
        Description = "Ids, a query, or any paths. With none, every CBR, CB7 and CBT",
    };
    private readonly FormatOption _to = new("The format to make", ConvertOptions.Formats) { Required = true };
    private readonly OutOption _out = new("Put the new books here, and not beside the old");
    private readonly DirectionOption _direction = new();
    private readonly Option<bool> _remove = Flag(
        "--remove-original",
        "Move each original to the trash, once the new book is checked"
    );

    public ConvertCommand()
        : base(
            "convert",
            "Make books in another format. The originals are kept",
            "convert --to cbz --remove-original",
            "convert series:saga --to epub --out ~/Tablet",
            "convert scans/ --to pdf"
        )
    {
        Add(_books);
        Add(_to);
        Add(_out);
        Add(_direction);
        Add(_remove);
    }

    protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var options = new ConvertOptions(_to.Read(run)!.Value, _out.Read(run), run.Get(_remove))
        {
            IsRightToLeft = _direction.IsRightToLeft(run),
        };
        var query = _books.Read(run);
        return Task.FromResult(
            new Converter(store, options, run.Settings.Writing, run.Press).Plan(
                query.Terms is [Core.Querying.Term.Under] ? query : Selection.Require(store, query)
            )
        );
    }
}
