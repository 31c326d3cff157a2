using System.CommandLine;
using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands.Collecting;

/// <summary>Exchanges one of the lists of a Metron account, both ways, after a preview.</summary>
internal abstract class AccountCommand : MetaSyncCommand
{
    private const int MostLines = 10;

    private readonly Option<bool> _full = PlanJob.FullOption();

    protected AccountCommand(string name, string description, params string[] examples)
        : base(name, description, examples) => Add(_full);

    public override string Guide =>
        """
            The plan is shown first, and Metron is not changed until you agree or give --yes. Each change there costs a
            request. After a pause, run it again to go on.
            """;

    protected override bool HasDryRun => true;

    protected abstract Task<AccountPlan> PlanAsync(
        Invocation run,
        CatalogStore store,
        AccountPlanner planner,
        CancellationToken token
    );

    protected sealed override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, session) = (await run.OpenForReadsAsync(token), run.Sources.Tracker(SourceNames.Metron));
        var plan = await PlanAsync(run, store, session, token);
        Show(run, plan);
        var (sent, list) = (plan.Changes.Count(change => change.IsSent), new TrackerList(store));
        if (plan.Collects && list.OwesWarning)
        {
            run.Screen.Note($"{TrackerList.Warning} Adding an issue to the collection erases them too.");
        }

        var time = session.Quota.Read().TimeFor(sent) is { Ticks: > 0 } span
            ? $", in about {Words.Duration(span)} of quota"
            : "";
        var applies =
            !run.IsDryRun && (sent == 0 || await run.ConfirmAsync($"Make {sent.Of("change")} at Metron{time}?", token));
        var exchange = new AccountExchange(store, session);
        var report = applies ? await run.Display.ShowAsync(() => exchange.ApplyAsync(plan, token)) : new(0, 0);
        if (run.WantsJson)
        {
            run.Screen.Json(
                new()
                {
                    ["planned"] = plan.Changes.Count,
                    ["changed"] = report.Changed,
                    ["failed"] = report.Failed,
                    ["withoutId"] = plan.WithoutId,
                }
            );
        }
        else
        {
            run.Screen.Line(
                plan.Changes.Count == 0 ? "Both sides agree."
                : applies ? $"Made {Words.Figure(report.Changed)} of {plan.Changes.Count.Of("change")}."
                : $"Nothing was changed; the plan has {plan.Changes.Count.Of("change")}."
            );
            (exchange.Imported is { IsEmpty: false } import ? [import.Describe()] : new List<string>()).ForEach(
                run.Screen.Line
            );
        }

        return run.Stops.Report() ?? (report.Failed > 0 ? ExitStatus.SomeFilesFailed : ExitStatus.Done);
    }

    private static string Heading(AccountAction action) =>
        action switch
        {
            AccountAction.Add => "Add at Metron",
            AccountAction.Remove => "Remove at Metron",
            AccountAction.Acquire => "Mark as acquired at Metron, since you own them now",
            AccountAction.Take => "Take from Metron",
            _ => "Forget here, since they have left Metron's list",
        };

    private async Task<AccountPlan> PlanAsync(
        Invocation run,
        CatalogStore store,
        TrackerSession session,
        CancellationToken token
    )
    {
        try
        {
            return await run.Display.ShowAsync(() =>
                PlanAsync(run, store, new AccountPlanner(store, (IScrobbler)session.Tracker), token)
            );
        }
        catch (SourceException stop)
        {
            stop.SourceName = session.Name;
            throw;
        }
    }

    private void Show(Invocation run, AccountPlan plan)
    {
        foreach (var changes in plan.Changes.GroupBy(change => change.Action, change => change.Item))
        {
            if (run.WantsJson)
            {
                changes
                    .ToList()
                    .ForEach(item =>
                        run.Screen.Json(
                            new()
                            {
                                ["action"] = changes.Key.Name(),
                                ["id"] = $"{item.Id}",
                                ["label"] = item.Label,
                            }
                        )
                    );
                continue;
            }

            var shown = changes.Take(run.Get(_full) ? int.MaxValue : MostLines).ToList();
            run.Screen.Line($"{Heading(changes.Key)} ({Words.Figure(changes.Count())})");
            shown.ForEach(item => run.Screen.Line($"  {item.Label}"));
            if (changes.Count() - shown.Count is > 0 and var more)
            {
                run.Screen.Line($"  and {Words.Figure(more)} more, which --full shows");
            }
        }

        if (plan.WithoutId > 0)
        {
            run.Screen.Note($"{plan.WithoutId.Of("is", "are")} left out, with no sure id at Metron.");
        }
    }
}
