using MetaSync.Testing.Manga;

namespace MetaSync.Tests.Sources.Manga;

public sealed class MangaTitleTests : MangaTest
{
    [Theory]
    [InlineData("MangaDex")]
    [InlineData("AniList")]
    [InlineData("MangaUpdates")]
    public async Task A_series_is_found_by_its_title_in_any_script_and_romanisation(string database)
    {
        UseOnly(database);
        (string Title, string[] Files)[] series =
        [
            (
                "Attack on Titan",
                ["進撃の巨人 第01巻", "Атака титанов Том 2", "Shingeki no Kyojin - Attack on Titan v03"]
            ),
            ("Solo Leveling", ["나 혼자만 레벨업 3화"]),
            ("Sousou no Frieren", ["Sōsō no Frieren v01", "Soso no Frieren v02", "Sohsoh no Frieren v03"]),
            ("My Dress-Up Darling", ["Sono Bisque Doll wa Koi o Suru c012"]),
            ("Assassination Classroom", ["Ansatsu Kyoshitsu v01"]),
            ("The Ghost in the Shell", ["Kokaku Kidotai v01"]),
            ("SPY×FAMILY", ["Spy x Family v01"]),
            ("Naruto", ["ナルト 第1巻", "Naruto by Masashi Kishimoto v02"]),
            ("Mob Psycho 100", ["Mob Psycho 100 v01", "Mob Psycho 100 - Chapter 4"]),
            ("A Bride's Story", ["A Brides Story v01"]),
        ];
        var owned = series
            .Select(each =>
                (Work: Listed(each.Title), Books: each.Files.Select(name => Bench.Comic($"{name}.cbz")).ToArray())
            )
            .ToList();

        await Identify();

        foreach (var (work, books) in owned)
        {
            await AssertIs(work, books);
        }
    }

    [Fact]
    public async Task A_book_keeps_its_own_volume_and_language_and_gets_the_English_title()
    {
        Listed("Attack on Titan");
        var book = Bench.Comic("Shingeki no Kyojin v04.cbz", comicInfo: "<LanguageISO>fr</LanguageISO>");

        await Sync();

        Assert.Equal(("Attack on Titan", "4"), (await Shown(book, "series"), await Shown(book, "volume")));
        Assert.Single(await List("language:fr", "writer:isayama", "genre:action"));
    }

    [Fact]
    public async Task A_title_that_no_database_has_is_not_matched_to_a_like_one()
    {
        Listed("Attack on Titan");
        Listed("Tokyo Ghoul:re");
        Databases.Add(new("Mon", "A. Writer", 2001));
        Databases.Add(new("Blood", "A. Writer", 2001));
        string[] like =
        [
            Bench.Comic("Attack on Titan - No Regrets v01.cbz"),
            Bench.Comic("Attack on Titan/Before the Fall v01.cbz"),
            Bench.Comic("Tokyo Ghoul v01.cbz"),
            Bench.Comic("Blood+ v01.cbz"),
        ];
        string[] unlike = [Bench.Comic("Tin Harbor v01.cbz"), Bench.Comic("Moon v01.cbz")];

        await Identify();

        await AssertStatus("review", like);
        await AssertStatus("unmatched", unlike);
    }

    [Fact]
    public async Task A_spin_off_is_told_from_its_parent_and_a_folder_that_names_it_is_not_ignored()
    {
        var (parent, spinOff) = (Listed("Soul Eater"), Listed("Soul Eater Not!"));
        var (main, side) = (Bench.Comic("Soul Eater v01.cbz"), Bench.Comic("Soul Eater Not v01.cbz"));
        var unclear = Bench.Comic("Soul Eater Not/Soul Eater v02.cbz");

        await Identify();

        await AssertIs(parent, main);
        await AssertIs(spinOff, side);
        await AssertStatus("review", unclear);
    }

    [Fact]
    public async Task The_plain_series_wins_over_its_colored_edition_unless_the_file_says_colored()
    {
        var plain = Listed("Chainsaw Man");
        var colored = Databases.Add(plain.InColor());
        var uncolored = Listed("Berserk");
        var book = Bench.Comic("Chainsaw Man v01.cbz");
        string[] inColor =
        [
            Bench.Comic("Chainsaw Man v02 (Colored).cbz"),
            Bench.Comic("Chainsaw Man - Digital Colored Comics v03.cbz"),
            Bench.Comic("Chainsaw Man (Official Colored)/Chapter 4.cbz"),
            Bench.Comic("Человек-бензопила (Colored) Том 5.cbz"),
        ];
        var unlisted = Bench.Comic("Berserk Full Color v01.cbz");

        await Sync();

        await AssertIs(plain, book);
        await AssertIs(colored, inColor);
        await AssertIs(uncolored, unlisted);
        Assert.Equal(
            ("Chainsaw Man", "Chainsaw Man (Official Colored)"),
            (await Shown(book, "series"), await Shown(inColor[0], "series"))
        );
        Assert.Equal(plain.IdAt("anilist"), (string)(await Show(inColor[0]))["ids"]["anilist"]);
    }

    [Fact]
    public async Task A_fan_work_that_borrows_a_title_is_no_rival_and_never_stands_in_for_its_model()
    {
        var model = Listed("Chainsaw Man");
        var fanWork = Databases.Add(model.FanWork("The Family", borrowsTitle: true));
        Databases.Add(KnownManga.Find("Berserk").FanWork("The Road", borrowsTitle: true));
        var (book, byFan) = (Bench.Comic("Chainsaw Man v01.cbz"), Bench.Comic("Chainsaw Man - The Family.cbz"));
        var absent = Bench.Comic("Berserk v01.cbz");

        await Identify();

        await AssertIs(model, book);
        await AssertIs(fanWork, byFan);
        await AssertStatus("review", absent);
    }

    [Fact]
    public async Task Pictures_are_the_manga_and_text_is_the_novel_of_one_title()
    {
        var manga = Listed("Spice & Wolf");
        var novel = Databases.Add(KnownManga.Novels[0]);
        var (pictures, text) = (Bench.Comic("Spice and Wolf v01.cbz"), Databases.Novel("Spice and Wolf v01.epub"));

        await Sync();

        await AssertIs(manga, pictures);
        await AssertIs(novel, text);
    }

    [Fact]
    public async Task A_novel_is_never_taken_for_its_manga_nor_a_manga_for_its_novel_whatever_their_ids_say()
    {
        var novel = Databases.Add(KnownManga.Novels[0]);
        Listed("Overlord");
        string[] books =
        [
            Bench.Comic("Spice and Wolf v01.cbz", comicInfo: $"<Web>https://anilist.co/manga/{novel.AniListId}</Web>"),
            Databases.Novel("Overlord v01.epub"),
            Bench.Comic("Overlord v02 (Light Novel).cbz"),
        ];

        await Identify();

        await AssertStatus("review", books);
    }
}
