using System.Text.Json.Nodes;
using MetaSync.Formats;
using MetaSync.Testing.Serving;

namespace MetaSync.Tests.Server;

public sealed class KoreaderTests : ServingTest
{
    [Theory]
    [InlineData(500, "07002923d687cd67b695e8c3bdaabff9")]
    [InlineData(5_000, "e77dcca7f22a949ae8492c260ca19f32")]
    [InlineData(300_000, "c43e7af7c64be64ff8765e78ee771294")]
    public void A_file_has_the_key_that_koreader_gives_it(int length, string key)
    {
        var path = Bench.Write("a", "");
        File.WriteAllBytes(path, [.. Enumerable.Range(0, length).Select(index => (byte)(index % 251))]);

        Assert.Equal(key, DocumentKeys.OfFile(path)[0]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public async Task A_copy_from_before_retagging_and_renaming_is_still_known_and_finishing_it_is_one_scrobble(
        int byName
    )
    {
        var (_, books) = await SyncedRun();
        var key = DocumentKeys.OfFile(books[0])[byName];
        await Apply("write");
        await Apply("organize", "--template", "{{ number }}");
        Assert.DoesNotContain(key, DocumentKeys.OfFile((string)(await Show("1"))["path"]));
        await using var server = await Serve();

        foreach (var page in new[] { 2, 3, 3 })
        {
            Assert.Equal(200, (await Put(server, key, $"{page}", page / 3.0)).Status);
        }

        await AssertScrobbles(1);
        Assert.True(await IsRead("1"));
    }

    [Fact]
    public async Task A_place_in_text_comes_back_untouched_until_the_book_is_read_on_elsewhere()
    {
        const string Pointer = "/body/DocFragment[4]/body/p[7]/text().12";
        Enumerable.Range(1, 4).ToList().ForEach(number => Bench.Write($"../Essays/{number}.md", $"Part {number}"));
        await Run("make", Bench.PathOf("../Essays"), "--out", Bench.Library);
        var key = DocumentKeys.OfFile(Bench.PathOf("Essays.epub"))[0];
        await using var server = await ScanAndServe();
        Assert.Equal("{}", (await server.GetAsync($"syncs/progress/{key}")).ToJsonString());

        await Put(server, key, Pointer, 0.4);
        Assert.Equal(
            (Pointer, 4),
            ((string)(await server.GetAsync($"syncs/progress/{key}"))["progress"], await PageOf("1"))
        );
        await Put(server, key, "/body/DocFragment[7]/body", 0.9);
        Assert.False(await IsRead("1"));

        Later();
        await server.SendAsync("PUT", "api/books/1/progress", """{ "page": 5 }""");
        Assert.Equal(
            ["/body/DocFragment[5]/body MetaSync"],
            Each([await server.GetAsync($"syncs/progress/{key}")], "progress", "device")
        );
    }

    [Fact]
    public async Task Leafing_back_in_the_last_of_two_documents_does_not_make_a_second_read()
    {
        var book = ReadableBooks.Novel(Bench.PathOf("Low Tide.epub"), "Low Tide", "", "");
        var key = DocumentKeys.OfFile(book)[0];
        await using var server = await ScanAndServe();
        await Put(server, key, "/body/DocFragment[2]/body/p[90]", 1);

        Clock.Advance(TimeSpan.FromDays(2));
        await Put(server, key, "/body/DocFragment[2]/body/p[70]", 0.9);
        await Put(server, key, "/body/DocFragment[2]/body/p[90]", 1);

        Assert.Single(await ReadsOf(book));
    }

    [Fact]
    public async Task A_document_that_is_no_book_of_ours_is_synced_all_the_same_and_a_report_with_gaps_is_refused()
    {
        await using var server = await Serve();

        await Put(server, "0123", "7", 0.5);

        Assert.Equal(
            ["7 0.5 Reader a1"],
            Each([await server.GetAsync("syncs/progress/0123")], "progress", "percentage", "device", "device_id")
        );
        var refusal = await server.SendAsync("PUT", "syncs/progress", """{ "document": "0123" }""");
        Assert.Equal((403, 2003), (refusal.Status, (int)refusal.Body["code"]));
    }

    private static Task<(int Status, JsonNode Body)> Put(
        RunningServer server,
        string key,
        string progress,
        double share
    ) =>
        server.SendAsync(
            "PUT",
            "syncs/progress",
            new JsonObject
            {
                ["document"] = key,
                ["progress"] = progress,
                ["percentage"] = share,
                ["device"] = "Reader",
                ["device_id"] = "a1",
            }.ToJsonString()
        );
}
