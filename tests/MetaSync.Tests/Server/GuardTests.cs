using System.Net;
using System.Text;
using MetaSync.Formats;

namespace MetaSync.Tests.Server;

public sealed class GuardTests : ServingTest
{
    private const string Password = "low tide: é";

    [Theory]
    [InlineData("0.0.0.0:0", "needs a password")]
    [InlineData("http://*:0", "needs a password")]
    [InlineData("http://127.0.0.1:0;http://nas:0", "needs a password")]
    [InlineData("https://127.0.0.1:0", "no address to listen at")]
    [InlineData("8484", "no address to listen at")]
    public async Task An_address_that_is_wrong_or_open_with_no_password_is_refused(string urls, string cause) =>
        Assert.Contains(cause, (await Run(2, "serve", "--urls", urls)).Error);

    [Fact]
    public async Task An_address_that_is_taken_is_named()
    {
        await using var server = await Serve();

        Assert.Contains("cannot listen at", (await Run(2, "serve", "--urls", server.Url)).Error);
    }

    [Theory]
    [InlineData("Host", "rebound.example", 403)]
    [InlineData("Host", "localhost:9", 200)]
    [InlineData("Origin", "http://other.example", 403)]
    [InlineData("Origin", "http://127.0.0.1:9", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Sec-Fetch-Site", "cross-site", 403)]
    [InlineData("X-Forwarded-For", "192.0.2.1", 403)]
    public async Task Another_sites_page_and_an_unguarded_proxy_are_turned_away(string header, string value, int status)
    {
        await using var server = await Serve();

        Assert.Equal(status, (await server.SendAsync("GET", "api/books", null, (header, value))).Status);
    }

    [Fact]
    public async Task A_stored_password_guards_every_door()
    {
        Bench.Comic("Moth 001.cbz");
        (
            await Bench.RunAsync(["serve", "--set-password"], $"{Password}\n", TestContext.Current.CancellationToken)
        ).EnsureDone();
        await using var server = await ScanAndServe();

        foreach (
            var path in "mode.js api/books api/openapi.json opds opds/books/1/pages/0 opds/books/1/file/a.cbz".Split(
                ' '
            )
        )
        {
            using var refusal = await server.Http.GetAsync(path, TestContext.Current.CancellationToken);
            Assert.Equal(
                (HttpStatusCode.Unauthorized, "Basic"),
                (refusal.StatusCode, refusal.Headers.WwwAuthenticate.Single().Scheme)
            );
            Assert.Equal(200, (await server.SendAsync("GET", path, null, Basic(Password))).Status);
        }

        Assert.Equal(2001, (int)(await server.SendAsync("GET", "users/auth", null, ("x-auth-key", "00"))).Body["code"]);
        Assert.Equal(401, (await server.SendAsync("GET", "SYNCS/progress/a")).Status);
        Assert.Equal(
            200,
            (await server.SendAsync("GET", "users/auth", null, ("x-auth-key", DocumentKeys.OfText(Password)))).Status
        );
    }

    [Fact]
    public async Task Wrong_passwords_are_slowed_for_their_sender_alone_and_a_proxy_may_add_a_path()
    {
        (Bench.Variables["METASYNC_SERVING_PASS"], Bench.Variables["METASYNC_Serving__Hosts"]) = (
            "ebb",
            "books.example"
        );
        await using var server = await Serve();
        List<int> statuses = [];

        foreach (var guess in "a b c d e ebb".Split(' '))
        {
            statuses.Add(
                (
                    await server.SendAsync("GET", "api/books", null, Basic(guess), ("X-Forwarded-For", "192.0.2.1"))
                ).Status
            );
        }

        Assert.Equal([401, 401, 401, 401, 401, 429], statuses);
        using var request = new HttpRequestMessage(HttpMethod.Get, "opds/search.xml")
        {
            Headers =
            {
                { "Host", "books.example" },
                { "Authorization", "Bearer ebb" },
                { "X-Forwarded-For", "192.0.2.2" },
                { "X-Forwarded-Proto", "https" },
                { "X-Forwarded-Prefix", "/comics" },
            },
        };
        using var answer = await server.Http.SendAsync(request, TestContext.Current.CancellationToken);
        Assert.Contains(
            "https://books.example/comics/opds/books?q=",
            await answer.Content.ReadAsStringAsync(TestContext.Current.CancellationToken)
        );
        Clock.Advance(TimeSpan.FromSeconds(3));
        Assert.Equal(
            200,
            (await server.SendAsync("GET", "api/books", null, Basic("ebb"), ("X-Forwarded-For", "192.0.2.1"))).Status
        );
    }

    private static (string, string) Basic(string password) =>
        ("Authorization", $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"any:{password}"))}");
}
