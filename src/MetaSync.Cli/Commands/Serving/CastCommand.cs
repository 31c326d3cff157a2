using System.CommandLine;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Serving;
using MetaSync.Cli.Commands.Serving.Casting;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Server;
using MetaSync.Server.Casting;

namespace MetaSync.Cli.Commands.Serving;

internal sealed class CastCommand : MetaSyncCommand
{
    private readonly QueryArgument _book = new("BOOK", isRequired: false) { Description = "A book's id or path" };
    private readonly Option<string> _renderer = new("--renderer")
    {
        Description = "A renderer's name, host or description URL; by default the only one that is found",
        HelpName = "ADDRESS|NAME",
    };
    private readonly NumberOption _page = new("--page")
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
            "cast 42 --renderer \"Living room\" --page 1",
            "cast --list"
        )
    {
        Add(_book);
        new Option[] { _renderer, _page, _list }
            .ToList()
            .ForEach(Add);
    }

    public override string Guide => $"{PageKeys.OnTerminal}\nFrom a pipe: {PageKeys.OnPipe}";

    public override bool IsLive => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        try
        {
            return (run.Get(_list), run.Get(_book)) switch
            {
                (true, null or []) when run.Get(_renderer) is null && run.Get(_page) is null => await ListAsync(
                    run,
                    token
                ),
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
        run.Print(
            found,
            new("NAME", "URL") { MayCut = false },
            each => [each.Name, each.Address.AbsoluteUri],
            each => new() { ["name"] = each.Name, ["url"] = each.Address.AbsoluteUri },
            RendererFinder.NoneFound
        );
        return ExitStatus.Done;
    }

    private async Task<ExitStatus> CastAsync(Invocation run, string[] words, CancellationToken token)
    {
        var store = await run.OpenForReadsAsync(token);
        var row = Selection.Of(QueryArgument.Parse(words, isRequired: true)).OneBook(store);
        var shelves = ServerHost.ShelvesOf(run, store);
        var session = new CastSession(shelves, row, run.Get(_page));

        var renderer = await new RendererFinder(shelves.Host.Casting).FindAsync(run.Get(_renderer), token);
        ServerHost.WarnOfScrobbles(run, store);
        var (keys, status) = (new PageKeys(run.Surroundings, run.Screen, session.Book.Pages), ExitStatus.Done);
        await using var cast = await Cast.StartAsync(renderer, shelves.Host.Casting);
        run.Screen.Note($"Casting {row.Label()} to {renderer.Name}. {keys.Help}");
        try
        {
            for (int? next = session.First; next is { } page; next = await keys.AfterAsync(page, token))
            {
                try
                {
                    await ReportAsync(
                        run,
                        shelves,
                        session.Book,
                        page,
                        await session.TurnToAsync(cast, page, token),
                        token
                    );
                }
                catch (BookException error) when (error.Trouble is BookTrouble.Damaged)
                {
                    run.Screen.Note($"Page {page} is not shown. {error.Message}");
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

    private static async Task ReportAsync(
        Invocation run,
        Shelves shelves,
        OpenBook book,
        int page,
        bool finishes,
        CancellationToken token
    )
    {
        if (run.WantsJson)
        {
            run.Screen.Json(
                new()
                {
                    ["book"] = $"{book.Book}",
                    ["page"] = page,
                    ["pages"] = book.Pages,
                    ["recorded"] = finishes,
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
