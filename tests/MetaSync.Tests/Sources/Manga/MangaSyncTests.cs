using MetaSync.Testing.AniList;
using MetaSync.Testing.Manga;

namespace MetaSync.Tests.Sources.Manga;

public sealed class MangaSyncTests : MangaTest
{
    [Fact]
    public async Task A_whole_run_costs_one_search_and_gets_its_ids_in_every_database()
    {
        var work = Listed("Berserk");
        var books = Enumerable.Range(1, 30).Select(number => Bench.Comic($"Berserk {number}.cbz")).ToList();

        await Identify();
        Assert.Equal(1, Databases.Requests);
        await Sync();

        await AssertIs(work, books[0], books[^1]);
        Assert.Equal(
            ["anilist", "mangadex", "mangaupdates", "myanimelist"],
            (await Show(books[0]))["ids"].AsObject().Select(id => id.Key).Order()
        );
    }

    [Fact]
    public async Task What_one_database_lacks_is_matched_in_the_next()
    {
        var (second, third) = (Listed("Berserk", MangaDex), Listed("Planetes", MangaDex, AniList));
        var (one, other) = (Bench.Comic("Berserk v01.cbz"), Bench.Comic("Planetes v01.cbz"));

        await Sync();

        await AssertIs(second, one);
        await AssertIs(third, other);
    }

    [Theory]
    [InlineData("MangaDex", "https://mangadex.org/title/")]
    [InlineData("AniList", "https://anilist.co/manga/")]
    public async Task The_ids_of_many_series_are_looked_up_in_one_request(string database, string page)
    {
        UseOnly(database);
        foreach (var work in KnownManga.Manga.Take(7).Select(work => Databases.Add(work)))
        {
            Bench.Comic(
                $"{work.Romaji} v01.cbz",
                comicInfo: $"<Web>{page}{work.IdAt(database.ToLowerInvariant())}</Web>"
            );
        }

        await Identify();

        Assert.Equal((7, 1), ((await List("status:matched")).Count, Databases.Requests));
    }

    [Fact]
    public async Task A_title_that_is_absent_costs_a_few_requests_however_many_its_files_and_none_the_next_time()
    {
        UseOnly("MangaDex");
        Enumerable.Range(1, 20).ToList().ForEach(number => Bench.Comic($"Tin Harbor - Low Tide {number}.cbz"));

        await Identify();
        var first = Databases.Requests;
        await Run("match");

        Assert.InRange(first, 1, 4);
        Assert.Equal(first, Databases.Requests);
    }

    [Fact]
    public async Task An_edit_at_MangaDex_is_seen_by_the_next_sync()
    {
        UseOnly("MangaDex");
        var work = Listed("Attack on Titan");
        var book = Bench.Comic("Shingeki no Kyojin v01.cbz");
        await Sync();
        Clock.Advance(TimeSpan.FromDays(2));
        (work.English, work.Modified) = ("The Attack Titan", Clock.GetUtcNow());

        await Sync();

        Assert.Equal("The Attack Titan", await Shown(book, "series"));
    }

    [Fact]
    public async Task AniList_is_refreshed_once_a_week_and_a_series_that_vanished_loses_nothing()
    {
        UseOnly("AniList");
        var (edited, deleted) = (Listed("Attack on Titan"), Listed("Berserk"));
        var (one, other) = (Bench.Comic("Shingeki no Kyojin v01.cbz"), Bench.Comic("ベルセルク 第1巻.cbz"));
        await Sync();
        var before = AniList.Log.Count;
        edited.English = "The Attack Titan";
        AniList.Works.Remove(deleted);

        Clock.Advance(TimeSpan.FromDays(4));
        await Sync();
        Assert.Equal(before, AniList.Log.Count);
        Clock.Advance(TimeSpan.FromDays(4));
        await Sync();

        Assert.Equal(before + 1, AniList.Log.Count);
        Assert.Equal(("The Attack Titan", "Berserk"), (await Shown(one, "series"), await Shown(other, "series")));
    }

    [Fact]
    public async Task An_expired_AniList_token_does_not_stop_matching()
    {
        UseOnly("AniList");
        Bench.Variables["ANILIST_TOKEN"] = "a-token-that-has-expired";
        var work = Listed("Berserk");
        var book = Bench.Comic("Berserk v01.cbz");
        var check = await Bench.RunAsync("doctor");

        await Sync();

        await AssertIs(work, book);
        Assert.Contains("AniList refused the token", check.Out + check.Error);
        Assert.Single(AniList.Log, exchange => exchange.Call.Header("Authorization") is not null);
    }

    [Fact]
    public async Task AniList_being_switched_off_pauses_and_leaves_the_books_waiting()
    {
        UseOnly("AniList");
        AniList.Intercept = _ => AniListStandIn.Error(403, "The API has been disabled for now.");
        var book = Bench.Comic("Berserk v01.cbz");

        var outcome = await Sync(expectedStatus: 75);

        Assert.Contains("disabled for now", outcome.Error);
        Assert.DoesNotContain("login", outcome.Error);
        await AssertStatus("waiting", book);
    }

    [Theory]
    [InlineData("MangaDex")]
    [InlineData("AniList")]
    [InlineData("MangaUpdates")]
    public async Task The_recordings_answer_a_first_sync(string database)
    {
        UseOnly(database);
        MangaRecording.WriteLibrary(Bench);

        await Run(
            "sync",
            "--replay",
            Path.Combine(AppContext.BaseDirectory, "recordings", database.ToLowerInvariant())
        );

        Assert.Equal((3, 0), ((await List("status:matched")).Count, Databases.Requests));
    }
}
