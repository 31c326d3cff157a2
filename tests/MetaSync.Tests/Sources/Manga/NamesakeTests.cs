using MetaSync.Testing.Manga;

namespace MetaSync.Tests.Sources.Manga;

public sealed class NamesakeTests : MangaTest
{
    private static readonly FakeWork Takanos = KnownManga.Namesakes[0];
    private static readonly FakeWork Nodas = KnownManga.Namesakes[1];

    [Theory]
    [InlineData("MangaDex")]
    [InlineData("AniList")]
    [InlineData("MangaUpdates")]
    public async Task Creators_years_and_lengths_tell_two_works_of_one_title_apart(string database)
    {
        UseOnly(database);
        var (later, earlier) = (Databases.Add(Takanos), Databases.Add(Nodas));
        string[] ofLater =
        [
            Bench.Comic("a/Orange v01.cbz", comicInfo: "<Writer>Takano, Ichigo</Writer>"),
            Bench.Comic("Orange (2012)/Orange v01.cbz"),
        ];
        string[] ofEarlier =
        [
            Bench.Comic("b/[Tatsuki Nōda] Orange v01.cbz"),
            Bench.Comic("c/Orange v01 (2002).cbz"),
            Bench.Comic("d/Orange v01.cbz"),
            Bench.Comic("d/Orange v12.cbz"),
        ];
        var bare = Bench.Comic("e/Orange v01.cbz");

        await Identify();

        await AssertIs(later, ofLater);
        await AssertIs(earlier, ofEarlier);
        await AssertStatus("review", bare);
    }

    [Fact]
    public async Task Two_works_in_one_folder_each_get_their_own_books()
    {
        var (later, earlier) = (Databases.Add(Takanos), Databases.Add(Nodas));
        var first = Bench.Comic("Orange v01.cbz", comicInfo: "<Writer>Ichigo Takano</Writer>");
        var second = Bench.Comic("Orange v02.cbz", comicInfo: "<Writer>Tatsuki Noda</Writer>");
        var third = Bench.Comic("Orange v03.cbz");

        await Identify();

        await AssertIs(later, first);
        await AssertIs(earlier, second);
        await AssertStatus("review", third);
    }

    [Fact]
    public async Task A_lone_namesake_that_the_file_contradicts_leaves_the_book_to_the_next_database()
    {
        Databases.Add(Takanos);
        var work = Databases.Add(Nodas, MangaDex);
        string[] books =
        [
            Bench.Comic("a/Orange v01.cbz", comicInfo: "<Writer>Tatsuki Noda</Writer>"),
            Bench.Comic("b/Orange c100.cbz"),
            Bench.Comic("c/Orange v01.cbz", comicInfo: $"<Web>https://anilist.co/manga/{work.AniListId}</Web>"),
        ];

        await Sync();

        await AssertIs(work, books);
    }

    [Fact]
    public async Task A_database_that_lists_only_one_of_two_works_does_not_win_by_knowing_less()
    {
        Databases.Add(Takanos);
        Databases.Add(Nodas, AniList, MangaUpdates);
        var book = Bench.Comic("Orange v01.cbz");

        await Sync();

        await AssertStatus("review", book);
    }

    [Fact]
    public async Task A_pilot_of_one_chapter_does_not_hold_up_the_series()
    {
        var series = Listed("Naruto");
        Databases.Add(series with { Kind = WorkKind.OneShot, Year = 1997, Volumes = null, Chapters = 1 });
        string[] books =
        [
            Bench.Comic("a/Naruto v01.cbz"),
            Bench.Comic("b/Naruto c001.cbz", comicInfo: "<Writer>Masashi Kishimoto</Writer>"),
            Bench.Comic("b/Naruto c002.cbz"),
        ];

        await Identify();

        await AssertIs(series, books);
    }

    [Fact]
    public async Task An_id_of_another_title_is_passed_over_with_a_remark()
    {
        UseOnly("AniList");
        var (work, other) = (Listed("Berserk"), Listed("Naruto"));
        var book = Bench.Comic("Berserk v01.cbz", comicInfo: $"<Web>https://anilist.co/manga/{other.AniListId}</Web>");

        var outcome = await Identify();

        await AssertIs(work, book);
        Assert.Contains("names Naruto (1999), by Masashi Kishimoto, so the id was not used", outcome.Error);
    }

    [Fact]
    public async Task A_spin_off_that_holds_its_parents_id_goes_by_its_title()
    {
        UseOnly("AniList");
        var (parent, spinOff) = (Listed("Soul Eater"), Listed("Soul Eater Not!"));
        var book = Bench.Comic(
            "Soul Eater Not v01.cbz",
            comicInfo: $"<Web>https://anilist.co/manga/{parent.AniListId}</Web>"
        );

        await Identify();

        await AssertIs(spinOff, book);
    }

    [Fact]
    public async Task The_users_choice_outlasts_a_sync_and_is_kept_for_later_files_of_the_folder()
    {
        Databases.Add(Takanos);
        var chosen = Databases.Add(Nodas, MangaDex);
        var book = Bench.Comic("Orange/Orange v01.cbz");
        await Scan();
        await Run("match", book, "--as", $"anilist:{chosen.AniListId}");
        var later = Bench.Comic("Orange/Orange v02.cbz");
        Clock.Advance(TimeSpan.FromDays(30));

        await Sync();

        await AssertIs(chosen, book, later);
    }

    [Fact]
    public async Task A_series_that_the_user_rejected_is_not_matched_again_in_any_database()
    {
        Listed("Berserk");
        var book = Bench.Comic("Berserk v01.cbz");
        await Sync();

        await Run("unmatch", book);
        Clock.Advance(TimeSpan.FromDays(30));
        await Sync();

        Assert.Empty(await List("status:matched"));
    }
}
