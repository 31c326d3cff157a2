using System.CommandLine;
using MetaSync.Catalog.Downloading;
using MetaSync.Cli.Commands.Sites;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Sites;
using MetaSync.Core.Text;
using MetaSync.Formats.Making;

namespace MetaSync.Cli.Commands.Making;

internal sealed class GetCommand : MetaSyncCommand
{
    private readonly Argument<string?> _address = new("URL")
    {
        Description = "A story, a series, one issue or chapter, or an author",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly OutOption _out = new();
    private readonly FormatOption _to = new(
        "By default EPUB for a story and CBZ for a comic",
        [
            MadeFormat.Epub,
            MadeFormat.Cbz,
            MadeFormat.Pdf,
            MadeFormat.Xps,
            MadeFormat.Html,
            MadeFormat.Text,
            MadeFormat.Json,
        ]
    );
    private readonly Option<string> _per = new("--per")
    {
        Description = "A file for each of these; by default all of a story, and each chapter of a comic",
        HelpName = "chapter|volume|all",
    };
    private readonly Option<string> _chapters = new("--chapters")
    {
        Description = "Only these, as in 100-200 or 1,5-9,300-",
        HelpName = "LIST",
    };
    private readonly Option<string> _volumes = new("--volumes")
    {
        Description = "Only the chapters of these",
        HelpName = "LIST",
    };
    private readonly NumberOption _first = new("--first") { Description = "Only the first so many", HelpName = "N" };
    private readonly NumberOption _last = new("--last") { Description = "Only the last so many", HelpName = "N" };
    private readonly Option<bool> _list = Flag("--list", "Show what would be saved");
    private readonly Option<string> _pick = new("--pick")
    {
        Description = "Of an author's works, save these, as in 1,3-5 or all",
        HelpName = "LIST",
    };
    private readonly Option<bool> _follow = Flag("--follow", "Have each sync add its new chapters");
    private readonly DescriptionOptions _description = new();
    private readonly DirectionOption _direction = new();
    private readonly Option<bool> _keepLines = Flag(
        "--keep-lines",
        "Keep the lines that look like the site's: notices and repeats"
    );
    private readonly SavedPageOption _from = new();
    private readonly Option<string> _provider = new("--provider")
    {
        Description = "Use this one, whatever the address",
        HelpName = "ID",
    };

    public GetCommand()
        : base(
            "get",
            "Save a story from a site as EPUB, or a comic as CBZ",
            "get https://xkcd.com/303/ --out ~/Comics",
            "get https://example.org/story --chapters 100-200 --list",
            "get --from saved.html"
        )
    {
        Add(_address);
        Option[] options =
        [
            _out,
            _to,
            _per,
            _chapters,
            _volumes,
            _first,
            _last,
            _list,
            _pick,
            _follow,
            .. _description.All,
            _direction,
            _keepLines,
            _from,
            _provider,
        ];
        Array.ForEach(options, Add);
    }

    public override string Guide =>
        """
            Ctrl-C pauses it. Run again, it fetches nothing twice, and adds only the chapters that are new.
            Exit status: 0 done, 1 failed, 2 wrong usage, 3 some issues or pictures are missing, 75 run it again later.
            """;

    protected override bool HasDryRun => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (options, job) = (Read(run), new DownloadJob(run, await run.OpenCatalogAsync(token)));
        if (run.Get(_list) || run.IsDryRun)
        {
            run.Print(await job.RunAsync(downloads => downloads.PreviewAsync(options, token)));
            return ExitStatus.Done;
        }

        var outcome = await job.RunAsync(downloads => downloads.RunAsync(options, run.Get(_follow), token));
        if (outcome.Download is { } download)
        {
            return DownloadJob.StatusOf([download]);
        }

        var picked = await PickAsync(run, outcome.Works, token);
        return DownloadJob.StatusOf(
            await job.RunAsync(downloads => downloads.RunAsync(picked, options, run.Get(_follow), token))
        );
    }

    private static int? Count(Invocation run, Option<int?> option) =>
        run.Get(option) is < 1 ? throw new UsageException($"{option.Name} must be 1 or more.") : run.Get(option);

    private DownloadOptions Read(Invocation run) =>
        new(
            _from.Address(run, run.Get(_address)?.Trim())
                ?? throw new UsageException("Give the address of a page, or a saved one with --from."),
            _out.OrHere(run)
        )
        {
            Provider = run.Get(_provider),
            Format = _to.Read(run),
            Per = run.Get(_per)?.Trim().ToLowerInvariant().TrimEnd('s') switch
            {
                null => null,
                "chapter" or "issue" => FilePer.Chapter,
                "volume" => FilePer.Volume,
                "all" => FilePer.All,
                _ => throw new UsageException($"--per {run.Get(_per)}: it must be chapter, volume or all."),
            },
            Chapters = run.Get(_chapters),
            Volumes = run.Get(_volumes),
            First = Count(run, _first),
            Last = Count(run, _last),
            Language = _description.Language(run),
            Corrections = _description.Read(run),
            KeepsLines = run.Get(_keepLines),
            IsRightToLeft = _direction.IsRightToLeft(run),
        };

    private async Task<List<SiteLink>> PickAsync(Invocation run, IReadOnlyList<SiteLink> works, CancellationToken token)
    {
        var answer = run.Get(_pick);
        if (answer is null)
        {
            run.Print(
                works.Index(),
                new("NO.", "TITLE", "URL") { MayCut = false },
                each => [each.Index + 1, each.Item.Title, each.Item.Address],
                each => new() { ["title"] = each.Item.Title, ["url"] = each.Item.Address }
            );
            answer =
                run.Surroundings.InputIsTerminal && works is not []
                    ? await run.Screen.AskAsync("Save which? As in 1,3-5 or all; Enter for none: ", token)
                    : null;
        }

        if (string.IsNullOrWhiteSpace(answer))
        {
            run.Screen.Note(
                "That is an author's page. Add --pick, as in --pick 1,3-5 or --pick all, to save its works."
            );
            return [];
        }

        var numbers = NumberRanges.Parse(answer);
        return works.Where((_, index) => numbers.Contains(index + 1)).ToList() is [_, ..] picked
            ? picked
            : throw new UsageException($"The page lists {works.Count.Of("work")}, and none is among {answer}.");
    }
}
