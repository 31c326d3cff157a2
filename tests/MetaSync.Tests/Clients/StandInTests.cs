using System.Text;
using System.Text.Json.Nodes;

namespace MetaSync.Tests.Clients;

/// <summary>Holds the stand-in against exchanges recorded from Metron's own server code.</summary>
public sealed class StandInTests : BenchTest
{
    private static readonly string[] HeadersHeld =
    [
        "Last-Modified",
        "Location",
        "Retry-After",
        "X-RateLimit-Burst-Limit",
        "X-RateLimit-Burst-Reset",
        "X-RateLimit-Sustained-Remaining",
    ];

    public StandInTests()
    {
        TestHost.NeedCorpus();
        Add(1, "Death of the Inhumans", 2018, "Marvel", 1, "1", 675976, 1822600).VariantUpcs.Add("");
        Data.Series[0][1].Credits.Add(("Ariel Olivetti", "Artist"));
        var sandman = Add(3315, "Sandman", 1989, "DC Comics", 46182, "1", 30745, 45708);
        (sandman.CoverHash, sandman.Series.ComicVineId) = ("b4dccd87832fd4a0", 4207);
        var cat = Add(12746, "Black Cat", 2025, "Marvel", 156270, "3", null, 2780286);
        cat.Upc = "75960621252100311";
        cat.VariantUpcs.Add("75960621252100331");
    }

    public static JsonArray Exchanges(string file) =>
        JsonNode.Parse(File.ReadAllText(Corpus.PathOf($"metron/local/{file}.json"))).AsArray();

    /// <summary>
    /// The stand-in speaks no Italian, and keeps no server-side cache, so those exchanges are left out.
    /// </summary>
    [Theory]
    [InlineData("auth", 0, 1, 2, 3, 4, 5, 6)]
    [InlineData("catalog", 0, 1, 2, 3, 4, 5, 6, 7)]
    [InlineData("errors", 0, 1, 2, 3, 4, 5, 6, 8)]
    [InlineData("filters", 0, 1, 2, 3, 4, 5, 6, 7, 8, 9)]
    [InlineData("conditional", 0, 1, 2, 5, 6, 8, 9, 10)]
    [InlineData("scrobble", 0, 1, 3, 6, 7, 8, 9)]
    [InlineData("collection", 0, 1)]
    [InlineData("lists", 4, 5, 6, 7, 9, 11, 12, 13, 14, 16, 17, 18, 19)]
    public async Task It_answers_as_Metron_did(string file, params int[] exchanges)
    {
        foreach (var exchange in exchanges)
        {
            await AssertAnswersLike(Exchanges(file)[exchange]);

            // Or the recorded 401s would earn a ban.
            Clock.Advance(TimeSpan.FromMinutes(6));
        }
    }

    [Fact]
    public async Task It_throttles_as_Metron_did_and_charges_the_other_window()
    {
        var recorded = Exchanges("throttle");
        await AssertAnswersLike(recorded[0], countersToo: true);
        Metron.Gate.Burst.Preload(18, Clock.GetUtcNow());
        Metron.Gate.Daily.Preload(18, Clock.GetUtcNow());
        Clock.Advance(TimeSpan.FromSeconds(2));
        foreach (var exchange in recorded.Skip(1).Take(3))
        {
            await AssertAnswersLike(exchange, countersToo: true);
        }

        Clock.Advance(TimeSpan.FromDays(2));
        Metron.Gate.Daily.Preload(5000, Clock.GetUtcNow().AddSeconds(77801 - 86400));
        await AssertAnswersLike(recorded[4], countersToo: true);
        Metron.Gate.Daily.Preload(100, Clock.GetUtcNow());
        await AssertAnswersLike(recorded[5], countersToo: true);
    }

    [Fact]
    public async Task It_bans_the_third_401()
    {
        for (var attempt = 0; attempt < 3; attempt++)
        {
            Assert.Null(Metron.Gate.Ban);
            await AssertAnswersLike(Exchanges("auth")[1]);
        }

        Assert.Equal("401", Metron.Gate.Ban);
    }

