using System.Text.Json.Nodes;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Output;

/// <summary>A plan by series and field, old beside new. A change that many files share is said once.</summary>
/// <param name="isFull">Whether long lists and long values are shown whole.</param>
internal sealed class PlanView(Screen screen, bool isFull)
{
    private const int Examples = 5;
    private const int MostSeries = 20;
    private const int LabelWidth = 17;
    private const int ValueLength = 60;

    public static JsonObject ToJson(PlanItem item) =>
        new()
        {
            ["action"] = item.Kind.Name(),
            ["outlook"] = item.Outlook.Name(),
            ["id"] = item.BookId is { } id ? $"{id}" : null,
            ["series"] = item.Series is LinkDecisions.Heading ? null : item.Series,
            ["label"] = HasPath(item) ? null : item.Path,
            ["path"] = HasPath(item) ? item.Path : null,
            ["target"] = item.Target,
            ["changes"] = JsonShapes.Array(item.Fields, ToJson),
            ["note"] = item.Note,
        };

    public void Print(ChangePlan plan)
    {
        var all = plan
            .Items.Where(item => item.Outlook is Outlook.WillChange)
            .GroupBy(item => item.Series ?? "No series")
            .OrderBy(each => each.Key, StringComparer.OrdinalIgnoreCase)
            .ToList();
        var shown = isFull || all.Count <= MostSeries + 1 ? all.Count : MostSeries;
        foreach (var series in all[..shown])
        {
            screen.Line(
                series.Key is LinkDecisions.Heading ? series.Key : $"{series.Key} ({series.Count().Of("file")})"
            );
            PrintFields(series);
            Print([.. series.Select(Describe).OfType<string>()], "  ");
        }

        if (shown < all.Count)
        {
            SumUp(all.Count - shown, [.. all[shown..].SelectMany(series => series)]);
        }

        foreach (var skipped in plan.Items.Where(item => item.Outlook is Outlook.Skipped).GroupBy(item => item.Note))
        {
            screen.Line($"Skipped, since {skipped.Key} ({skipped.Count().Of("file")})");
            Print([.. skipped.Select(item => item.Path)], "  ");
        }
    }

    private static JsonObject ToJson(FieldChange change) =>
        new()
        {
            ["field"] = change.Field.Name(),
            ["old"] = change.Field.ToJson(change.Before),
            ["new"] = change.Field.ToJson(change.After),
        };

    /// <summary>A decision about links, or about an issue with no file, has words in the place of a path.</summary>
    private static bool HasPath(PlanItem item) => item is not { Kind: ChangeKind.Decision, BookId: null };

    private static string Label(Field field) => $"  {field.Name()} ".PadRight(LabelWidth);

    private static string Files(List<string> paths) =>
        paths is [var only] ? Path.GetFileName(only) : paths.Count.Of("file");

    private static string? Describe(PlanItem item)
    {
        var action = item switch
        {
            { Series: LinkDecisions.Heading } => item.Path,
            { Kind: ChangeKind.Remove } => $"{item.Path} → the trash",
            _ when item.Route() is var (from, to) => $"{from} → {to}",
            { Fields.Count: 0 } or { Note: not null } => Path.GetFileName(item.Path),
            _ => null,
        };
        return item.Note is null ? action : $"{action}: {item.Note}";
    }

    /// <summary>What would be overwritten is counted apart from what only fills a gap.</summary>
    private void SumUp(int series, List<PlanItem> items)
    {
        screen.Line($"And {Words.Figure(series)} more series ({items.Count.Of("file")}), which --full shows");
        var tally = items
            .SelectMany(item => item.Fields)
            .CountBy(change => (change.Field, IsNew: change.Before.Count == 0))
            .OrderBy(each => each.Key);
        foreach (var field in tally.GroupBy(each => each.Key.Field))
        {
            var counts = field.Select(each =>
                $"{(each.Key.IsNew ? "added to" : "changed in")} {each.Value.Of("file")}"
            );
            Print([string.Join(", ", counts)], Label(field.Key));
        }

        var notes = items.Select(item => item.Note).OfType<string>().CountBy(note => note);
        Print([.. notes.Select(note => $"{note.Value.Of("file")}: {note.Key}")], "  ");
    }

    private void PrintFields(IEnumerable<PlanItem> items)
    {
        var changes = items.SelectMany(item => item.Fields, (item, change) => (item.Path, Change: change));
        foreach (var field in changes.GroupBy(each => each.Change.Field).OrderBy(each => each.Key))
        {
            var lines = field
                .GroupBy(each => $"{Value(each.Change.Before)} → {Value(each.Change.After)}", each => each.Path)
                .Select(alike => $"{alike.Key}  [{Files([.. alike])}]");
            Print([.. lines], Label(field.Key));
        }
    }

    private string Value(IReadOnlyList<string> values) =>
        string.Join(", ", values) switch
        {
            "" => "(none)",
            { Length: > ValueLength } text when !isFull =>
                $"{string.Concat(text.EnumerateRunes().Take(ValueLength - 1))}…",
            var text => text,
        };

    private void Print(List<string> lines, string label)
    {
        var shown =
            isFull || lines.Count <= Examples + 1
                ? lines
                : [.. lines[..Examples], $"and {Words.Figure(lines.Count - Examples)} more, which --full shows"];
        foreach (var (index, line) in shown.Index())
        {
            screen.Line((index == 0 ? label : new string(' ', label.Length)) + line);
        }
    }
}
