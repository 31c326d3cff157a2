using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Reading;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;

namespace MetaSync.Cli.Commands.Reading;

internal sealed class BookmarkCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("BOOK", isRequired: false);
    private readonly Option<int?> _page = new("--page") { Description = "The page, counted from 1", HelpName = "N" };
    private readonly Option<string> _note = new("--note") { Description = "What is there", HelpName = "TEXT" };
    private readonly Option<bool> _remove = Flag("--remove", "Take that page's bookmark away");

    public BookmarkCommand()
        : base(
            "bookmark",
            "Set, remove or list bookmarks",
            "bookmark 42 --page 17 --note \"The map\"",
            "bookmark 42 --page 17 --remove",
            "bookmark series:saga"
        )
    {
        Add(_query);
        new Option[] { _page, _note, _remove }
            .ToList()
            .ForEach(Add);
    }

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, query) = (await run.OpenCatalogAsync(token), _query.Read(run));
        if (run.Get(_page) is { } page)
        {
            new Reader(store, run.Surroundings.Clock).Bookmark(
                Selection.Of(query).OneBook(store).Id,
                page,
                run.Get(_remove) ? null : run.Get(_note) ?? ""
            );
        }
        else if (run.Get(_remove) || run.Get(_note) is not null)
        {
            throw new UsageException("Say which page, as in `metasync bookmark 42 --page 17`.");
        }

        var (bookmarks, table) = (new ReadHistory(store).Bookmarks(query), new Table("ID", "BOOK", "PAGE", "NOTE"));
        bookmarks.ToList().ForEach(mark => table.Add(mark.BookId, mark.Label, mark.Page, mark.Note));
        run.Print(
            table,
            bookmarks.Select(mark => new JsonObject
            {
                ["id"] = $"{mark.BookId}",
                ["label"] = mark.Label,
                ["page"] = mark.Page,
                ["note"] = mark.Note,
            }),
            "There is no bookmark. `metasync bookmark BOOK --page N` sets one."
        );
        return ExitStatus.Done;
    }
}
