using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Opds;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Opds;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Catalogs;

internal sealed class GetFromCatalogCommand : FeedCommand
{
    private readonly Option<bool> _all = Flag("--all", "Take every book of the feed, on all its pages");
    private readonly OutOption _out = new();
    private readonly Option<string> _format = new("--to", "--format")
    {
        Description = $"Prefer this one. The usual order is {string.Join(", ", OpdsFile.Formats)}",
        HelpName = "FORMAT",
    };

    public GetFromCatalogCommand()
        : base(
            "get",
            "Download books from a catalog",
            "catalogs get komga \"All series\" \"Tin Harbor\" --all --out ~/Comics",
            "catalogs get komga \"Latest books\" 1 4 5",
            "catalogs get calibre --search \"time machine\" 1 --to pdf"
        )
    {
        _format.AcceptOnlyFromAmong([.. OpdsFile.Formats]);
        Add(_all);
        Add(_out);
        Add(_format);
    }

    public override string Guide =>
        """
            The last entries name the books, as `catalogs browse` lists them. A book that is there is left alone.
            Exit status: 0 done, 1 failed, 2 wrong usage or login, 3 some books failed, 75 run it again later.
            """;

    protected override bool HasDryRun => true;

    protected override async Task<ExitStatus> RunAsync(
        Invocation run,
        IOpdsCatalog catalog,
        OpdsFeed feed,
        IReadOnlyList<OpdsEntry> books,
        CancellationToken token
    )
    {
        if (books is [])
        {
            books = await BooksOfAsync(new(catalog), feed, run.Get(_all), token);
        }
        else if (run.Get(_all))
        {
            throw new UsageException($"--all takes a feed, and \"{books[0].Title}\" is a book.");
        }

        if (run.IsDryRun)
        {
            run.Print(books, new("TITLE"), book => [book.Title], book => ToJson(book.Title));
            run.Screen.Note($"Nothing was saved. That is {books.Count.Of("book")} for {_out.OrHere(run)}.");
            return ExitStatus.Done;
        }

        var fetcher = new BookFetcher(
            catalog,
            await run.OpenCatalogAsync(token),
            run.Display,
            _out.OrHere(run),
            run.Get(_format)
        );
        try
        {
            await run.Display.ShowAsync(() => fetcher.FetchAsync(books, token));
        }
        finally
        {
            fetcher.Results.ToList().ForEach(book => Print(run, book));
        }

        return fetcher.Results.Where(book => book.Failure is not null).ToList() switch
        {
            [] => ExitStatus.Done,
            var failed when failed.Count < fetcher.Results.Count => ExitStatus.SomeFilesFailed,
            var failed => failed.Max(book => book.Failure!.Trouble.ToExitStatus()),
        };
    }

    /// <summary>A feed of one book needs no <c>--all</c>.</summary>
    private static async Task<List<OpdsEntry>> BooksOfAsync(
        FeedWalk walk,
        OpdsFeed feed,
        bool all,
        CancellationToken token
    )
    {
        while (all && feed.Next is not null)
        {
            feed = await walk.MoreAsync(feed, token);
        }

        var books = feed.Entries.Where(entry => entry.IsBook).ToList();
        return books is []
                ? throw new UsageException($"\"{feed.Title}\" lists no book. `metasync catalogs browse` shows the way.")
            : all || (books is [_] && feed.Next is null) ? books
            : throw new UsageException(
                $"\"{feed.Title}\" lists {books.Count.Of("book")}{(feed.Next is null ? "" : " and more")}. "
                    + "Name those that you want, or pass --all."
            );
    }

    /// <param name="fetched">Null in a dry run.</param>
    private static JsonObject ToJson(string title, FetchedBook? fetched = null) =>
        new()
        {
            ["title"] = title,
            ["path"] = fetched?.Path,
            ["saved"] = fetched?.IsNew ?? false,
            ["problem"] = fetched?.Failure?.Message,
        };

    private static void Print(Invocation run, FetchedBook book)
    {
        if (run.WantsJson)
        {
            run.Screen.Json(ToJson(book.Title, book));
        }
        else if (book.IsNew)
        {
            run.Screen.Line(book.Path!);
        }
        else if (book.Path is not null)
        {
            run.Screen.Note($"{book.Path} is there already, and is left as it is.");
        }
    }
}
