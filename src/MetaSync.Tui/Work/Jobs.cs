using System.Collections.Concurrent;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Core.Sites;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Work;

internal sealed record LogLine(DateTimeOffset At, string Text, Ink Ink);

/// <summary>
/// All that touches a disk or a network runs here, off the UI's thread, and its result is handed back on that thread.
/// Only <see cref="Post"/> may be called from another.
/// </summary>
internal sealed class Jobs : IDisposable
{
    private const int MostLogLines = 2000;
    private const int MostJobs = 50;

    /// <summary>How often the catalog is asked whether another process has changed it.</summary>
    private static readonly TimeSpan WatchInterval = TimeSpan.FromSeconds(1);

    private static readonly TimeSpan LongestFarewell = TimeSpan.FromSeconds(3);

    private readonly ITuiHost _host;
    private readonly Action<string, Ink> _say;
    private readonly IChallengePrompt _prompt;
    private readonly CancellationTokenSource _ending = new();
    private readonly ConcurrentQueue<Action> _results = [];
    private readonly Task<CatalogStore> _store;
    private readonly List<(Job Job, Task Task)> _jobs = [];
    private readonly List<LogLine> _log = [];
    private readonly RefreshPace _pace = new();

    /// <summary>Each slot that is loading, with the load that is to follow if there is one.</summary>
    private readonly Dictionary<object, Action?> _loading = [];

    private volatile bool _hasProgressed;

    public Jobs(ITuiHost host, Action<string, Ink> say, IChallengePrompt prompt)
    {
        (_host, _say, _prompt, Decisions) = (host, say, prompt, new(this));
        _store = Task.Run(() => host.OpenCatalogAsync(_ending.Token));
        _ = Task.Run(() => WatchAsync(_ending.Token));
    }

    /// <summary>A job has ended, or some process has written to the catalog.</summary>
    public event Action? CatalogChanged;

    /// <summary>Raised about once a second, for what changes with the time alone.</summary>
    public event Action? Ticked;

    /// <summary>The newest first.</summary>
    public IEnumerable<Job> All => _jobs.Select(each => each.Job).Reverse();

    public IReadOnlyList<LogLine> Log => _log;

    public DecisionLines Decisions { get; }

    public bool IsIdle => _loading.Count == 0 && _results.IsEmpty && !All.Any(job => job.IsRunning);

    public bool IsRunning(Word name) => All.Any(job => job.Name == name && job.IsRunning);

    public bool IsLoading(object slot) => _loading.ContainsKey(slot);

    public void Post(Action action) => _results.Enqueue(action);

    /// <returns>Whether there is anything new to show.</returns>
    public bool Deliver()
    {
        var (count, hasProgressed) = (_results.Count, _hasProgressed);
        _hasProgressed = false;
        for (var done = 0; done < count && _results.TryDequeue(out var result); done++)
        {
            Guard(result);
        }

        return count > 0 || hasProgressed;
    }

