using System.CommandLine;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Showing;
using MetaSync.Cli.Commands.Sites;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Querying;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands;

internal sealed class MatchCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);
    private readonly Option<bool> _wait = SourceJob.WaitOption();

    private readonly Option<string> _as = new("--as")
    {
        Description = "An issue's id for one book, or a series' id for many, which is remembered for later files",
        HelpName = "ID",
    };

    private readonly SavedPageOption _from = new();

    private readonly Option<bool> _again = Flag(
        "--again",
        "Ask now about every unsettled book, even where an answer is held"
    );

    private readonly Option<bool> _reset = Flag(
        "--reset",
        "First forget these books' matches, and your decisions about them"
    );

    public MatchCommand()
        : base(
            "match",
            "Identify books, without fetching details; or say what they are",
            "match",
            "match status:unmatched --again",
            "match 42 --as metron:6730",
            "match ~/Comics/Saga --as metron:series:916"
        )
    {
        Add(_query);
        Add(_as);
        Add(_from);
        Add(_again);
        Add(_reset);
        Add(_wait);
    }

    public override string Guide => QueryArgument.Guide;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var query = _query.Read(run);
        var id = _from.Address(run, run.Get(_as)) is { } text ? run.Sources.Sites.ReadId(text) : null;
        if (query.Terms.Count == 0 && (id is not null || run.Get(_reset)))
        {
            throw new UsageException(
                $"Say which books {(id is null ? "--reset" : "--as")} is for: an id, a path or a query."
            );
        }

        var store = await run.OpenCatalogAsync(token);
        if (id is not null)
        {
            var found = new Shelf(store).List(query).Count();
            var chooser = new Chooser(store, run.Sources.Ready, run.Settings.Matching);
            var chosen = await run.Display.ShowAsync(() => chooser.ChooseAsync(query, id, token));
            run.PrintBooks(new Shelf(store).List(Query.OfBooks(chosen)));
            if (found > chosen.Count)
            {
                run.Screen.Note(
                    $"Left {(found - chosen.Count).Of("book")} that you had settled, or of another title. "
                        + "Name one alone to change it."
                );
            }

            return ExitStatus.Done;
        }

        var books = run.Get(_reset) ? Query.OfBooks(new Decisions(store, run.Surroundings.Clock).Reset(query)) : query;
        var urgency =
            run.Get(_again) ? Urgency.Afresh
            : query.Terms.Count > 0 ? Urgency.Now
            : Urgency.WhenDue;
        var (report, identifier) = (
            new SyncReport(run, store),
            new Identifier(store, run.Sources.Ready, run.Settings.Matching)
        );
        await SourceJob.RunAsync(run, run.Get(_wait), () => identifier.IdentifyAsync(books, urgency, token), token);
        return report.Finish(identifier);
    }
}
