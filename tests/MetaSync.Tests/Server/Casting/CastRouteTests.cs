using System.Net;
using System.Text.Json;
using MetaSync.Testing.Serving;

namespace MetaSync.Tests.Server.Casting;

public sealed class CastRouteTests : CastingTest
{
    [Fact]
    public async Task The_reader_finds_a_renderer_turns_its_pages_and_stops_it_with_no_progress_stored()
    {
        var book = await Book();
        await using var server = await RunningServer.StartAsync(Bench);

        var found = Assert.Single((await server.GetAsync("api/renderers"))["items"].AsArray());
        foreach (var page in (int[])[3, 4, 3])
        {
            Assert.Equal((204, null), await Put(server, (string)found["url"], page));
        }

        Assert.Equal(204, (await server.SendAsync("DELETE", "api/cast")).Status);
        Assert.Equal(204, (await server.SendAsync("DELETE", "api/cast")).Status);
        Assert.Equal([3, 4, 3], NumbersOf(Screen.Shown));
        Assert.Equal(("Living room", "Stop", null), ((string)found["name"], Screen.Actions[^1], await PageOf(book)));
        Assert.NotNull((await server.GetAsync("api/openapi.json"))["paths"]["/api/cast"]["put"]["responses"]["204"]);
    }

    [Fact]
    public async Task Only_the_page_being_cast_is_served_and_only_until_the_server_ends()
    {
        await Book();
        using var http = new HttpClient();
        await using (var server = await RunningServer.StartAsync(Bench))
        {
            await Put(server, Screen.BaseUrl, 1);
            var earlier = Screen.PageUrl;
            await Put(server, Screen.BaseUrl, 2);

            using var head = await http.SendAsync(new(HttpMethod.Head, Screen.PageUrl), TestHost.Token);
            using var part = await http.SendAsync(
                new(HttpMethod.Get, Screen.PageUrl) { Headers = { Range = new(2, 9) } },
                TestHost.Token
            );

            Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}\.jpg$", Screen.PageUrl);
            Assert.Equal(Screen.Shown[1].Length, head.Content.Headers.ContentLength);
            Assert.Equal(["Interactive"], head.Headers.GetValues("transferMode.dlna.org"));
            Assert.Contains("JPEG_LRG", head.Headers.GetValues("contentFeatures.dlna.org").Single());
            Assert.Equal(Screen.Shown[1][2..10], await part.Content.ReadAsByteArrayAsync(TestHost.Token));
            foreach (var other in (string[])[earlier, "/", "/api/books"])
            {
                using var refused = await http.GetAsync(new Uri(new(Screen.PageUrl), other), TestHost.Token);
                Assert.Equal(HttpStatusCode.NotFound, refused.StatusCode);
            }
        }

        Assert.Equal("Stop", Screen.Actions[^1]);
        await Assert.ThrowsAsync<HttpRequestException>(() => http.GetAsync(Screen.PageUrl, TestHost.Token));
    }

    [Fact]
    public async Task What_goes_wrong_is_a_problem_document_and_casting_goes_on()
    {
        await Book();
        await using var server = await RunningServer.StartAsync(Bench);

        Assert.Equal((404, "The book has 4 pages, and no page 5."), await Put(server, Screen.BaseUrl, 5));
        Assert.Equal((404, "There is no book 7."), await Put(server, Screen.BaseUrl, 1, "7"));
        Assert.Equal((400, "one is no book's id."), await Put(server, Screen.BaseUrl, 1, "one"));
        Assert.Equal((400, "renderer is empty."), await Put(server, " ", 1));
        Assert.Equal(400, (await server.SendAsync("PUT", "api/cast", """{"book":"1","page":1}""")).Status);
        Screen.Intercept = _ => Reply.Page(200, "secret");
        Assert.Equal(
            (400, $"{Screen.BaseUrl} is not the description of a DLNA renderer."),
            await Put(server, Screen.BaseUrl, 1)
        );
        Screen.Intercept = call => call.Method is "POST" ? Reply.Page(500, "secret") : null;
        Assert.Equal((502, "Living room did not understand the request."), await Put(server, Screen.BaseUrl, 1));
        Screen.Intercept = _ => Reply.None;
        Assert.Equal(503, (await Put(server, Screen.BaseUrl, 1)).Status);
        Screen.Intercept = _ => null;
        Assert.Equal((204, null), await Put(server, Screen.BaseUrl, 1));
    }

    private static async Task<(int Status, string Detail)> Put(
        RunningServer server,
        string renderer,
        int page,
        string book = "1"
    )
    {
        var (status, body) = await server.SendAsync(
            "PUT",
            "api/cast",
            JsonSerializer.Serialize(
                new
                {
                    renderer,
                    book,
                    page,
                }
            )
        );
        return (status, (string)body?["detail"]);
    }
}
