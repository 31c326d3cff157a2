using MetaSync.Catalog;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using Spectre.Console;

namespace MetaSync.Cli.Output;

/// <summary>Shows long work on standard error: a live bar on a terminal, and a line now and then in a log.</summary>
internal sealed class JobDisplay(Screen screen, Surroundings surroundings) : IJobObserver
{
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(30);

    /// <summary>Work that the quota does not slow, and is this small, ends before anyone wonders.</summary>
    private const int FewItems = 50;

    /// <summary>A source that is silent for so long while another is at work has done its part.</summary>
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(5);

    private readonly Lock _oneAtATime = new();

    /// <summary>What each source has last reported, and its bar. Work that asks none is under the empty name.</summary>
    private readonly Dictionary<string, JobProgress> _progress = [];
    private readonly Dictionary<string, ProgressTask> _bars = [];
    private readonly Dictionary<string, DateTimeOffset> _staleAt = [];
    private readonly Dictionary<string, (Stage Stage, DateTimeOffset At)> _logged = [];
    private (IAnsiConsole Console, ProgressContext Bars)? _live;

    public Task ShowAsync(Func<Task> job) =>
        ShowAsync(async () =>
        {
            await job();
            return true;
        });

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
                    _live = (console, context);
                    _bars[""] = context.AddTask("Starting").IsIndeterminate();
                    return job();
                });
        }
        finally
        {
            _live = null;
            _bars.Clear();
        }
    }

    public void Report(JobProgress progress)
    {
        lock (_oneAtATime)
        {
            _progress[progress.Source ?? ""] = progress;
            if (Bar(progress.Source ?? "", TimeSpan.Zero) is { } bar)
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
    }

    public void Warn(string path, string problem) => Say($"{path}: {problem}.");

    public void Wait(string reason, DateTimeOffset? until) =>
        Say(until is { } time ? $"{reason} Going on at {Words.Time(time, surroundings.Clock)}." : $"{reason} Waiting.");

    public void WaitForQuota(string source, TimeSpan wait)
    {
        if (wait <= TimeSpan.FromSeconds(2))
        {
            return;
        }

        lock (_oneAtATime)
        {
            var (waiting, progress) = (
                $"waiting {Words.Duration(wait)} for quota",
                _progress.GetValueOrDefault(source)
            );
            if (Bar(source, wait) is { } bar)
            {
                bar.Description = Markup.Escape(
                    progress is null ? waiting : $"{Count(progress)}, {waiting}{TimeLeft(progress)}"
                );
            }
            else if (progress is not null)
            {
                Log(progress, $", {waiting}");
            }
        }
    }

    public void Say(string text)
    {
        lock (_oneAtATime)
        {
            if (_live is ({ Profile.Capabilities.Ansi: true } console, _))
            {
                // The bars are erased first, and the terminal breaks the line, so that a path can be copied whole.
                console.Write(new ControlCode($"\e[J{Printable.Of(text)}\n"));
            }
            else
            {
                screen.Note(text);
            }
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
            Stage.Linking => "Linking",
            Stage.Mirroring => "Mirroring",
            Stage.Changing => "Changing",
            Stage.Verifying => "Verifying",
            Stage.ImportingReads => "Importing reads",
            Stage.Sending => "Sending",
            Stage.Downloading => "Downloading",
            _ => "Details",
        }
        + (progress.Total > 0 ? $" {Words.Figure(progress.Done)}/{Words.Figure(progress.Total)}" : "")
        + (progress.Source is { } source ? $" ({SourceNames.Title(source)})" : "");

    private static string TimeLeft(JobProgress progress) =>
        progress.TimeLeft is { Ticks: > 0 } left ? $", about {Words.Duration(left)} to go" : "";

    /// <summary>The first source to report takes over the bar that said "Starting".</summary>
    /// <param name="wait">How long the source is known to be silent from now.</param>
    private ProgressTask? Bar(string source, TimeSpan wait)
    {
        if (_live is not var (_, bars))
        {
            return null;
        }

        if (!_bars.TryGetValue(source, out var own))
        {
            _bars[source] = own = _bars.Remove("", out var first) ? first : bars.AddTask("Starting");
        }

        var now = surroundings.Clock.GetUtcNow();
        _staleAt[source] = now + wait + Silence;
        foreach (var (other, bar) in _bars.Where(each => _staleAt.GetValueOrDefault(each.Key) < now).ToList())
        {
            _bars.Remove(other);
            bars.RemoveTask(bar);
        }

        return own;
    }

    private void Log(JobProgress progress, string remark)
    {
        var (now, source) = (surroundings.Clock.GetUtcNow(), progress.Source ?? "");
        if (!_logged.TryGetValue(source, out var last) || last.Stage != progress.Stage || now - last.At >= LogInterval)
        {
            _logged[source] = (progress.Stage, now);
            screen.Note(Describe(progress) + remark);
        }
    }
}
