using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Converting;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Hosting;
using MetaSync.Core;

namespace MetaSync.Cli.Commands.Making;

internal sealed class ConvertCommand : PlanCommand
{
    private readonly QueryArgument _books = new("BOOK", isRequired: false)
    {
        Description = "Ids, a query, or any paths. With none, every CBR, CB7 and CBT",
    };
    private readonly FormatOption _to = new("The format to make", ConvertOptions.Formats) { Required = true };
    private readonly Option<string> _out = new("--out")
    {
        Description = "Put the new books here, and not beside the old",
        HelpName = "DIR",
    };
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

    protected override async Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var folder = run.Get(_out) is { Length: > 0 } named
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(named))
            : null;
        var options = new ConvertOptions(
            _to.Read(run)!.Value,
            File.Exists(folder)
                ? throw new UsageException($"--out {folder}: it is a file, and must be a folder.")
                : folder,
            run.Get(_remove)
        )
        {
            IsRightToLeft = _direction.IsRightToLeft(run),
        };
        var query = _books.Read(run);
        await RescanAsync(run, store, token);
        return new Converter(store, options, run.Settings.Writing, run.Press).Plan(
            query.Terms is [Core.Querying.Term.Under] ? query : Found(store, query)
        );
    }
}
