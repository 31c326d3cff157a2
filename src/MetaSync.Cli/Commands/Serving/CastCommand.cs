using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Serving;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Commands.Serving.Casting;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;
using MetaSync.Server;
using MetaSync.Server.Casting;

namespace MetaSync.Cli.Commands.Serving;

internal sealed class CastCommand : MetaSyncCommand
{
    private readonly QueryArgument _book = new("BOOK", isRequired: false) { Description = "A book's id or path" };
    private readonly Option<string> _to = new("--to")
    {
        Description = "A renderer's name, host or description URL; by default the only one that is found",
        HelpName = "ADDRESS|NAME",
    };
    private readonly Option<int?> _page = new("--page")
    {
        Description = "The page to begin at; by default where you were",
        HelpName = "N",
    };
    private readonly Option<bool> _list = Flag("--list", "List the renderers that are found, and end");

    public CastCommand()
        : base(
            "cast",
            "Show a book's pages on a television or another DLNA renderer",
            "cast 42",
            "cast 42 --to \"Living room\" --page 1",
            "cast --list"
        )
    {
        Add(_book);
        new Option[] { _to, _page, _list }
            .ToList()
            .ForEach(Add);
    }

    public override string Guide => $"{PageKeys.OnTerminal}\nFrom a pipe: {PageKeys.OnPipe}";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        try
        {
            return (run.Get(_list), run.Get(_book)) switch
            {
                (true, null or []) when run.Get(_to) is null && run.Get(_page) is null => await ListAsync(run, token),
                (false, [_, ..] words) => await CastAsync(run, words, token),
                _ => throw new UsageException("Give a book, as in `metasync cast 42`, or --list alone."),
            };
        }
        catch (Exception error) when (error is CastException or BookException)
        {
            run.Screen.Note(error.Message);
            return error is CastException { Trouble: CastTrouble.Away } ? ExitStatus.Paused : ExitStatus.Failed;
        }
    }

    private static async Task<ExitStatus> ListAsync(Invocation run, CancellationToken token)
    {
        var found = await new RendererFinder(ServerHost.CastingOf(run)).DiscoverAsync(token);
        var table = new Table("NAME", "ADDRESS") { MayCut = false };
        found.ForEach(each => table.Add(each.Name, each.Address.AbsoluteUri));
        run.Print(
            table,
            found.Select(each => new JsonObject { ["name"] = each.Name, ["address"] = each.Address.AbsoluteUri }),
            RendererFinder.NoneFound
        );
        return ExitStatus.Done;
    }

    private async Task<ExitStatus> CastAsync(Invocation run, string[] words, CancellationToken token)
    {
        var store = await run.OpenForReadsAsync(token);
        var row = Selection.Of(QueryArgument.Parse(words, isRequired: true)).OneBook(store);
        var shelves = ServerHost.ShelvesOf(run, store);
        var book = Slide.Open(shelves, row.Id);
        var place = new ReadHistory(store).Progress(row.Id);
        var first = run.Get(_page) ?? (place is { IsFinished: false } ? Math.Min(place.Page, book.Pages) : 1);
        if (first < 1 || first > book.Pages)
        {
            throw new UsageException($"{row.Label()} has {book.Pages.Of("page")}, and no page {first}.");
        }

        var renderer = await new RendererFinder(shelves.Host.Casting).FindAsync(run.Get(_to), token);
        if (new TrackerList(store).OwesWarning)
        {
            run.Screen.Note($"A book that you finish is scrobbled to Metron. {TrackerList.Warning}");
        }

        var (keys, status) = (new PageKeys(run.Surroundings, run.Screen, book.Pages), ExitStatus.Done);
        await using var cast = await Cast.StartAsync(renderer, shelves.Host.Casting);
        run.Screen.Note($"Casting {row.Label()} to {renderer.Name}. {keys.Help}");
        try
        {
            // A look at the cover of a finished book does not begin it again.
            var isGlancing = place?.IsFinished ?? row.Read;
            for (int? next = first; next is { } page; next = await keys.AfterAsync(page, token))
            {
                isGlancing &= page == 1;
                if (await ShowAsync(run, shelves, cast, book, page, token))
                {
                    await TurnAsync(run, shelves, book, page, isGlancing, token);
                }
                else
                {
                    status = ExitStatus.SomeFilesFailed;
                }
            }
        }
        catch (OperationCanceledException) when (token.IsCancellationRequested)
        {
            // Ctrl-C is as good an end as q.
        }

        run.Screen.Note("Stopped casting.");
        return status;
    }

    /// <returns>False for a damaged page, which can be leafed past.</returns>
    private static async Task<bool> ShowAsync(
        Invocation run,
        Shelves shelves,
        Cast cast,
        OpenBook book,
        int page,
        CancellationToken token
    )
    {
        try
        {
            await cast.ShowAsync(await Slide.OfAsync(shelves, book.Book, page, token), token);
        }
        catch (BookException error) when (error.Trouble is BookTrouble.Damaged)
        {
            run.Screen.Note($"Page {page} is not shown. {error.Message}");
            return false;
        }

        return true;
    }

    private static async Task TurnAsync(
        Invocation run,
        Shelves shelves,
        OpenBook book,
        int page,
        bool isGlancing,
        CancellationToken token
    )
    {
        var finishes =
            !isGlancing
            && new Reader(shelves.Store, shelves.Clock).TurnTo(book.Book, page, ReadDate.Today(shelves.Clock));
        if (run.WantsJson)
        {
            run.Screen.Json(
                new()
                {
                    ["id"] = $"{book.Book}",
                    ["page"] = page,
                    ["pages"] = book.Pages,
                    ["read"] = finishes,
                }
            );
        }
        else
        {
            run.Screen.Line($"Page {page} of {book.Pages}{(finishes ? ". The book is read." : "")}");
        }

        await run.Surroundings.Out.FlushAsync(token);
        if (finishes)
        {
            await shelves.Host.SendReadsAsync(token);
        }
    }
}
