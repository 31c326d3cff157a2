using System.Text.Json.Nodes;
using MetaSync.Testing.AniList;
using MetaSync.Testing.Manga;
using MetaSync.Tests.Sources.Manga;

namespace MetaSync.Tests.Catalog.Tracking;

public sealed class AniListTests : MangaTest
{
    private readonly FakeWork _work;

    public AniListTests()
    {
        _work = Databases.Add(new("Moth Courier", "Aoi Minato", 2011) { Chapters = 90, Volumes = 9 });
        Bench.Variables["ANILIST_TOKEN"] = AniListStandIn.Token;
    }

    private JsonObject Entry => AniList.Entries[_work.AniListId];

    private string Progress => $"{Entry["status"]} {Entry["progress"]} {Entry["progressVolumes"]}";

    private int Mutations => AniList.Log.Count(exchange => exchange.Call.Body.Contains("mutation"));

    [Fact]
    public async Task Many_chapters_make_one_entry_that_began_on_the_first_day()
    {
        await Read("c001", "2026-01-02");
        await Read("v02 c012.5", "2026-03-04");

        await Run("scrobble");
        await Run("sync");

        Assert.Equal(("CURRENT 12 0", 1), (Progress, Mutations));
        Assert.Equal("""{"year":2026,"month":1,"day":2}""", Entry["startedAt"].ToJsonString());
    }

    [Theory]
    [InlineData("CURRENT", "c012", "CURRENT 80 7")]
    [InlineData("PAUSED", "v03", "PAUSED 80 7")]
    [InlineData("CURRENT", "v08", "CURRENT 80 8")]
    [InlineData("DROPPED", "c081-085", "CURRENT 85 7")]
    [InlineData("REPEATING", "c081", "REPEATING 81 7")]
    [InlineData("REPEATING", "c090", "COMPLETED 90 7")]
    [InlineData("COMPLETED", "c085", "COMPLETED 80 7")]
    public async Task Progress_only_goes_up_and_what_was_not_meant_stays(string status, string book, string expected)
    {
        AniList.Entries[_work.AniListId] = new()
        {
            ["id"] = 5,
            ["status"] = status,
            ["progress"] = 80,
            ["progressVolumes"] = 7,
            ["startedAt"] = new JsonObject { ["year"] = 2015 },
        };
        await Read(book, "2026-03-04");

        await Run("scrobble");

        Assert.Equal((expected, """{"year":2015}"""), (Progress, Entry["startedAt"].ToJsonString()));
    }

    [Fact]
    public async Task The_last_volume_completes_the_series_on_its_day()
    {
        await Read("v09", "2026-03-04");

        await Run("scrobble");

        Assert.Equal(("COMPLETED 0 9", 4), (Progress, (int)Entry["completedAt"]["day"]));
    }

    [Fact]
    public async Task A_lost_answer_is_followed_by_a_look_and_lowers_nothing()
    {
        await Read("c012", "2026-03-04");
        AniList.Spoil = call => call.Body.Contains("mutation") ? Reply.None : null;
        await Run(75, "scrobble");
        (Entry["progress"], AniList.Spoil) = (40, _ => null);

        await Run("scrobble");

        Assert.Equal("CURRENT 40 0", Progress);
    }

    [Fact]
    public async Task Marking_a_book_unread_lowers_nothing()
    {
        await Read("c012", "2026-03-04");
        await Run("scrobble");

        await Run("unread", "moth");
        await Run("scrobble");

        Assert.Equal(("CURRENT 12 0", 1), (Progress, Mutations));
    }

    [Fact]
    public async Task A_bad_token_is_named_and_the_read_is_kept()
    {
        await Read("c012", "2026-03-04");
        Bench.Variables["ANILIST_TOKEN"] = "a-token-that-has-expired";

        Assert.Contains("refused the token", (await Run(2, "scrobble")).Error);

        Assert.Contains("pending", (await Run("scrobble", "--list")).Out);
    }

    [Fact]
    public async Task Volumes_are_missing_up_to_the_total_and_the_next_follows_the_last_read()
    {
        await Read("v02", "2026-03-04");
        await Read("v03", "2026-03-05");
        Bench.Comic("Moth Courier/Moth Courier v06.cbz");
        await Sync();

        Assert.Contains("v1, v4-5, v7-9", (await Run("gaps")).Out);
        Assert.Matches(@"v4 +missing", (await Run("next")).Out);
    }

    private async Task Read(string number, string day)
    {
        var book = Bench.Comic($"Moth Courier/Moth Courier {number}.cbz");
        await Identify();
        await Run("read", book, "--date", day);
    }
}
