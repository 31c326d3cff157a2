using MetaSync.Catalog.Collecting;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands.Collecting;

internal sealed class UpcomingCommand : MetaSyncCommand
{
    private readonly NumberOption _days = new("--days")
    {
        Description = "How far back an issue counts as new",
        HelpName = "N",
        DefaultValueFactory = _ => Advisor.DaysNew,
    };

    public UpcomingCommand()
        : base(
            "upcoming",
            "Show the new and announced issues of the series that you follow",
            "upcoming",
            "upcoming --days 7"
        ) => Add(_days);

    public override string Guide => "It costs no request: `metasync sync` keeps the followed series current.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var store = await run.OpenCatalogAsync(token);
        var advisor = new Advisor(store, run.Surroundings.Clock);
        var slots = advisor.Upcoming(run.Get(_days) ?? Advisor.DaysNew);
        var table = new Table("ON SALE", "ISSUE", "RELEASE", "STATE");
        foreach (var slot in slots)
        {
            table.Add(
                slot.StoreDate?.ToString() ?? $"{slot.Entry.CoverDate} (cover)",
                slot.Label,
                Release(slot),
                slot.OnSale > advisor.Today && !slot.IsOwned ? null : slot.Describe()
            );
        }

        run.Print(
            table,
            slots.Select(slot =>
            {
                var json = slot.ToJson();
                json["release"] = Release(slot);
                return json;
            }),
            new Following(store).List().Count == 0
                ? "You follow no series. "
                    + "`metasync follow QUERY` follows those of some books, and `metasync pull-list` those of Metron's."
                : "Nothing is new or announced, as far as the last sync knew."
        );
        return ExitStatus.Done;

        string Release(Slot slot) => slot.OnSale > advisor.Today ? "announced" : "new";
    }
}
