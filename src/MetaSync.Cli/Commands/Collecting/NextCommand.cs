using MetaSync.Catalog.Collecting;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands.Collecting;

internal sealed class NextCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);

    public NextCommand()
        : base(
            "next",
            "Show the next unread issue of each series and list that you have begun",
            "next",
            "next publisher:image"
        ) => Add(_query);

    public override string Guide =>
        "What you read in last comes first. An issue that you do not own is shown as missing.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var next = new Advisor(await run.OpenCatalogAsync(token), run.Surroundings.Clock).Next(_query.Read(run));
        var table = new Table("ID", "NEXT", "STATE", "READ", "LIST");
        foreach (var (slot, list, read, issues, _) in next)
        {
            table.Add(slot.Book?.Id, slot.Label, slot.Describe(), $"{read} of {issues}", list);
        }

        run.Print(
            table,
            next.Select(each =>
            {
                var json = each.Slot.ToJson();
                json["list"] = each.List;
                return json;
            }),
            "Nothing is begun and unfinished. `metasync read BOOK` records a read."
        );
        return ExitStatus.Done;
    }
}