    /// <summary>Whatever goes wrong ends as a line on the screen, and never ends the program.</summary>
    public void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            Tell(_host.Explain(error), Ink.Bad);
        }
    }

    /// <summary>
    /// Reads something to show. Of the loads that are asked for while a slot is busy, only the last is made.
    /// </summary>
    public void Load<T>(object slot, Func<CatalogStore, T> read, Action<T> show) =>
        Fetch(slot, job => read(job.Store), show);

    public void Load(object slot, Action<CatalogStore> work) =>
        Load(
            slot,
            store =>
            {
                work(store);
                return true;
            },
            _ => { }
        );

    /// <summary>As <see cref="Load{T}"/>, for what may need a service.</summary>
    public void Fetch<T>(object slot, Func<JobContext, T> read, Action<T> show) =>
        Fetch(slot, job => Task.FromResult(read(job)), show);

    public void Fetch<T>(object slot, Func<JobContext, Task<T>> read, Action<T> show)
    {
        if (!_loading.TryAdd(slot, null))
        {
            _loading[slot] = () => Fetch(slot, read, show);
            return;
        }

        var began = _pace.Now;
        var unseen = new Job(Word.Blank, (_, _) => { }, () => { }) { Cancel = () => { } };
        _ = Task.Run(() =>
            WorkAsync(
                unseen,
                read,
                show,
                () =>
                {
                    _pace.NoteLoad(began);
                    _loading.Remove(slot, out var next);
                    next?.Invoke();
                },
                _ending.Token
            )
        );
    }

    /// <summary>Starts work beside all other work. The Activity screen shows it, and can cancel it.</summary>
    public void Run<T>(Word name, Func<JobContext, Task<T>> work, Action<T> done)
    {
        Decisions.NoteOtherAction();
        RunAfter(null, name, work, done);
    }

    /// <summary>As <see cref="Run{T}"/>, for work that awaits nothing.</summary>
    public void Do<T>(Word name, Func<JobContext, T> work, Action<T> done) =>
        Run(name, job => Task.FromResult(work(job)), done);

    public void Do(Word name, Action<JobContext> work) => Run(name, job =>
        {
            work(job);
            return Task.CompletedTask;
        });

    /// <summary>For work whose result is in the catalog.</summary>
    public void Run(Word name, Func<JobContext, Task> work) =>
        Run(
            name,
            async job =>
            {
                await work(job);
                return true;
            },
            _ => { }
        );

    /// <summary>Decisions get a moment to be made. Long work is stopped, and goes on when it is run again.</summary>
    public void Dispose()
    {
        Task.WhenAll(_jobs.Where(each => each.Job.IsQuick).Select(each => each.Task)).Wait(LongestFarewell);
        _ending.Cancel();
        Task.WhenAll(_jobs.Select(each => each.Task)).Wait(LongestFarewell);
        _ending.Dispose();
    }

    /// <param name="after">What a decision waits for; null for work that is none.</param>
    /// <param name="ended">Called however it ends.</param>
    public Task RunAfter<T>(
        Task? after,
        Word name,
        Func<JobContext, Task<T>> work,
        Action<T> done,
        Action? ended = null
    )
    {
        var stopping = CancellationTokenSource.CreateLinkedTokenSource(_ending.Token);
        var job = new Job(name, (text, ink) => Post(() => Note(text, ink)), () => _hasProgressed = true)
        {
            Cancel = stopping.Cancel,
            IsQuick = after is not null,
        };
        var task = Task.Run(async () =>
        {
            await (after ?? Task.CompletedTask);
            await WorkAsync(
                job,
                work,
                done,
                () =>
                {
                    stopping.Dispose();
                    ended?.Invoke();
                    CatalogChanged?.Invoke();
                },
                stopping.Token
            );
        });
        _jobs.RemoveAll(each => !each.Job.IsRunning && (each.Job.IsQuick || _jobs.Count > MostJobs));
        _jobs.Add((job, task));
        return task;
    }

    private async Task WorkAsync<T>(
        Job job,
        Func<JobContext, Task<T>> work,
        Action<T> done,
        Action ended,
        CancellationToken token
    )
    {
        Action report;
        try
        {
            using var context = new JobContext(_host, await _store, job, _prompt, token);
            var (result, stops) = (await work(context), context.Stops());
            report = () =>
            {
                job.State = stops.Count == 0 ? JobState.Done : JobState.Stopped;
                Guard(() => done(result));
                stops.ToList().ForEach(stop => Tell(stop, Ink.Warning));
            };
        }
        catch (Exception error)
        {
            var (line, wasStopped) = (_host.Explain(error), error is OperationCanceledException);
            report = () =>
            {
                job.State = wasStopped ? JobState.Stopped : JobState.Failed;
                Tell(line, wasStopped ? Ink.Warning : Ink.Bad);
            };
        }

        Post(report + ended);
    }

    private void Tell(string text, Ink ink)
    {
        _say(text, ink);
        Note(text, ink);
    }

    private void Note(string text, Ink ink)
    {
        _log.Add(new(_host.Settings.Clock.GetUtcNow(), text, ink));
        _log.RemoveRange(0, Math.Max(0, _log.Count - MostLogLines));
    }

    /// <summary>It keeps the real time, since it paces the screen and no rule.</summary>
    private async Task WatchAsync(CancellationToken token)
    {
        using var watch = new CatalogWatch(await _store);
        using var timer = new PeriodicTimer(WatchInterval);
        while (await timer.WaitForNextTickAsync(token))
        {
            var hasChanged = watch.HasChanged();
            Post(() => (_pace.IsDue(hasChanged) ? CatalogChanged : Ticked)?.Invoke());
        }
    }
}
