using System.Text.Json.Nodes;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Output;

/// <summary>The outbox, an entry a line.</summary>
internal static class OutboxList
{
    /// <summary>Of the entries that are done with, a table shows only the latest.</summary>
    private const int MostSent = 20;

    public static void Print(Invocation run, List<OutboxLine> lines)
    {
        var table = new Table("TRACKER", "STATE", "WHAT", "BOOK", "WHY") { MayCut = false };
        var left = run.WantsJson
            ? []
            : lines
                .Where(line => line.State is EntryState.Sent)
                .SkipLast(MostSent)
                .ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (var line in lines.Where(line => !left.Contains(line)))
        {
            var what = line.Kind switch
            {
                EntryKind.Read => $"read {Words.Day(line.ReadAt, run.Surroundings.Clock)}",
                EntryKind.Rating => line.Rating is null ? "no rating" : $"rating {line.Rating}",
                var other => other.Name(),
            };
            table.Add(line.Tracker, line.State.Name(), what, line.Label, line.Reason);
        }

        run.Print(table, lines.Select(ToJson), "The outbox is empty.");
        if (left.Count > 0)
        {
            run.Screen.Note($"{Words.Figure(left.Count)} more were sent earlier, which --json lists.");
        }
    }

    private static JsonObject ToJson(OutboxLine line) =>
        new()
        {
            ["tracker"] = line.Tracker,
            ["kind"] = line.Kind.Name(),
            ["state"] = line.State.Name(),
            ["reason"] = line.Reason,
            ["book"] = line.BookId is { } book ? $"{book}" : null,
            ["label"] = line.Label,
            ["issue"] = line.Id?.ToString(),
            ["readAt"] = JsonShapes.Time(line.ReadAt),
            ["rating"] = line.Rating,
        };
}
