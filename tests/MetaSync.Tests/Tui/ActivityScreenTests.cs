using MetaSync.Testing.Terminals;
using Microsoft.Extensions.Time.Testing;

namespace MetaSync.Tests.Tui;

public sealed class ActivityScreenTests : UiTest
{
    [Fact]
    public async Task A_sync_that_waits_for_a_slow_source_freezes_no_key_and_can_be_cancelled()
    {
        Own(Data.AddRun("Tin Harbor", 1984, 3).Issues);
        Bench.Write("Broken.cbz", "no archive");
        await Run("roots", "add", Bench.Library);
        using var answer = new ManualResetEventSlim();
        Metron.Intercept = _ => answer.Wait(TimeSpan.FromMinutes(1)) ? null : Reply.None;
        using var ui = Open(120, 30);

        ui.IsHasty = true;
        ui.Press("S").Awaits("4 books").Press("7").Awaits("Broken.cbz").Shows("x Cancel");
        ui.Press("q").Shows("is still running").Press("Esc x").Awaits("stopped");
        answer.Set();

        Assert.False(ui.WantsToQuit);
    }

    [Fact]
    public async Task A_spent_quota_shows_with_its_time_to_resume_and_the_sync_goes_on_then()
    {
        var clock = new FakeTimeProvider(LeapingClock.Epoch);
        using var bench = new Workbench(clock);
        (bench.Metron.Gate.Daily.Limit, bench.Variables["METASYNC_Sources__Metron__MinInterval"]) = (4, "0s");
        bench
            .Metron.Data.AddRun("Tin Harbor", 1984, 3)
            .Issues.ForEach(issue => bench.Comic($"Tin Harbor 00{issue.Number} (1984).cbz", issue.Cover));
        (await bench.RunAsync("scan", bench.Library)).EnsureDone();
        using var ui = new HeadlessUi(bench, 120, 30, "tui") { IsHasty = true };

        ui.Press("S 7").Awaits("0 of 4").Awaits("more at 2026-06-02 12:00").Awaits("Going on at");
        bench.Metron.Gate.Daily.Limit = 100;
        clock.Advance(TimeSpan.FromHours(25));

        ui.Awaits("3 books: 3 matched");
    }
}
