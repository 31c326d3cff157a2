using System.CommandLine;
using MetaSync.Catalog.Reading;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;

namespace MetaSync.Cli.Commands.Reading;

internal sealed class BookmarkCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("BOOK", isRequired: false);
    private readonly NumberOption _page = new("--page") { Description = "The page, counted from 1", HelpName = "N" };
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

    protected override bool HasDryRun => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, query) = (await run.OpenCatalogAsync(token), _query.Read(run));
        if (run.Get(_page) is { } page)
        {
            new Reader(store, run.Surroundings.Clock) { IsTrial = run.IsDryRun }.Bookmark(
                Selection.Of(query).OneBook(store).Id,
                page,
                run.Get(_remove) ? null : run.Get(_note) ?? ""
            );
            if (run.IsDryRun)
            {
                run.Screen.Note(
                    $"Nothing was changed; page {page} would have {(run.Get(_remove) ? "no" : "a")} bookmark."
                );
            }
        }
        else if (run.Get(_remove) || run.Get(_note) is not null)
        {
            throw new UsageException("Say which page, as in `metasync bookmark 42 --page 17`.");
        }

        run.Print(
            new ReadHistory(store).Bookmarks(query),
            new("ID", "BOOK", "PAGE", "NOTE"),
            mark => [mark.BookId, mark.Label, mark.Page, mark.Note],
            mark =>
                new()
                {
                    ["book"] = $"{mark.BookId}",
                    ["label"] = mark.Label,
                    ["page"] = mark.Page,
                    ["note"] = mark.Note,
                },
            "There is no bookmark. `metasync bookmark BOOK --page N` sets one."
        );
        return ExitStatus.Done;
    }
}
