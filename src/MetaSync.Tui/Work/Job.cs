using System.Collections.Concurrent;
using MetaSync.Catalog;
using MetaSync.Core.Values;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Work;

internal enum JobState
{
    Running,
    Done,
    Stopped,
    Failed,
}

/// <summary>A piece of work that the user has asked for. It hears its progress on any thread.</summary>
/// <param name="log">Takes a line for the log.</param>
/// <param name="changed">Called when there is something new to show.</param>
internal sealed class Job(Word name, Action<string, Ink> log, Action changed) : IJobObserver
{
    private readonly ConcurrentDictionary<string, JobProgress> _progress = [];
    private volatile Pause? _pause;

    public Word Name => name;

    public required Action Cancel { get; init; }

    /// <summary>True for a change to the catalog alone, which is over before anyone could ask about it.</summary>
    public bool IsQuick { get; init; }

    public JobState State { get; set; }

    public bool IsRunning => State is JobState.Running;

    /// <summary>The share that is furthest from its end, of those that the sources work on side by side.</summary>
    public JobProgress? Progress { get; private set; }

    public void Report(JobProgress progress)
    {
        _progress[progress.Source ?? ""] = progress;
        (Progress, _pause) = (
            _progress.Values.Where(each => each.Stage == progress.Stage).MaxBy(each => each.Total - each.Done),
            null
        );
        changed();
    }

    public void Warn(string path, string problem) => log($"{path}: {problem}.", Ink.Warning);

    public void Say(string text) => log(text, Ink.Plain);

    public void Wait(string reason, DateTimeOffset? until)
    {
        _pause = new(reason, until);
        log(reason, Ink.Plain);
    }

    /// <summary>The gauges show a wait for quota.</summary>
    public void WaitForQuota(string source, TimeSpan wait) => changed();

    public string Describe(Desk desk) =>
        (_pause, Progress) switch
        {
            ({ Until: { } until } pause, _) => desk.Texts[Word.PausedUntil, pause.Reason, desk.Time(until)],
            ({ } pause, _) => pause.Reason,
            (_, { } progress) => string.Join(
                " · ",
                new[]
                {
                    desk.Texts.Of(progress.Stage)
                        + (
                            progress.Total > 0
                                ? $" {desk.Texts.Number(progress.Done)}/{desk.Texts.Number(progress.Total)}"
                                : ""
                        ),
                    progress.Source is { } source ? SourceNames.Title(source) : null,
                    progress.TimeLeft is { Ticks: > 0 } left ? desk.Texts[Word.TimeLeft, desk.Texts.Of(left)] : null,
                }.OfType<string>()
            ),
            _ => "",
        };

    private sealed record Pause(string Reason, DateTimeOffset? Until);
}
