using System.Text.Json.Nodes;

namespace MetaSync.Tests.Server;

public sealed class ApiTests : ServingTest
{
    [Fact]
    public async Task Books_and_series_come_by_query_in_pages_and_are_not_sent_again_while_unchanged()
    {
        await SyncedRun(5);
        Bench.Comic("1602 001.cbz");
        await using var server = await ScanAndServe();

        var page = await server.GetAsync("api/books?q=tin+number:2..&pageSize=3&page=2");
        Assert.Equal(["5"], Items(page, "number"));
        Assert.Equal((4, false), ((int)page["total"], (bool)page["hasMore"]));
        Assert.Equal(6, (int)(await server.GetAsync("api/books?pageSize=1&count=true"))["total"]);
        Assert.Single(Items(await server.GetAsync("api/books?q=1602"), "id"));
        var series = (await server.GetAsync("api/series?q=tin"))["items"][0];
        Assert.Equal(
            (5, 5),
            ((int)series["books"], (int)(await server.GetAsync($"api/books?series={series["id"]}"))["total"])
        );

        var tag = (
            "If-None-Match",
            (await server.Http.GetAsync("api/books", TestContext.Current.CancellationToken)).Headers.ETag.Tag
        );
        Assert.Equal(304, (await server.SendAsync("GET", "api/books", null, tag)).Status);
        await server.SendAsync("PUT", "api/books/1/tags", """{ "tags": ["sea", "genre:salt"] }""");
        Assert.Equal(200, (await server.SendAsync("GET", "api/books", null, tag)).Status);
        Assert.Equal(["genre:salt", "sea"], Items(await server.GetAsync("api/tags"), "name"));
    }

    [Fact]
    public async Task The_last_page_is_one_scrobble_and_the_next_book_is_offered()
    {
        await SyncedRun();
        await using var server = await Serve();

        foreach (var page in new[] { 1, 2, 3, 2, 3 })
        {
            await server.SendAsync("PUT", "api/books/1/progress", $$"""{ "page": {{page}} }""");
        }

        await AssertScrobbles(1);
        Assert.Equal(["2"], Items(await server.GetAsync("api/reading"), "number"));
        Assert.EndsWith("Z", Assert.Single(Items(await server.GetAsync("api/reads"), "readAt")));
    }

    [Fact]
    public async Task The_hook_records_a_read_by_book_id_or_path_and_a_repeat_is_none()
    {
        var (series, books) = await SyncedRun();
        await using var server = await Serve();
        JsonObject[] calls =
        [
            new() { ["book"] = "1" },
            new() { ["issue"] = $"metron:{series[2].Id}", ["date"] = "2026-05-04" },
            new() { ["path"] = books[2], ["rating"] = 4 },
            new() { ["book"] = "1" },
        ];

        List<bool> recorded = [];
        foreach (var call in calls)
        {
            recorded.Add((bool)(await server.SendAsync("POST", "api/scrobble", $"{call}")).Body["recorded"]);
        }

        Assert.Equal([true, true, true, false], recorded);
        await AssertScrobbles(3);
        Assert.Equal([Noon("2026-05-04")], await ReadsOf(books[1]));
    }

    [Fact]
    public async Task Lists_ids_and_the_document_of_the_api_are_there()
    {
        var (series, books) = await SyncedRun();
        await Run("lists", "add", "Tides", books[1]);
        await using var server = await Serve();

        Assert.Equal(["Tides"], Items(await server.GetAsync("api/lists"), "name"));
        Assert.Equal(["owned"], Items(await server.GetAsync("api/lists/1"), "state"));
        Assert.Equal(
            $"{series[1].Id}",
            (string)(await server.GetAsync($"api/resolve?id=metron:{series[1].Id}"))["ids"]["metron"]
        );
        var document = await server.GetAsync("api/openapi.json");
        Assert.All(document["paths"].AsObject().SelectMany(path => path.Value.AsObject()), operation =>
            Assert.NotNull(operation.Value["summary"])
        );
        Assert.NotNull(document["components"]["schemas"]["OpenedBook"]["properties"]["pageUrls"]);
        Assert.Equal(
            ["count", "page", "pageSize"],
            Each(document["paths"]["/api/lists"]["get"]["parameters"].AsArray(), "name").Order()
        );
        Assert.Empty((await server.GetAsync($"api/resolve?id=metron:{series[1].Id}"))["conflicts"].AsArray());
    }

