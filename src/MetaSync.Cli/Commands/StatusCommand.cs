using System.Text.Json.Nodes;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Showing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands;

internal sealed class StatusCommand()
    : MetaSyncCommand("status", "Show what is done, what is left, and the quota; it costs no request", "status")
{
    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var store = await run.OpenCatalogAsync(token);
        var (summary, roots, quota) = (
            new Shelf(store).Summarize(),
            new RootList(store).List(),
            run.Metron.Session.Quota.Read()
        );
        if (run.WantsJson)
        {
            var json = summary.ToJson();
            json["roots"] = JsonShapes.Array(roots, root => root.ToJson());
            json["sources"] = new JsonObject { [SourceNames.Metron] = ToJson(run, summary, quota) };
            run.Screen.Json(json);
            return ExitStatus.Done;
        }

        foreach (var line in Lines(run, summary, quota))
        {
            run.Screen.Line(line);
        }

        if (roots.Count > 0)
        {
            run.Screen.Line();
            RootsCommands.Print(run, roots);
        }

        return ExitStatus.Done;
    }

    private static IEnumerable<string> Lines(Invocation run, CatalogSummary summary, QuotaReport quota)
    {
        var clock = run.Surroundings.Clock;
        yield return summary.Describe();
        if (summary.AwaitingDetails > 0)
        {
            var time = quota.TimeFor(summary.AwaitingDetails) is { Ticks: > 0 } span
                ? $", about {Words.Duration(span)} of quota"
                : "";
            yield return $"{summary.AwaitingDetails.Of("issue waits", "issues wait")} for details{time}.";
        }

        var windows = quota.Windows.Select(window =>
            $"{Words.Figure(window.Remaining)} of {Words.Figure(window.Limit)} {window.Name}"
            + (window.NextSlot is { } next ? $" (more at {Words.Time(next, clock)})" : "")
        );
        yield return run.MetronIsSkipped
            ?? (
                quota.CredentialsRefused
                    ? "Metron has refused the credentials. Run `metasync login metron`."
                    : $"Metron's quota has {string.Join(" and ", windows)} requests left."
            );
        if (summary.RefreshedTo is { } since)
        {
            yield return $"Metron's edits are known up to {Words.Time(since, clock)}.";
        }
    }

    private static JsonObject ToJson(Invocation run, CatalogSummary summary, QuotaReport quota) =>
        new()
        {
            ["ready"] = run.MetronIsSkipped is null && !quota.CredentialsRefused,
            ["refreshedTo"] = summary.RefreshedTo,
            ["quota"] = JsonShapes.Object(
                quota.Windows,
                window => window.Name,
                window => new JsonObject
                {
                    ["limit"] = window.Limit,
                    ["remaining"] = window.Remaining,
                    ["resumeAt"] = window.NextSlot,
                }
            ),
        };
}
