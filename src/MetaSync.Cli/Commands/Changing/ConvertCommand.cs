using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Organizing;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Core;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class ConvertCommand : PlanCommand
{
    private readonly QueryArgument _books = new("BOOK", isRequired: false)
    {
        Description = "Ids, a query, or any paths. With none, every CBR, CB7 and CBT",
    };
    private readonly Option<string> _to = new("--to")
    {
        Description = "The format to make",
        HelpName = "cbz",
        Required = true,
    };
    private readonly Option<string> _out = new("--out")
    {
        Description = "Put the new files here, and not beside the old",
        HelpName = "DIR",
    };
    private readonly Option<bool> _remove = Flag(
        "--remove-original",
        "Move each original to the trash, once its CBZ is checked"
    );

    public ConvertCommand()
        : base(
            "convert",
            "Make CBZ files, which can be tagged. The originals are kept",
            "convert --to cbz",
            "convert series:saga --to cbz --remove-original"
        )
    {
        Add(_books);
        Add(_to);
        Add(_out);
        Add(_remove);
    }

    protected override async Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        if (run.Get(_to)?.TrimStart('.').ToLowerInvariant() is not "cbz")
        {
            throw new UsageException($"--to {run.Get(_to)}: the format must be cbz.");
        }

        var (query, folder) = (
            _books.Read(run),
            run.Get(_out) is { Length: > 0 } named ? Path.GetFullPath(named) : null
        );
        await RescanAsync(run, store, token);
        return new Converter(store, new(folder, run.Get(_remove))).Plan(
            query.Terms is [Core.Querying.Term.Under] ? query : Found(store, query)
        );
    }
}
