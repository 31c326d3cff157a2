using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Changing;

/// <summary>Shows a plan, asks, and applies it.</summary>
internal sealed class PlanJob(Invocation run, CatalogStore store)
{
    public const string Guide = """
        The plan is shown first, and nothing changes until you agree or give --yes. `metasync undo` takes it back.
        Exit status: 0 done, 1 failed, 2 wrong usage or no consent, 3 some files failed and were left as they were.
        """;

    public bool IsFull { get; init; }

    private IEnumerable<TrackerSession> Servers =>
        run.Sources.Trackers.Where(session => session.Tracker is IBookServer);

    private ServerStaging Staging => field ??= new(store, [.. Servers], run.Settings.Reading);

    public static Option<bool> FullOption() => MetaSyncCommand.Flag("--full", "Show every line of a long plan");

    public async Task<ExitStatus> RunAsync(ChangePlan plan, CancellationToken token)
    {
        if (plan.IsUndo && !run.WantsJson)
        {
            run.Screen.Note($"The plan to {plan.Command}:");
        }

        Show(plan);
        await run.Surroundings.Out.FlushAsync(token);
        var planned = plan.Count(Outlook.WillChange);
        var subject =
            plan.TouchesFiles ? "file"
            : plan.Items.Any(item => item.Series is LinkDecisions.Heading)
            && plan.Items.All(item => item.BookId is null)
                ? "set of links"
            : "book";
        var asks = plan.TouchesFiles || (planned > 1 && run.Surroundings.InputIsTerminal);
        var applies = !run.IsDryRun && (!asks || await run.ConfirmAsync($"Change {planned.Of(subject)}?", token));
        var report = applies ? await run.Display.ShowAsync(() => ApplyAsync(plan, token)) : new(null, 0, 0);
        var (skipped, failed) = (plan.Count(Outlook.Skipped), plan.Count(Outlook.Failed) + report.Failed);
        if (run.WantsJson)
        {
            run.Screen.Json(
                new()
                {
                    ["batch"] = report.Batch is { } id ? $"{id}" : null,
                    ["planned"] = planned,
                    ["changed"] = report.Changed,
                    ["skipped"] = skipped,
                    ["failed"] = failed,
                }
            );
        }
        else
        {
            string?[] sentences =
            [
                planned == 0 ? "Nothing to change."
                : applies ? $"Changed {report.Changed.Of(subject)}."
                : $"Nothing was changed; {planned.Of(subject)} would be.",
                skipped > 0 ? $"{Words.Figure(skipped)} skipped." : null,
                failed > 0 ? $"{Words.Figure(failed)} failed." : null,
                report.Batch is { } batch && !plan.IsUndo ? $"`metasync undo {batch}` takes it back." : null,
            ];
            run.Screen.Line(string.Join(' ', sentences.OfType<string>()));
        }

        // The files are done, whatever became of the servers. The next sync tells them.
        foreach (var server in Servers.Where(session => session.Stop is not null))
        {
            run.Screen.Note($"{server.Stop!.Message} The next `metasync sync` tells it of the changes.");
        }

        return failed > 0 ? ExitStatus.SomeFilesFailed : ExitStatus.Done;
    }

    private async Task<ChangeReport> ApplyAsync(ChangePlan plan, CancellationToken token)
    {
        await run.OpenForReadsAsync(token);
        return await Staging.ApplyAsync(new(store, run.Display, run.Surroundings.Clock), plan, token);
    }

    private void Show(ChangePlan plan)
    {
        if (run.WantsJson)
        {
            foreach (var item in plan.Items)
            {
                run.Screen.Json(PlanView.ToJson(item));
            }
        }
        else
        {
            new PlanView(run.Screen, IsFull).Print(plan);
            foreach (var warning in Staging.Warned(plan, run.Surroundings.Clock.GetUtcNow()).Warnings)
            {
                run.Screen.Note(warning);
            }
        }

        foreach (var item in plan.Items.Where(item => item.Outlook is Outlook.Failed))
        {
            run.Display.Warn(
                item.Path,
                $"{item.Note}. {(item.Kind is ChangeKind.Decision && item.BookId is null ? "Skipped" : "Left as it was")}"
            );
        }
    }
}
