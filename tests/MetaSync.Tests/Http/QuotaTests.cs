using MetaSync.Http;

namespace MetaSync.Tests.Http;

public sealed class QuotaTests : PipelineTest
{
    [Fact]
    public async Task It_waits_for_the_burst_window_before_a_429_can_happen_and_little_longer()
    {
        await Ask(Client(), 61);

        Assert.Equal(0, Metron.Count(429));
        Assert.InRange(Clock.Elapsed.TotalSeconds, 180, 190);
    }

    [Fact]
    public async Task The_servers_limit_overrides_the_settings_whether_lower_or_higher()
    {
        Metron.Gate.Burst.Limit = 60;
        await Ask(Client(), 60);
        Assert.Equal(TimeSpan.Zero, Clock.Elapsed);

        Clock.Advance(TimeSpan.FromMinutes(2));
        Metron.Gate.Burst.Limit = 3;
        await Ask(Client(), 10);
        Assert.Equal(0, Metron.Count(429));
    }

    [Fact]
    public async Task Requests_that_another_program_made_are_allowed_for()
    {
        Metron.Gate.Burst.Preload(9, Clock.GetUtcNow().AddSeconds(-50));
        Metron.Gate.Burst.Preload(9, Clock.GetUtcNow().AddSeconds(-5));

        await Ask(Client(), 30);

        Assert.Equal(0, Metron.Count(429));
    }

