using System.Text.Json.Nodes;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Cli.Output;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands;

internal sealed class StatusCommand()
    : MetaSyncCommand("status", "Show what is done, what is left, and the quota; it costs no request", "status")
{
    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var store = await run.OpenCatalogAsync(token);
        var (summary, roots) = (new Shelf(store).Summarize(run.Sources.Enabled), new RootList(store).List());
        var outbox = new OutboxSummary(new OutboxView(store).Count(DateTimeOffset.MaxValue));

        if (run.WantsJson)
        {
            var json = summary.ToJson();
            json["roots"] = JsonShapes.Array(roots, root => root.ToJson());
            json["sources"] = JsonShapes.Object(
                run.Sources.Setups,
                source => source.Name,
                source => ToJson(run, summary, source)
            );
            json["outbox"] = outbox.ToJson();
            run.Screen.Json(json);
            return ExitStatus.Done;
        }

        run.Screen.Line(summary.Describe());
        foreach (
            var line in run
                .Sources.Setups.Where(source => source.IsEnabled)
                .SelectMany(source => Lines(run, summary, source))
                .Concat(outbox.Lines())
        )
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

    private static IEnumerable<string> Lines(Invocation run, CatalogSummary summary, SourceSetup source)
    {
        var (clock, session) = (run.Surroundings.Clock, run.Sources.Session(source));
        var quota = session.Quota.Read();
        var windows = quota.Telling.Select(window =>
            $"{Words.Figure(window.Remaining)} of {Words.Figure(window.Limit)} {window.Name}"
            + (window.NextSlot is { } next ? $" (more at {Words.Time(next, clock)})" : "")
        );
        yield return run.Sources.WhySkipped(source)
            ?? (
                quota.CredentialsRefused
                    ? $"{source.Title} has refused the credentials. Run `metasync login {source.Name}`."
                : session.Source.Traits.IsLocal ? $"{source.Title} is read from its copy on this machine."
                : quota.Windows.Count == 0 ? $"{source.Title} is asked at a set pace."
                : $"{source.Title}'s quota has {string.Join(" and ", windows)} " + "requests left."
            );
        if (summary.AwaitingDetails.GetValueOrDefault(source.Name) is > 0 and var issues)
        {
            var time = quota.TimeFor(issues / session.Source.Traits.DetailsAtOnce) is { Ticks: > 0 } span
                ? $", about {Words.Duration(span)} of quota"
                : "";
            yield return $"  {issues.Of("issue waits", "issues wait")} for details{time}.";
        }

        if (summary.RefreshedTo.TryGetValue(source.Name, out var since))
        {
            yield return $"  {source.Title}'s edits are known up to {Words.Time(since, clock)}.";
        }
    }

    private static JsonObject ToJson(Invocation run, CatalogSummary summary, SourceSetup source)
    {
        var quota = run.Sources.Session(source).Quota.Read();
        return new()
        {
            ["ready"] = run.Sources.WhySkipped(source) is null && !quota.CredentialsRefused,
            ["refreshedTo"] = JsonShapes.Time(
                summary.RefreshedTo.TryGetValue(source.Name, out var since) ? since : null
            ),
            ["awaitingDetails"] = summary.AwaitingDetails.GetValueOrDefault(source.Name),
            ["attribution"] = source.Credit,
            ["quota"] = JsonShapes.Array(quota.Windows, ToJson),
        };
    }

    /// <summary>A window for one of many resources has that after its name, as in <c>hourly issues</c>.</summary>
    private static JsonObject ToJson(QuotaWindowReport window)
    {
        var words = window.Name.Split(' ', 2);
        return new()
        {
            ["name"] = words[0],
            ["resource"] = words.ElementAtOrDefault(1),
            ["limit"] = window.Limit,
            ["remaining"] = window.Remaining,
            ["resumeAt"] = JsonShapes.Time(window.NextSlot),
        };
    }
}
