using System.CommandLine;
using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands;

internal sealed class SearchCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _words = new("TITLE")
    {
        Description = "Words of a series' title",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> _number = new("--number")
    {
        Description = "Find the issues with this number, not series",
        HelpName = "N",
    };
    private readonly NumberOption _year = new("--year")
    {
        Description = "A series' first year, or an issue's cover year",
        HelpName = "YEAR",
    };
    private readonly Option<bool> _all = Flag("--all", "Fetch every page, at a request for each 100 rows");

    private readonly Option<string> _source = new("--source")
    {
        Description = "Ask only this one",
        HelpName = "SOURCE",
    };

    private readonly ChoiceOption<LibraryKind> _kind = new("--kind")
    {
        Description = "Ask the sources for this kind of library",
    };

    public SearchCommand()
        : base(
            "search",
            "Search the databases for series or issues",
            "search saga",
            "search berserk --kind manga",
            "search saga --source comicvine",
            "search action comics --number 23.1 --year 2013"
        )
    {
        Add(_words);
        Add(_number);
        Add(_year);
        Add(_all);
        Add(_source);
        Add(_kind);
    }

    public override string Guide => "With --offline it searches what the catalog holds, mirrored series included.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var title = SeriesTitle.From(string.Join(' ', run.Get(_words)))
            ?? throw new UsageException("The title has no letter or digit to search for.");
        var number = IssueNumber.From(run.Get(_number));
        var store = await run.OpenCatalogAsync(token);
        var kinds = run.Get(_kind) is { } given ? [given] : Searcher.KindsToAsk(store, HasSources);
        List<string> chosen = run.Get(_source) is { } word
            ? [run.Sources.Named(word).Name]
            : [.. kinds.SelectMany(kind => run.Settings.Order[kind]).Distinct()];
        var sessions = chosen.Select(run.Sources.Ready.Named).OfType<SourceSession>().ToList();
        if (!run.IsOffline && sessions.Count == 0 && chosen is [var first, ..])
        {
            throw new UsageException(run.Sources.WhySkipped(run.Sources.Named(first))!);
        }

        var (searcher, search) = (
            new Searcher(store, sessions),
            new Search(title, number, run.Get(_year), run.Get(_all))
        );
        var found = run.IsOffline ? searcher.SearchHeld(search, chosen) : await searcher.SearchAsync(search, token);
        run.PrintRecords(found.Rows, ofIssues: number is not null);
        var stopped = run.Stops.Report();
        var credits = run.Sources.Credits(found.Rows.Select(row => row.Series.Id.Source));
        if (found.Rows.Count > 0 || stopped is null)
        {
            run.Screen.Note(
                found.Rows.Count == 0
                    ? $"Nothing was found with those words in {string.Join(", ", chosen)}. "
                        + "--kind asks the sources of manga or books."
                : found.Left > 0
                    ? $"These are {found.Rows.Count} of {found.Rows.Count + found.Left}. Use --year or --all. {credits}"
                : credits
            );
        }

        return stopped ?? ExitStatus.Done;

        bool HasSources(LibraryKind kind) =>
            run.Settings.Order[kind].Any(name => run.Sources.Find(name) is { IsEnabled: true });
    }
}
