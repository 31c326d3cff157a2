using MetaSync.Catalog;
using MetaSync.Cli.Hosting;
using Spectre.Console;

namespace MetaSync.Cli.Output;

/// <summary>Shows long work on standard error: a live bar on a terminal, and a line now and then in a log.</summary>
internal sealed class JobDisplay(Screen screen, Surroundings surroundings) : IJobObserver
{
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(30);

    /// <summary>Work that the quota does not slow, and is this small, ends before anyone wonders.</summary>
    private const int FewItems = 50;

    private (IAnsiConsole Console, ProgressTask Bar)? _live;
    private JobProgress? _progress;
    private (Stage Stage, DateTimeOffset At)? _logged;

    public async Task<T> ShowAsync<T>(Func<Task<T>> job)
    {
        if (!surroundings.ErrorIsTerminal)
        {
            return await job();
        }

        await surroundings.Out.FlushAsync();
        var console = AnsiConsole.Create(
            new() { Out = new AnsiConsoleOutput(surroundings.Error), Interactive = InteractionSupport.Yes }
        );
        try
        {
            return await console
                .Progress()
                .AutoClear(true)
                .Columns(new ProgressBarColumn { Width = 12 }, new TaskDescriptionColumn { Alignment = Justify.Left })
                .StartAsync(context =>
                {
                    _live = (console, context.AddTask("Starting").IsIndeterminate());
                    return job();
                });
        }
        finally
        {
            _live = null;
        }
    }

    public void Report(JobProgress progress)
    {
        _progress = progress;
        if (_live is var (_, bar))
        {
            (bar.IsIndeterminate, bar.MaxValue, bar.Value) = (
                progress.Total == 0,
                progress.Total + 0.01,
                progress.Done
            );
            bar.Description = Markup.Escape(Describe(progress));
        }
        else if (progress.Total >= FewItems || progress.TimeLeft > TimeSpan.Zero)
        {
            Log(progress, "");
        }
    }

    public void Warn(string path, string problem) => Say($"{path}: {problem}.");

    public void Wait(string reason, DateTimeOffset? until) =>
        Say(until is { } time ? $"{reason} Going on at {Words.Time(time, surroundings.Clock)}." : $"{reason} Waiting.");

    public void WaitForQuota(TimeSpan wait)
    {
        if (wait < TimeSpan.FromSeconds(2))
        {
            return;
        }

        var waiting = $"waiting {Words.Duration(wait)} for quota";
        if (_live is var (_, bar))
        {
            bar.Description = Markup.Escape(
                _progress is null ? waiting : $"{Count(_progress)}, {waiting}{TimeLeft(_progress)}"
            );
        }
        else if (_progress is not null)
        {
            Log(_progress, $", {waiting}");
        }
    }

    private static string Describe(JobProgress progress) =>
        Count(progress)
        + (progress.Quota is { } quota ? $", {Words.Figure(quota.Remaining)} left of the {quota.Name} quota" : "")
        + TimeLeft(progress);

    private static string Count(JobProgress progress) =>
        progress.Stage switch
        {
            Stage.Scanning => "Scanning",
            Stage.Identifying => "Identifying",
            Stage.Refreshing => "Refreshing",
            Stage.Changing => "Changing",
            Stage.Verifying => "Verifying",
            _ => "Details",
        } + (progress.Total > 0 ? $" {Words.Figure(progress.Done)}/{Words.Figure(progress.Total)}" : "");

    private static string TimeLeft(JobProgress progress) =>
        progress.TimeLeft is { Ticks: > 0 } left ? $", about {Words.Duration(left)} to go" : "";

    private void Log(JobProgress progress, string remark)
    {
        var now = surroundings.Clock.GetUtcNow();
        if (_logged is not var (stage, at) || stage != progress.Stage || now - at >= LogInterval)
        {
            _logged = (progress.Stage, now);
            screen.Note(Describe(progress) + remark);
        }
    }

    private void Say(string text)
    {
        if (_live is var (console, _))
        {
            console.WriteLine(Screen.Safe(text));
        }
        else
        {
            screen.Note(text);
        }
    }
}