    [Fact]
    public async Task Clients_that_run_at_once_share_one_budget()
    {
        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => Ask(Client(), 15), Token)));

        Assert.Equal((60, 0), (Metron.Count(200), Metron.Count(429)));
    }

    [Fact]
    public async Task A_spent_daily_quota_pauses_with_its_time_and_is_remembered_after_a_restart()
    {
        Metron.Gate.Daily.Preload(4998, Clock.GetUtcNow().AddHours(-20));
        await Ask(Client(), 2);

        var pause = await Fails(ServiceFailure.QuotaSpent, () => Ask(Client()));

        Assert.Equal(
            ("Metron's daily quota is spent.", Clock.GetUtcNow().AddHours(4), 2),
            (pause.Message, pause.ResumeAt, Requests)
        );
        Clock.Advance(TimeSpan.FromHours(4));
        await Ask(Client());
        Assert.Equal(3, Metron.Count(200));
    }

    [Fact]
    public async Task The_reset_is_read_by_the_servers_clock_when_ours_is_hours_off()
    {
        var ours = new LeapingClock();
        ours.Advance(TimeSpan.FromHours(7));
        Metron.Gate.Daily.Preload(4999, Clock.GetUtcNow().AddHours(-23));
        await Ask(Client(Options with { Clock = ours }));

        var pause = await Fails(ServiceFailure.QuotaSpent, () => Ask(Client(Options with { Clock = ours })));

        Assert.Equal(ours.GetUtcNow().AddHours(1), pause.ResumeAt);
    }

    [Fact]
    public async Task One_429_with_ten_requests_queued_holds_them_all_back()
    {
        Metron.Gate.Burst.Preload(20, Clock.GetUtcNow());
        var client = Client();

        await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => Ask(client)));

        Assert.Equal((10, 1), (Metron.Count(200), Metron.Count(429)));
    }

    [Theory]
    [InlineData(Era.Current)]
    [InlineData(Era.Later)]
    public async Task A_lowered_limit_draws_one_429_and_then_a_pause(Era era)
    {
        Metron.Era = era;
        Metron.Gate.Daily.Preload(6000, Clock.GetUtcNow().AddDays(-1).AddSeconds(5));

        await Fails(ServiceFailure.QuotaSpent, () => Ask(Client()));

        Assert.Equal(1, Requests);
    }

    [Fact]
    public async Task Without_headers_the_settings_count()
    {
        Metron.Intercept = _ => new(200, """{"results":[]}""");

        await Ask(Client(account: Account with { RequestsPerMinute = 2, MinInterval = TimeSpan.FromSeconds(3) }), 4);

        Assert.Equal(TimeSpan.FromSeconds(63), Clock.Elapsed);
    }

    [Fact]
    public async Task Refused_credentials_are_sent_once_however_many_ask()
    {
        var wrong = Account with { Token = "revoked" };

        await Task.WhenAll(
            Enumerable.Range(0, 5).Select(_ => Fails(ServiceFailure.Refused, () => Ask(Client(account: wrong))))
        );
        await Ask(Client());

        Assert.Equal([401, 200], Metron.Log.Select(exchange => exchange.Status));
    }

    [Fact]
    public async Task A_third_wrong_password_is_held_back_since_it_would_be_a_ban()
    {
        await Fails(ServiceFailure.Refused, () => Try("one"));
        await Fails(ServiceFailure.Refused, () => Try("two"));
        await Fails(ServiceFailure.QuotaSpent, () => Try("three"));
        Clock.Advance(TimeSpan.FromMinutes(6));
        await Fails(ServiceFailure.Refused, () => Try("three"));

        Assert.Null(Metron.Gate.Ban);

        Task Try(string password) =>
            Ask(Client(account: Account with { Token = null, User = MetronGate.User, Password = password }));
    }

    [Fact]
    public async Task Many_stale_ids_are_spread_out_so_that_their_404s_earn_no_ban()
    {
        var client = Client();
        for (var id = 1; id <= 50; id++)
        {
            Assert.Null(await client.GetIssueAsync(id, Token));
        }

        Assert.Equal((50, null), (Metron.Count(404), Metron.Gate.Ban));
    }

    [Fact]
    public async Task A_403_is_not_tried_again()
    {
        Metron.Intercept = _ => Reply.Error(403, "No.");

        await Fails(ServiceFailure.Refused, () => Ask(Client()));

        Assert.Equal(1, Requests);
    }

    [Fact]
    public async Task Requests_that_were_abandoned_are_counted_against_the_ban_for_them()
    {
        Metron.Gate.Burst.Limit = 100;
        var client = Client(Options with { LongestWait = TimeSpan.Zero }, Account with { RequestsPerMinute = 100 });
        for (var request = 0; request < 15; request++)
        {
            using var impatient = new CancellationTokenSource();
            Metron.Intercept = _ =>
            {
                impatient.Cancel();
                return null;
            };
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => client.Roles().PageAsync(1, impatient.Token));
        }

        Assert.Contains("banned", (await Fails(ServiceFailure.QuotaSpent, () => Ask(client))).Message);
    }

    [Fact]
    public async Task A_damaged_quota_log_is_begun_anew()
    {
        await Ask(Client());
        File.WriteAllText(Directory.GetFiles(Options.StateFolder, "*.json").Single(), "\0\0");

        await Ask(Client(), 25);

        Assert.Equal((26, 0), (Metron.Count(200), Metron.Count(429)));
    }

    [Fact]
    public async Task The_pace_counts_from_the_answer_since_a_request_may_arrive_late()
    {
        var client = Client(account: Account with { MinInterval = TimeSpan.FromSeconds(3) });
        var clock = (LeapingClock)Bench.Clock;
        var arrivals = new List<TimeSpan>();
        Metron.Intercept = _ =>
        {
            clock.Advance(TimeSpan.FromSeconds(arrivals.Count == 0 ? 2 : 0));
            arrivals.Add(clock.Elapsed);
            return null;
        };

        await Ask(client);
        await Ask(client);

        Assert.Equal(TimeSpan.FromSeconds(3), arrivals[1] - arrivals[0]);
    }

    [Fact]
    public async Task A_window_counts_from_the_answer_too()
    {
        var arrivals = new List<TimeSpan>();
        Metron.Intercept = _ =>
        {
            Clock.Advance(TimeSpan.FromSeconds(arrivals.Count == 0 ? 2 : 0));
            arrivals.Add(Clock.Elapsed);
            return new(200, """{"results":[]}""");
        };

        await Ask(Client(account: Account with { RequestsPerMinute = 1 }), 2);

        Assert.Equal(TimeSpan.FromMinutes(1), arrivals[1] - arrivals[0]);
    }

    [Fact]
    public async Task A_403_that_is_a_web_page_counts_against_the_ban_too()
    {
        Metron.Intercept = _ => Reply.Page(403, "Forbidden");
        for (var run = 0; run < 5; run++)
        {
            await Fails(ServiceFailure.Unavailable, () => Ask(Client()));
        }

        await Fails(ServiceFailure.QuotaSpent, () => Ask(Client()));

        Assert.Equal(5, Requests);
    }

    [Fact]
    public async Task Refusals_spread_over_days_stop_short_of_the_counts_that_flag_an_account()
    {
        Metron.Intercept = _ => new(429, "{}") { Headers = { ["Retry-After"] = "60" } };
        var client = Client(Options with { Retries = 200, RetryDelay = TimeSpan.Zero });

        var pause = await Fails(ServiceFailure.QuotaSpent, () => Ask(client));
        var onFirstDay = Requests;
        Clock.SetUtcNow(pause.ResumeAt.Value);
        await Fails(ServiceFailure.QuotaSpent, () => Ask(client));

        Assert.Equal((90, 140), (onFirstDay, Requests));
    }
}