    private FakeIssue Add(
        int seriesId,
        string name,
        int began,
        string publisher,
        int id,
        string number,
        int? comicVine,
        int gcd
    )
    {
        var series = new FakeSeries
        {
            Id = seriesId,
            Name = name,
            YearBegan = began,
            Publisher = publisher,
        };
        series.Issues.Add(
            new()
            {
                Id = id,
                Series = series,
                Number = number,
                CoverDate = new(began, 1, 1),
                ComicVineId = comicVine,
                GcdId = gcd,
            }
        );
        Data.Series.Add(series);
        return series.Issues[0];
    }

    private async Task AssertAnswersLike(JsonNode exchange, bool countersToo = false)
    {
        var (note, recorded) = ((string)exchange["note"], exchange["response"]);
        using var http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false });
        using var response = await http.SendAsync(RequestOf(exchange), TestHost.Token);
        var headers = response
            .Headers.Concat(response.Content.Headers)
            .ToDictionary(header => header.Key, header => header.Value.First());

        Assert.Equal((note, (int)recorded["status"]), (note, (int)response.StatusCode));
        Assert.Equal(
            HeadersHeld.Where(recorded["headers"].AsObject().ContainsKey),
            HeadersHeld.Where(headers.ContainsKey)
        );
        foreach (
            var counter in headers.Keys.Where(name =>
                countersToo && (name.EndsWith("Remaining", StringComparison.Ordinal) || name is "Retry-After")
            )
        )
        {
            Assert.Equal((note, (string)recorded["headers"][counter]), (note, headers[counter]));
        }

        if (recorded["body"] is JsonObject body)
        {
            var ours = JsonNode.Parse(await response.Content.ReadAsStringAsync(TestHost.Token));
            AssertSameShape(body, ours, note);
            Assert.True(
                response.IsSuccessStatusCode ? Ids(body) == Ids(ours) : JsonNode.DeepEquals(body, ours),
                $"{note}: {ours}"
            );
        }

        static string Ids(JsonNode page) => string.Join(' ', page["results"]?.AsArray().Select(row => row["id"]) ?? []);
    }

    private HttpRequestMessage RequestOf(JsonNode exchange)
    {
        var (asked, isRefused) = (exchange["request"], (int)exchange["response"]["status"] == 401);
        var path = (string)asked["path"];
        var request = new HttpRequestMessage(new((string)asked["method"]), new Uri(new Uri(Metron.BaseUrl), path));
        request.Headers.Add("User-Agent", "MetaSync/test");
        request.Content = asked["body"] is { } body
            ? new StringContent(body.ToJsonString(), Encoding.UTF8, "application/json")
            : null;
        foreach (var (name, value) in asked["headers"].AsObject().Where(header => header.Key is not "Content-Type"))
        {
            var secret =
                isRefused && !((string)value).StartsWith("Token", StringComparison.Ordinal) ? "wrong"
                : ((string)value).StartsWith("Basic", StringComparison.Ordinal)
                    ? Convert.ToBase64String(Encoding.UTF8.GetBytes($"{MetronGate.User}:{MetronGate.Password}"))
                : MetronGate.Token;
            request.Headers.TryAddWithoutValidation(name, ((string)value).Replace("<redacted>", secret));
        }

        return request;
    }

    /// <summary>The same fields with the same kinds of value, wherever both have one.</summary>
    private static void AssertSameShape(JsonNode recorded, JsonNode ours, string at)
    {
        Assert.True(recorded is null || ours is null || recorded.GetValueKind() == ours.GetValueKind(), at);
        if ((recorded, ours) is (JsonObject fields, JsonObject ourFields))
        {
            Assert.Equal(
                fields.Select(field => $"{at}.{field.Key}").Order(),
                ourFields.Select(field => $"{at}.{field.Key}").Order()
            );
            fields.ToList().ForEach(field => AssertSameShape(field.Value, ours[field.Key], $"{at}.{field.Key}"));
        }
        else if ((recorded, ours) is (JsonArray { Count: > 0 }, JsonArray { Count: > 0 }))
        {
            AssertSameShape(recorded[0], ours[0], at);
        }
    }
}
