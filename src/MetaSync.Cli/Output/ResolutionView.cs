using System.Text.Json.Nodes;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Linking;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Output;

/// <summary>What became of one input: its cluster, or a sentence on why it has none.</summary>
internal sealed record ResolvedId(string Input, IdKind? Kind, Cluster? Cluster, string? Problem)
{
    /// <summary>The file and line that it came from.</summary>
    public string? Place { get; init; }

    public IReadOnlyList<ExternalId> Gone { get; init; } = [];
}

/// <summary>Prints resolved ids in the order given, a failed one too, so that output lines up with input.</summary>
internal sealed class ResolutionView(Invocation run)
{
    public static JsonObject ToJson(Link link) =>
        new()
        {
            ["from"] = $"{link.From}",
            ["to"] = $"{link.To}",
            ["basis"] = link.Basis.Name(),
            ["text"] = link.Reason,
        };

    public void Print(IReadOnlyList<ResolvedId> results, bool asCsv)
    {
        List<string> sources =
        [
            .. results.SelectMany(result => result.Cluster?.Ids ?? [], (_, id) => id.Source).Distinct(),
        ];
        if (run.WantsJson)
        {
            foreach (var result in results)
            {
                run.Screen.Json(ToJson(result));
            }
        }
        else if (asCsv)
        {
            run.Screen.Csv(
                ["input", "kind", .. sources, "inferred", "problem"],
                results.Select(result => Cells(result, sources))
            );
        }
        else
        {
            results.Select(result => result.Cluster).OfType<Cluster>().ToList().ForEach(Print);
        }

        foreach (var result in results)
        {
            if (
                (
                    result.Problem
                    ?? Conflict(result.Cluster)
                    ?? (result.Gone is [var gone, ..] ? $"{gone} is not in its own database, or no longer." : null)
                ) is
                { } note
            )
            {
                run.Screen.Note(result.Place is null ? note : $"{result.Place}: {note}");
            }
        }

        if (!run.WantsJson && run.Sources.Credits(sources) is { Length: > 0 } credits)
        {
            run.Screen.Note(credits);
        }
    }

    private static string? Conflict(Cluster? cluster) =>
        cluster switch
        {
            { Start.IsCode: true, Conflicts: [var ids, ..] } =>
                $"{cluster.Start} is on several issues: {string.Join(" and ", ids)}. "
                    + "Give the id of the one that you mean.",
            { Conflicts: [var ids, ..] } =>
                $"{cluster.Start} is in conflict: its links lead to {string.Join(" and ", ids)}. "
                    + "`metasync links conflicts` shows why, and `link` or `unlink` settles it.",
            { Disputes: [var link, ..] } =>
                $"{cluster.Start} is in conflict: {link.Reason}. `metasync link` or `unlink` settles it.",
            _ => null,
        };

    private static JsonObject ToJson(ResolvedId result) =>
        new()
        {
            ["input"] = result.Input,
            ["kind"] = result.Kind?.Name(),
            ["ids"] = (result.Cluster?.Ids ?? []).ToJson(),
            ["evidence"] = JsonShapes.Array(result.Cluster?.Steps ?? [], ToJson),
            ["inferred"] = (result.Cluster?.InferredSources() ?? []).ToJson(),
            ["also"] = (result.Cluster?.Also ?? []).Select(id => $"{id}").ToJson(),
            ["conflicts"] = JsonShapes.Array(result.Cluster?.Rivals() ?? [], ids => ids.Select(id => $"{id}").ToJson()),
            ["gone"] = result.Gone.Select(id => $"{id}").ToJson(),
            ["problem"] = result.Problem,
        };

    private static IEnumerable<string?> Cells(ResolvedId result, List<string> sources) =>
        [
            result.Input,
            result.Kind?.Name(),
            .. sources.Select(source => result.Cluster?.In(source)?.Value),
            string.Join(' ', result.Cluster?.InferredSources() ?? []),
            result.Problem ?? Conflict(result.Cluster),
        ];

    private void Print(Cluster cluster)
    {
        var remark = cluster is { Steps: [], NeedsTheUser: false } ? ": no other database is known to have it" : "";
        run.Screen.Line($"{cluster.Start} ({cluster.Start.Kind.Name()}){remark}");

        var table = new Table { Indent = "  ", MayCut = false };
        cluster.Steps.ToList().ForEach(step => table.Add(step.To, cluster.BasisOf(step.To)?.Name(), step.Reason));
        cluster
            .Conflicts.SelectMany(ids => ids)
            .Where(id => id != cluster.Start)
            .ToList()
            .ForEach(id => table.Add(id, "conflict", ""));
        run.Screen.Table(table);
    }
}