    [Theory]
    [InlineData("GET api/books?q=year:x", null, 400, "year:x needs a number")]
    [InlineData("GET api/books?page=0", null, 400, "page counts from 1")]
    [InlineData("GET api/books?pageSize=many", null, 400, "pageSize must be a whole number, and not \"many\"")]
    [InlineData("GET api/books?count=perhaps", null, 400, "count must be true or false")]
    [InlineData("GET api/books?series=99", null, 404, "no book 99")]
    [InlineData("GET api/resolve", null, 400, "lacks id")]
    [InlineData("GET opds/books/1/pages/2147483647", null, 404, "counted from 0, and no page 2147483647")]
    [InlineData("PUT api/books/1/progress", null, 400, "needs a body")]
    [InlineData("PUT api/books/1/rating", """{ "rating": 3, "stars": 3 }""", 400, "not known, $.stars")]
    [InlineData("POST api/scrobble", """{ "book": "1", "when": "2020-01-01" }""", 400, "not known, $.when")]
    [InlineData("GET api/books/99", null, 404, "no book 99")]
    [InlineData("GET api/books/one", null, 400, "one")]
    [InlineData("GET api/books/1/pages/4", null, 404, "3 pages, and no page 4")]
    [InlineData("GET api/books/1/pages/1?width=0", null, 400, "width")]
    [InlineData("GET api/lists/5", null, 404, "no list 5")]
    [InlineData("GET api/resolve?id=what", null, 400, "what")]
    [InlineData("GET api/books/1/../../../../etc/passwd", null, 404, "nothing at")]
    [InlineData("DELETE api/books", null, 405, "no DELETE")]
    [InlineData("PUT api/books/1/progress", "{", 400, "not the JSON")]
    [InlineData("PUT api/books/1/progress", "{}", 400, "page")]
    [InlineData("PUT api/books/1/progress", """{ "page": "two" }""", 400, "$.page")]
    [InlineData("PUT api/books/1/progress", """{ "page": 9 }""", 400, "no page 9")]
    [InlineData("PUT api/books/1/rating", """{ "rating": 6 }""", 400, "no rating")]
    [InlineData(
        "PUT api/books/1/frames/1",
        """{ "frames": [{ "x": 0.5, "y": 0, "width": 0.6, "height": 1 }] }""",
        400,
        "within 0 to 1"
    )]
    [InlineData("PUT api/books/1/frames/1", """{ "frames": [null] }""", 400, "within 0 to 1")]
    [InlineData("POST api/scrobble", "{}", 400, "exactly one of")]
    [InlineData("POST api/scrobble", """{ "book": "1", "date": "31 June" }""", 400, "no possible date")]
    public async Task A_wrong_request_gets_a_problem_document_that_names_the_cause(
        string request,
        string body,
        int status,
        string cause
    )
    {
        Bench.Comic("Moth 001.cbz");
        await using var server = await ScanAndServe();

        var answer = await server.SendAsync(request.Split(' ')[0], request.Split(' ')[1], body);

        Assert.Equal((status, status), (answer.Status, (int)answer.Body["status"]));
        Assert.Contains(cause, (string)answer.Body["detail"]);
    }

    [Theory]
    [InlineData("application/json; charset=\"UTF-8\"", 200)]
    [InlineData("application/json; charset=utf8", 200)]
    [InlineData("application/json; charset=klingon", 415)]
    [InlineData("text/plain", 415)]
    public async Task A_body_is_json_in_utf8_however_that_is_spelled(string type, int status)
    {
        Bench.Comic("Moth 001.cbz");
        await using var server = await ScanAndServe();
        using var body = new ByteArrayContent([.. """{ "page": 2 }"""u8]);
        body.Headers.TryAddWithoutValidation("Content-Type", type);

        using var answer = await server.Http.PutAsync("api/books/1/progress", body, TestHost.Token);

        Assert.Equal(status, (int)answer.StatusCode);
    }

    [Fact]
    public async Task A_range_that_is_none_is_refused_by_name()
    {
        Bench.Comic("Moth 001.cbz");
        await using var server = await ScanAndServe();

        var answer = await server.SendAsync("GET", "api/books/1/file", null, ("Range", "bytes=ten-twenty"));

        Assert.Equal(400, answer.Status);
        Assert.StartsWith("bytes=ten-twenty is no range", (string)answer.Body["detail"]);
    }

    [Fact]
    public async Task Frames_can_be_undone_written_into_the_archive_and_found_there_by_another_catalog()
    {
        const string Frames = """[{"x":0.1,"y":0.2,"width":0.5,"height":0.25,"seconds":2}]""";
        var book = Bench.Comic("Moth 001.cbz");
        await using (var server = await ScanAndServe())
        {
            await server.SendAsync("PUT", "api/books/1/frames/2", $$"""{"frames":{{Frames}}}""");
            await server.SendAsync("PUT", "api/books/1/frames/3", $$"""{"frames":{{Frames}}}""");
            await Run("undo");
            await Apply("write");
        }

        Assert.Contains(
            """<Frame X="0.1" Y="0.2" Width="0.5" Height="0.25" Seconds="2" />""",
            Entry(book, "Frames.xml")
        );
        Assert.Empty(await Plan("write"));
        Bench.Variables["METASYNC_HOME"] = Path.Combine(Bench.Folder, "other");
        await using var other = await ScanAndServe();
        Assert.Equal($$"""{"2":{{Frames}}}""", (await other.GetAsync("api/books/1"))["frames"].ToJsonString());
    }
}
