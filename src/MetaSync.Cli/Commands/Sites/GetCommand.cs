using System.CommandLine;
using MetaSync.Catalog.Downloading;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Core.Sites;

namespace MetaSync.Cli.Commands.Sites;

internal sealed class GetCommand : MetaSyncCommand
{
    private readonly Argument<string?> _address = new("URL")
    {
        Description = "A story, a series, or one issue or chapter",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _out = new("--out")
    {
        Description = "The folder to save in; by default this one",
        HelpName = "DIR",
    };
    private readonly Option<string> _provider = new("--provider")
    {
        Description = "Use this one, whatever the address",
        HelpName = "ID",
    };
    private readonly SavedPageOption _from = new();

    public GetCommand()
        : base(
            "get",
            "Save a story from a site as EPUB, or a comic as CBZ",
            "get https://xkcd.com/303/ --out ~/Comics",
            "get --from saved.html"
        )
    {
        Add(_address);
        Add(_out);
        Add(_from);
        Add(_provider);
    }

    public override string Guide =>
        """
            A file that is there is left alone, and what was fetched before a pause is not fetched again.
            Exit status: 0 done, 1 failed, 2 no provider, 3 some issues or pictures are missing, 75 run it again later.
            """;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var address = _from.Address(run, run.Get(_address)?.Trim())
            ?? throw new UsageException("Give the address of a page, or a saved one with --from.");
        var provider = run.Sites.Claim(address, run.Get(_provider)) ?? throw NoProvider(run, address);
        if (provider.Kind is ContentKind.Metadata)
        {
            throw new UsageException(
                $"{provider.Name} describes books, and has none to save. Use `metasync match BOOK --as URL`."
            );
        }

        var (source, saved) = (run.Sites.Open(provider.Id), new List<SavedBook>());
        var work = await source.ReadAsync(address, token);
        if (work.Kind is PageKind.Author)
        {
            ProvidersCommands.Print(run, work.Links);
            run.Screen.Note("That is an author's page. Give `metasync get` the address of one of these works.");
            return ExitStatus.Done;
        }

        var downloader = new Downloader(
            source,
            Path.GetFullPath(run.Get(_out) ?? "."),
            Path.Combine(run.Home.Cache, "downloads"),
            run.Display,
            run.Surroundings.Clock,
            saved.Add
        );
        try
        {
            await run.Display.ShowAsync(() => downloader.SaveAsync(work, token));
        }
        finally
        {
            saved.ForEach(book => Print(run, book));
        }

        return downloader.Failed > 0 ? ExitStatus.SomeFilesFailed : ExitStatus.Done;
    }

    private static UsageException NoProvider(Invocation run, string address) =>
        new(
            string.Join(
                ' ',
                [
                    $"No provider reads {address}. `metasync providers new URL` drafts one.",
                    .. run.Sites.Problems.Select(problem => $"{problem}"),
                ]
            )
        );

    private static void Print(Invocation run, SavedBook book)
    {
        if (run.WantsJson)
        {
            run.Screen.Json(
                new()
                {
                    ["path"] = book.Path,
                    ["url"] = book.Address,
                    ["saved"] = book.IsNew,
                }
            );
        }
        else if (book.IsNew)
        {
            run.Screen.Line(book.Path);
        }
        else
        {
            run.Screen.Note($"{book.Path} is there already, and is left as it is.");
        }
    }
}
