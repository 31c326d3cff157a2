using System.Net;
using MetaSync.Http;

namespace MetaSync.Tests.Http;

public sealed class TransportTests : PipelineTest
{
    [Fact]
    public async Task Every_request_names_the_program_and_asks_for_English_JSON()
    {
        await Ask(Client());

        var call = Assert.Single(Metron.Log).Call;
        Assert.Equal(
            ("MetaSync/test", "application/json", "en"),
            (call.Header("User-Agent"), call.Header("Accept"), call.Header("Accept-Language"))
        );
    }

    [Fact]
    public async Task A_5xx_is_tried_again_with_growing_waits_and_then_given_up()
    {
        Metron.Intercept = _ => Requests < 2 ? Reply.Page(502, "Bad Gateway") : null;
        await Ask(Client());
        Assert.Equal([502, 502, 200], Metron.Log.Select(exchange => exchange.Status));

        Metron.Intercept = _ => Reply.Page(500, "Server Error");
        await Fails(ServiceFailure.ServerError, () => Ask(Client()));
        Assert.Equal(4, Metron.Count(500));
    }

    [Fact]
    public async Task A_POST_is_sent_again_after_a_429_which_did_nothing_but_never_after_a_5xx()
    {
        Metron.Intercept = _ =>
            Requests == 0 ? new(429, "{}") { Headers = { ["Retry-After"] = "30" } } : Reply.Page(500, "Server Error");

        using var response = await Http().PostAsync("collection/scrobble/", new StringContent("{}"), Token);

        Assert.Equal([429, 500], Metron.Log.Select(exchange => exchange.Status));
        Assert.True(Clock.Elapsed >= TimeSpan.FromSeconds(30));
    }

    [Fact]
    public async Task A_400_is_not_tried_again_and_names_the_filter()
    {
        Metron.Era = Era.Later;

        var error = await Fails(ServiceFailure.Invalid, () =>
            Client().Issues(new() { CoverHashNear = "8000000000000000", CoverHashMaxDistance = 30 }).PageAsync(1, Token)
        );

        Assert.Equal(1, Requests);
        Assert.Contains("cover_hash_max_distance", error.Message);
    }

    [Fact]
    public async Task A_broken_connection_is_tried_again_and_each_attempt_is_paid_for()
    {
        using var pipeline = new Pipeline(Account.ToProfile(), Options);
        Metron.Dispose();

        await Fails(ServiceFailure.Unavailable, () => Ask(new(pipeline.Client)));

        Assert.Equal((4, 4996), (pipeline.Quota.Sent, pipeline.Quota.Windows()[1].Remaining));
    }

    [Theory]
    [InlineData("<html>Please log in to the hotel's network</html>", "web page")]
    [InlineData("""{"count": 1, "results": [{"id": 1""", "damaged")]
    [InlineData("{}", "damaged")]
    public async Task What_is_not_the_JSON_asked_for_is_never_taken_for_an_empty_list(string body, string expected)
    {
        Metron.Intercept = _ => new(200, body);

        Assert.Contains(expected, (await Fails(ServiceFailure.Unavailable, () => Ask(Client()))).Message);
    }

    [Fact]
    public async Task An_answer_past_the_limit_is_refused_by_its_name()
    {
        Metron.Intercept = _ => new(200, $"{{{new string(' ', 1 << 20)}}}");

        var error = await Fails(ServiceFailure.Invalid, () => Ask(Client(Options with { LargestResponse = 1 << 20 })));

        Assert.Equal((1, true), (Requests, error.Message.Contains("1 MiB")));
    }

    [Fact]
    public async Task A_redirect_keeps_the_credentials_on_the_same_host_and_loses_them_on_another()
    {
        using var elsewhere = new MetronStandIn(Clock) { Intercept = _ => new(200, """{"results":[]}""") };
        using var pipeline = new Pipeline(Account.ToProfile() with { FollowsRedirectsElsewhere = true }, Options);
        using var sameHost = await Http().GetAsync("role", Token);
        Metron.Intercept = _ => new(302) { Headers = { ["Location"] = $"{elsewhere.BaseUrl}role/" } };

        await Ask(new(pipeline.Client));

        Assert.Equal(HttpStatusCode.OK, sameHost.StatusCode);
        Assert.Null(Assert.Single(elsewhere.Log).Call.Header("Authorization"));
    }

    [Fact]
    public async Task A_service_that_has_moved_is_named_and_draws_no_unsigned_request()
    {
        using var moved = new MetronStandIn(Clock);
        Metron.Intercept = call =>
            new(301) { Headers = { ["Location"] = $"{new Uri(new(moved.BaseUrl), call.Path)}" } };

        var read = await Fails(ServiceFailure.Invalid, () => Ask(Client()));
        var write = await Fails(ServiceFailure.Invalid, () => Client().Account.WishAsync(1, Token));

        Assert.All([read, write], error => Assert.Contains(new Uri(moved.BaseUrl).Authority, error.Message));
        Assert.Empty(moved.Log);
    }

    [Fact]
    public async Task A_held_record_is_asked_for_conditionally_and_can_be_read_offline()
    {
        var issue = Data.AddRun("Tin Harbor", 1984, 1)[1];
        await Client().GetIssueAsync(issue.Id, Token);

        var again = await Client().GetIssueAsync(issue.Id, Token);
        var offline = await Client(Options with { Offline = true }).GetIssueAsync(issue.Id, Token);

        Assert.Equal([200, 304], Metron.Log.Select(exchange => exchange.Status));
        Assert.Equal((issue.Id, issue.Id), (again.Id, offline.Id));
        await Fails(ServiceFailure.Offline, () => Ask(Client(Options with { Offline = true })));
    }

    [Fact]
    public async Task An_ETag_is_sent_back()
    {
        Metron.Intercept = call =>
            call.Header("If-None-Match") is "W/\"7\""
                ? new(304)
                : new(200, """{"id":7}""") { Headers = { ["ETag"] = "W/\"7\"" } };
        await Client().GetArcAsync(7, Token);

        Assert.Equal((7, 1), ((await Client().GetArcAsync(7, Token)).Id, Metron.Count(304)));
    }

    [Fact]
    public async Task A_second_edit_within_one_second_is_not_missed()
    {
        var issue = Data.AddRun("Tin Harbor", 1984, 1)[1];
        Data.Save(issue);
        await Client().GetIssueAsync(issue.Id, Token);
        issue.Stories.Add("Added a moment later");

        Assert.Single((await Client().GetIssueAsync(issue.Id, Token)).StoryTitles);
    }
}
