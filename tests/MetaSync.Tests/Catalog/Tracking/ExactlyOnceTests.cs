using System.Diagnostics;

namespace MetaSync.Tests.Catalog.Tracking;

public sealed class ExactlyOnceTests : ReadingTest
{
    public static TheoryData<int> Faults => [Reply.None.Status, 500, 502, 504, 200];

    private int ReadBacks => Metron.Log.Count(exchange => exchange.Call.Path is "/api/collection/") - 1;

    [Theory]
    [MemberData(nameof(Faults))]
    public async Task A_scrobble_whose_answer_was_lost_is_not_sent_twice(int status)
    {
        var (series, _) = await ReadRun(1);
        Metron.Spoil = call => IsScrobble(call) ? Reply.Page(status, "Lost") : null;

        await Run("scrobble");

        Assert.Equal([(series[1], Noon("2026-03-04"))], Account.Reads);
        Assert.Equal(["sent"], await Outbox());
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public async Task A_scrobble_that_never_arrived_is_sent_again_only_after_a_minute_and_a_read_back(int status)
    {
        await ReadRun(1);
        var times = new List<DateTimeOffset>();
        Metron.Intercept = call =>
        {
            times.Add(Clock.GetUtcNow());
            return times.Count == 1 ? Reply.Page(status, "Lost") : null;
        };

        await Run("scrobble");

        Assert.Equal((1, 2, 2), (Account.Reads.Count, Scrobbles, ReadBacks));
        Assert.True(times[^2] - times[0] > TimeSpan.FromSeconds(60));
    }

    [Fact]
    public async Task A_scrobble_that_arrives_late_is_not_sent_twice()
    {
        var (series, _) = await ReadRun(1);
        var lostAt = Clock.GetUtcNow();
        Metron.Intercept = call =>
        {
            if (Account.Reads.Count == 0 && Clock.GetUtcNow() - lostAt >= TimeSpan.FromSeconds(59))
            {
                Account.Scrobble(series[1], Noon("2026-03-04"));
            }

            return IsScrobble(call) ? Reply.Page(504, "Gateway Timeout") : null;
        };

        await Run("scrobble");

        Assert.Equal((1, 1), (Account.Reads.Count, Scrobbles));
    }

    [Fact]
    public async Task An_entry_stays_uncertain_for_as_long_as_it_cannot_be_read_back()
    {
        await ReadRun(1);
        Metron.Spoil = _ => Reply.Page(503, "Down");

        await Run(75, "scrobble");
        Later();
        await Run(75, "scrobble");
        Assert.Equal(["uncertain"], await Outbox());
        Metron.Spoil = _ => null;
        await Run("scrobble");

        Assert.Equal((1, 1), (Account.Reads.Count, Scrobbles));
    }

    [Fact]
    public async Task A_list_that_lacks_some_of_its_rows_proves_no_absence()
    {
        await ReadRun(1);
        Metron.Spoil = call => IsScrobble(call) ? Reply.None : new(200, """{"count":1,"next":null,"results":[]}""");

        await Run(75, "scrobble");

        Assert.Equal(1, Scrobbles);
    }

    [Fact]
    public async Task A_reread_does_not_overtake_an_uncertain_read_of_its_issue()
    {
        var (series, books) = await ReadRun(2);
        await Run("read", books[0], "--date", "2026-05-05");
        Metron.Intercept = call => IsScrobble(call) && Scrobbles == 0 ? Reply.None : null;

        await Run("scrobble");

        Assert.Equal([Noon("2026-03-04"), Noon("2026-05-05")], Account.Collection[series[1]].Reads);
        Assert.Equal(series[2], Account.Reads[0].Issue);
    }

    [Fact]
    public async Task An_uncertain_read_that_is_taken_back_is_not_sent_again()
    {
        var (_, books) = await ReadRun(1);
        Metron.Intercept = _ => Reply.Page(503, "Down");
        await Run(75, "scrobble");
        Metron.Intercept = _ => null;

        await Run("unread", books[0]);
        await Run("scrobble");

        Assert.Empty(Account.Reads);
        Assert.Empty(await Outbox());
    }

    [Fact]
    public async Task A_429_and_a_spent_quota_leave_nothing_uncertain()
    {
        await ReadRun(5);
        Metron.Intercept = call =>
            IsScrobble(call) && Scrobbles == 0 ? Reply.Error(429, "Request was throttled.") : null;
        Metron.Gate.Daily.Limit = Requests + 3;

        await Run(75, "scrobble");
        Assert.Equal(["sent", "sent", "sent", "pending", "pending"], await Outbox());
        await Run("scrobble", "--wait");

        Assert.Equal((5, 0), (Account.Reads.Count, ReadBacks));
    }

    [Fact]
    public async Task A_refused_connection_leaves_nothing_uncertain()
    {
        await ReadRun(2);
        Bench.Variables["METASYNC_Sources__Metron__BaseUrl"] = "http://127.0.0.1:9/api/";

        await Run(75, "scrobble");

        Assert.Equal(["pending", "pending"], await Outbox());
    }

    [Fact]
    public async Task An_outage_costs_only_a_few_scrobbles()
    {
        await ReadRun(30);
        Metron.Intercept = _ => Reply.Page(502, "Bad Gateway");

        await Run(75, "scrobble");

        Assert.Equal(6, Scrobbles);
    }

    [Fact]
    public async Task A_read_that_Metron_refuses_is_named_and_holds_up_no_other()
    {
        var (series, _) = await ReadRun(3);
        series.Issues.RemoveAt(0);

        await Run(3, "scrobble");
        Later();
        await Run("scrobble");

        Assert.Equal(["failed", "sent", "sent"], await Outbox());
        Assert.Equal(3, Scrobbles);
    }

    [Fact]
    public async Task Reads_that_always_fail_end_up_behind_the_others()
    {
        var (series, _) = await ReadRun(8);
        Metron.Intercept = call =>
            IsScrobble(call) && (int)call.Json["issue_id"] <= series[6].Id ? Reply.Page(500, "Error") : null;

        for (var run = 0; run < 5; run++)
        {
            await Run(75, "scrobble");
            Later();
        }

        Assert.Equal([series[7], series[8]], Account.Reads.Select(read => read.Issue));
    }

    [Theory]
    [InlineData(Era.Current)]
    [InlineData(Era.Early)]
    public async Task Many_reads_through_many_faults_arrive_once_and_few_requests_read_them_back(Era era)
    {
        Metron.Era = era;
        var issues = "Tin Salt Moth Ash Reed Gull"
            .Split(' ')
            .SelectMany(name => Data.AddRun(name, 1984, 20).Issues)
            .ToList();
        Own(issues);
        await Identify();
        await Run("read", "status:matched", "--date", "2026-03-04");
        var random = new Random(5);
        Metron.Intercept = _ => random.NextDouble() < 0.1 ? Reply.None : null;
        Metron.Spoil = _ => random.NextDouble() < 0.2 ? Reply.Page(502, "Bad Gateway") : null;

        await Run("scrobble", "--wait");

        Assert.Equal(issues.Select(issue => (issue, Noon("2026-03-04"))), Account.Reads.OrderBy(read => read.Issue.Id));
        Assert.InRange(ReadBacks, 1, 25);
    }

    [Fact]
    public async Task A_kill_under_way_and_two_processes_at_once_send_each_read_once()
    {
        using var bench = new Workbench(TimeProvider.System);
        var metron = bench.Metron;
        (metron.Gate.Burst.Limit, bench.Variables["METASYNC_Reading__SettleWait"]) = (1000, "0s");
        var issues = metron.Data.AddRun("Tin Harbor", 1984, 12).Issues;
        (await bench.RunAsync(["read", .. issues.Select(issue => $"metron:{issue.Id}")])).EnsureDone();
        Process running = null;
        (metron.Spoil, metron.Intercept) = (call => KillAt(call, 2), call => KillAt(call, 5));
        for (var kill = 0; kill < 2; kill++)
        {
            running = bench.Start(TestHost.Command, "scrobble");
            await running.WaitForExitAsync(TestHost.Token);
            Assert.Contains("uncertain", (await bench.RunAsync("scrobble", "--list")).Out);
        }

        var both = await Task.WhenAll(issues.Take(2).Select(_ => bench.RunProcessAsync(TestHost.Command, "scrobble")));

        Assert.All(both, outcome => outcome.EnsureDone());
        Assert.Equal(issues, metron.Account.Reads.Select(read => read.Issue));

        Reply KillAt(Call call, int earlier)
        {
            if (!IsScrobble(call) || metron.Log.Count(exchange => IsScrobble(exchange.Call)) != earlier)
            {
                return null;
            }

            running.Kill();
            running.WaitForExit();
            return Reply.None;
        }
    }

    private async Task<(FakeSeries Series, List<string> Books)> ReadRun(int issues)
    {
        var run = await SyncedRun(issues);
        await Run("read", "tin", "--date", "2026-03-04");
        return run;
    }
}
