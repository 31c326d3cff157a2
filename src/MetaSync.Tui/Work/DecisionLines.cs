using System.Collections.Concurrent;
using MetaSync.Catalog.Changes;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Work;

/// <summary>
/// Makes the user's decisions in the order of the keys. Those that may wait for a source stand in a line of their own,
/// so that they hold up no other; an undo waits for both lines.
/// </summary>
internal sealed class DecisionLines(Jobs jobs)
{
    /// <summary>The batches of the last keys, back to the first action that made none.</summary>
    private readonly ConcurrentStack<long> _recent = [];
    private Task _local = Task.CompletedTask;
    private Task _asking = Task.CompletedTask;

    /// <summary>What the user did last is nothing that the journal has.</summary>
    public void NoteOtherAction() => _recent.Clear();

    public void Make<T>(Word name, Func<JobContext, Task<T>> work, Action<T> done) =>
        _local = jobs.RunAfter(_local, name, job => NoteAsync(job, work), done);

    /// <param name="ended">Called however it ends.</param>
    public void MakeWithSources<T>(Word name, Func<JobContext, Task<T>> work, Action<T> done, Action ended) =>
        _asking = jobs.RunAfter(Task.WhenAll(_local, _asking), name, job => NoteAsync(job, work), done, ended);

    /// <param name="work">Is told whether the last batch is what the user did last.</param>
    public void Undo<T>(Func<JobContext, bool, Task<T>> work, Action<T> done) =>
        _local = jobs.RunAfter(
            Task.WhenAll(_local, _asking),
            Word.Undo,
            job => work(job, _recent.TryPop(out var own) && own == new History(job.Store).Last()),
            done
        );

    private async Task<T> NoteAsync<T>(JobContext job, Func<JobContext, Task<T>> work)
    {
        var before = new History(job.Store).Last();
        try
        {
            return await work(job);
        }
        finally
        {
            if (new History(job.Store).Last() is { } batch && batch != before)
            {
                _recent.Push(batch);
            }
            else
            {
                _recent.Clear();
            }
        }
    }
}
