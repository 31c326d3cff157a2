using Microsoft.Extensions.Time.Testing;

namespace MetaSync.Tests.Catalog.Scanning;

public sealed class WatchTests
{
    [Fact]
    public async Task A_file_is_synced_once_it_has_stopped_growing_and_edits_come_on_schedule()
    {
        using var stop = new CancellationTokenSource();
        var clock = new EventfulClock();
        using var bench = new Workbench(clock);
        var issue = bench.Metron.Data.AddRun("Tin Harbor", 1984, 2)[1];
        var book = bench.Comic("Tin Harbor 001 (1984).cbz", issue.Cover);
        var whole = File.ReadAllBytes(book);
        File.WriteAllBytes(book, whole[..10]);
        (bench.Variables["METASYNC_Watching__QuietWait"], bench.Variables["METASYNC_Watching__PollEvery"]) = (
            "11s",
            "7h"
        );
        clock.AtEachPause = new([
            () => File.WriteAllBytes(book, whole[..20]),
            () => File.WriteAllBytes(book, whole),
            () => { },
            () =>
            {
                issue.Stories.Add("Low Tide");
                bench.Metron.Data.Save(issue);
            },
            .. Enumerable.Repeat(() => { }, 6),
            stop.Cancel,
        ]);

        var outcome = await bench.RunAsync(["watch", bench.Library], "", stop.Token);

        Assert.Equal(0, outcome.Status);
        Assert.DoesNotContain(book, outcome.Error);
        Assert.Equal("Low Tide", (string)Assert.Single((await bench.RunAsync("ls", "--json")).Json())["title"]);
    }

    /// <summary>Leaps over the watcher's waits, and lets something happen during each of its pauses.</summary>
    private sealed class EventfulClock() : FakeTimeProvider(LeapingClock.Epoch)
    {
        public Queue<Action> AtEachPause { get; set; }

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            var timer = base.CreateTimer(callback, state, dueTime, period);
            if (dueTime == TimeSpan.FromSeconds(11))
            {
                AtEachPause.Dequeue()();
            }

            Advance(dueTime > TimeSpan.Zero ? dueTime : TimeSpan.Zero);
            return timer;
        }
    }
}
