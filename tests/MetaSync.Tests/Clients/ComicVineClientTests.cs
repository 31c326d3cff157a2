using System.Globalization;
using CsCheck;
using MetaSync.Clients.ComicVine;
using MetaSync.Http;
using MetaSync.Testing.ComicVine;
using MetaSync.Tests.Sources.ComicVine;

namespace MetaSync.Tests.Clients;

public sealed class ComicVineClientTests : ComicVineTest
{
    [Fact]
    public async Task A_short_page_is_followed_from_where_it_ended_and_a_repeated_row_is_given_once()
    {
        Vine.Intercept = call =>
            call.Query.GetValueOrDefault("offset") is "2"
                ? Rows("""{"id":2},{"id":3}""")
                : Rows("""{"id":1},{"id":2}""");

        Assert.Equal([1, 2, 3], await Client().Issues().Select(issue => issue.Id).ToListAsync(Token));

        static Reply Rows(string rows) =>
            new(200, $$"""{"status_code":1,"number_of_total_results":4,"results":[{{rows}}]}""");
    }

    [Fact]
    public async Task A_search_is_paged_by_number_and_never_names_page_1()
    {
        Vine.SearchPageSize = 10;
        Enumerable.Range(1980, 25).ToList().ForEach(year => Vine.Data.AddRun("Tin Harbor", year, 0));

        var pages = await Client().SearchVolumePagesAsync("tin & harbor", Token).ToListAsync(Token);

        Assert.Equal([10, 10, 5], pages.Select(page => page.Results.Count));
        Assert.Equal([null, "2", "3"], Vine.Requests.Select(call => call.Query.GetValueOrDefault("page")));
    }

    [Fact]
    public async Task Filters_are_spelt_as_Comic_Vine_reads_them_in_any_culture()
    {
        CultureInfo.CurrentCulture = new("th-TH");
        var filter = new IssueFilter
        {
            VolumeIds = [1, 2],
            Number = "½",
            Name = "ash,ember: a|b",
            CoverDate = (new(2005, 1, 1), new(2006, 12, 31)),
            Updated = (new(2026, 1, 2, 3, 4, 5, TimeSpan.Zero), new(2026, 7, 2, 3, 4, 5, TimeSpan.Zero)),
        };

        await Client().Issues(filter).PageAfterAsync(0, Token);

        Assert.Equal(
            "volume:1|2,issue_number:½,cover_date:2005-01-01|2006-12-31,name:ash,name:ember,name:a,name:b,"
                + "date_last_updated:2026-01-01 19:04:05|2026-07-01 20:04:05",
            Assert.Single(Vine.Requests).Query["filter"]
        );
    }

    [Fact]
    public void Any_time_survives_Los_Angeles_but_for_the_hour_that_comes_twice() =>
        Gen.Long[0, 4_000_000_000]
            .Select(DateTimeOffset.FromUnixTimeSeconds)
            .Holds(time => Assert.True(PacificTime.Parse(PacificTime.Spell(time)) - time is { TotalHours: 0 or 1 }));

    [Fact]
    public async Task A_date_that_is_impossible_is_absent_and_fails_nothing()
    {
        const string issue = """{"id":1,"cover_date":"1952-00-00","date_last_updated":"0000-00-00 00:00:00"}""";
        Vine.Intercept = _ => new(200, $$"""{"status_code":1,"results":{{issue}}}""");

        Assert.True(await Client().GetIssueAsync(1, Token) is { Id: 1, CoverDate: null, DateLastUpdated: null });
    }

    [Fact]
    public async Task Each_resource_has_its_own_hour_which_all_processes_share()
    {
        for (var request = 0; request < 200; request++)
        {
            await Client().Issues().PageAfterAsync(0, Token);
        }

        var error = await Fails(ServiceFailure.QuotaSpent);

        Assert.Equal(LeapingClock.Epoch.AddHours(1), error.ResumeAt);
        Assert.Null(await Client().GetIssueAsync(1, Token));
        Assert.Equal((201, 0), (Vine.Requests.Count, Vine.Count(420)));
    }

    [Theory]
    [InlineData(420)]
    [InlineData(429)]
    [InlineData(200)]
    public async Task A_refusal_pauses_its_resource_for_some_minutes_and_a_second_for_the_hour(int status)
    {
        Vine.Intercept = call => call.Path is "/api/issues/" ? ComicVineBodies.Error(107, "Slow down.", status) : null;

        var first = (await Fails(ServiceFailure.QuotaSpent)).ResumeAt.Value;
        await Client().Volumes().PageAfterAsync(0, Token);
        Clock.SetUtcNow(first);
        var second = (await Fails(ServiceFailure.QuotaSpent)).ResumeAt.Value;

        Assert.Equal((5, 60), ((first - LeapingClock.Epoch).TotalMinutes, (second - first).TotalMinutes));
        Assert.Equal(2, Vine.RequestsTo("issues"));
    }

    [Theory]
    [InlineData(200, """{"status_code":102,"results":[]}""", ServiceFailure.Invalid, "refused", 1)]
    [InlineData(200, """{"status_code":1,"results":[{"id":""", ServiceFailure.Unavailable, "half an answer", 4)]
    [InlineData(200, "<title>Back soon</title>", ServiceFailure.Unavailable, "web page", 4)]
    [InlineData(403, "<title>Just a moment...</title>", ServiceFailure.Unavailable, "challenge", 1)]
    [InlineData(200, "<title>Abnormal Traffic Detected</title>", ServiceFailure.Unavailable, "banned", 1)]
    public async Task What_is_no_answer_is_named_and_only_an_outage_is_tried_again(
        int status,
        string body,
        ServiceFailure failure,
        string words,
        int requests
    )
    {
        Vine.Intercept = _ => new(status, body);

        Assert.Contains(words, (await Fails(failure)).Message);
        Assert.Equal(requests, Vine.Requests.Count);
    }

    [Fact]
    public async Task After_a_ban_no_process_asks_for_a_day()
    {
        Vine.Intercept = _ => Reply.Page(403, "Abnormal Traffic Detected");
        await Fails(ServiceFailure.Unavailable);

        Assert.Equal(LeapingClock.Epoch.AddDays(1), (await Fails(ServiceFailure.QuotaSpent)).ResumeAt);
        Assert.Single(Vine.Requests);
    }

    [Fact]
    public void The_options_never_print_the_key()
    {
        var options = new ComicVineOptions { ApiKey = ComicVineStandIn.Key };

        Assert.DoesNotContain(ComicVineStandIn.Key, $"{options} {options.ToProfile()} {options.ToProfile().QueryKey}");
    }

    private async Task<ServiceException> Fails(ServiceFailure expected)
    {
        var error = await Assert.ThrowsAsync<ServiceException>(() => Client().Issues().PageAfterAsync(0, Token));
        Assert.True(expected == error.Failure, $"{error.Failure}: {error.Message}");
        return error;
    }
}
