using System.Globalization;
using MetaSync.Catalog.Changes;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class HistoryCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);

    public HistoryCommand()
        : base("history", "List the batches of changes, newest first", "history", "history series:saga") => Add(_query);

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var batches = new History(await run.OpenCatalogAsync(token)).List(_query.Read(run));
        var table = new Table("BATCH", "WHEN", "CHANGES", "UNDONE", "COMMAND");
        foreach (var batch in batches)
        {
            var local = TimeZoneInfo.ConvertTime(batch.At, run.Surroundings.Clock.LocalTimeZone);
            table.Add(
                batch.Id,
                local.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
                batch.Changes,
                batch.Undone,
                batch.Command
            );
        }

        run.Print(table, batches.Select(ToJson), "Nothing has been changed.");
        return ExitStatus.Done;
    }

    private static System.Text.Json.Nodes.JsonObject ToJson(BatchSummary batch) =>
        new()
        {
            ["batch"] = $"{batch.Id}",
            ["at"] = JsonShapes.Time(batch.At),
            ["command"] = batch.Command,
            ["changed"] = batch.Changes,
            ["undone"] = batch.Undone,
        };
}
