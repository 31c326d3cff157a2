using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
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

    public static void RequireSomeoneToAsk(Invocation run)
    {
        if (!run.IsConfirmed && !run.IsDryRun && !run.Surroundings.InputIsTerminal)
        {
            throw new UsageException(
                "Nothing was changed. With no terminal to ask on, add --yes to go ahead, or --dry-run to look."
            );
        }
    }

    public static async Task<bool> ConfirmAsync(Invocation run, string question, CancellationToken token)
    {
        RequireSomeoneToAsk(run);
        return run.IsConfirmed
            || (await run.Screen.AskAsync($"{question} [y/N] ", token))?.Trim().ToLowerInvariant() is "y" or "yes";
    }

    public async Task<ExitStatus> RunAsync(ChangePlan plan, CancellationToken token)
    {
        Show(plan);
        await run.Surroundings.Out.FlushAsync(token);
        var planned = plan.Count(Outlook.WillChange);
        var subject =
            plan.TouchesFiles ? "file"
            : plan.Items.All(item => item.BookId is null) ? "set of links"
            : "book";
        var asks = plan.TouchesFiles || (planned > 1 && run.Surroundings.InputIsTerminal);
        var applies = !run.IsDryRun && (!asks || await ConfirmAsync(run, $"Change {planned.Of(subject)}?", token));
        var report = applies ? await run.Display.ShowAsync(() => ApplyAsync(plan, token)) : new(null, 0, 0);
        var (skipped, failed) = (plan.Count(Outlook.Skipped), plan.Count(Outlook.Failed) + report.Failed);
        if (run.WantsJson)
        {
            run.Screen.Json(
                new()
                {
                    ["batch"] = report.Batch,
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
            plan.Items.Select(PlanView.ToJson).ToList().ForEach(run.Screen.Json);
        }
        else
        {
            new PlanView(run.Screen, IsFull).Print(plan);
        }

        if (!run.WantsJson && Warning(plan) is { } warning)
        {
            run.Screen.Note(warning);
        }

        foreach (var item in plan.Items.Where(item => item.Outlook is Outlook.Failed))
        {
            run.Display.Warn(item.Path, $"{item.Note}. Left as it was");
        }
    }

    private string? Warning(ChangePlan plan) =>
        Staging.IsGuarding
            ? plan.Items.Any(item =>
                item is { Kind: ChangeKind.Create, Outlook: Outlook.WillChange, BookId: not null }
                && Path.GetDirectoryName(item.Path) == Path.GetDirectoryName(item.Target)
            )
                ? "Komga takes a converted file for a new book. "
                    + "MetaSync marks that as far as you had read, and Komga dates the mark today."
                : null
            : new History(store).ChangesBothPathAndBytes(plan, run.Surroundings.Clock.GetUtcNow().AddDays(-1))
                ? "Komga loses the reading progress of a book whose name and bytes both change between two of its "
                    + "scans. After `metasync login komga`, MetaSync sees to that."
                : null;
}
