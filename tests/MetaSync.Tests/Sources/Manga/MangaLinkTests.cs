using System.IO.Compression;
using MetaSync.Testing.Manga;

namespace MetaSync.Tests.Sources.Manga;

public sealed class MangaLinkTests : MangaTest
{
    [Fact]
    public async Task A_namesake_in_the_first_database_does_not_overrule_the_files_id_in_the_last()
    {
        Databases.Add(new("Tin Harbor", "A. Writer", 2012), MangaUpdates);
        var own = Databases.Add(new("Tin Harbor", "An Artist", 2001), MangaDex, AniList);
        var book = Bench.Comic(
            "Tin Harbor v01.cbz",
            comicInfo: $"<Web>https://www.mangaupdates.com/series/{own.MangaUpdatesSlug}/x</Web>"
        );

        await Sync();

        await AssertIs(own, book);
    }

    [Fact]
    public async Task A_stated_link_that_leads_to_the_novel_is_a_conflict_and_lends_no_field()
    {
        var novel = Databases.Add(
            new("Moth Courier", "A. Writer", 2010) { Kind = WorkKind.Novel },
            MangaDex,
            MangaUpdates
        );
        Databases.Add(new("Moth Courier", "An Artist", 2012) { Original = novel }, AniList, MangaUpdates);
        var book = Bench.Comic("Moth Courier v01.cbz");

        Assert.Contains("links conflicts", (await Sync()).Error);

        var shown = await Show(book);
        Assert.Equal(("matched", null), ((string)shown["status"], (string)shown["ids"]["anilist"]));
        Assert.Contains("Artist", (string)Assert.Single(shown["fields"]["writer"].AsArray()));
    }

    [Fact]
    public async Task Among_books_a_title_alone_makes_no_light_novel_and_its_author_does()
    {
        var novel = Databases.Add(new("Moth Courier", "Nagaru Tanigawa", 2010) { Kind = WorkKind.Novel }, MangaDex);
        await Run("roots", "add", Bench.Library, "--kind", "books");
        var (bare, named) = (
            Databases.Novel("Loose/Moth Courier v01.epub"),
            Databases.Novel("Nagaru Tanigawa/Moth Courier v02.epub")
        );

        await Sync();

        await AssertStatus("review", bare);
        await AssertIs(novel, named);
    }

    [Fact]
    public async Task An_EPUB_is_given_its_series_ids_once()
    {
        var novel = Databases.Add(new("Moth Courier", "A. Writer", 2010) { Kind = WorkKind.Novel }, MangaDex);
        var book = Databases.Novel("Moth Courier v01.epub");

        await Run("sync", "--write", "--yes");

        using var zip = ZipFile.OpenRead(book);
        using var package = new StreamReader(
            zip.Entries.Single(entry => entry.Name.EndsWith(".opf", StringComparison.Ordinal)).Open()
        );
        Assert.Contains($"urn:anilist:series:{novel.AniListId}", await package.ReadToEndAsync(TestHost.Token));
        Assert.Contains("Nothing to change", (await Run("write", "--yes")).Out);
    }

    [Fact]
    public async Task An_id_of_a_database_that_is_not_asked_leads_to_all_that_are()
    {
        var work = Listed("Berserk");

        var ids = (await Run("resolve", $"myanimelist:{work.MalId}", "--json")).Json()[0]["ids"];

        Assert.All(["anilist", "mangadex", "mangaupdates"], source =>
            Assert.Equal(work.IdAt(source), (string)ids[source])
        );
    }

    [Fact]
    public async Task An_unknown_id_costs_one_request()
    {
        await Run(2, "resolve", "anilist:999");
        await Run(2, "resolve", "anilist:999");

        Assert.Equal(1, Databases.Requests);
    }

    [Fact]
    public async Task An_id_that_no_source_can_look_up_is_no_reason_to_try_later()
    {
        var book = Bench.Comic("Berserk v01.cbz");
        await Scan();

        Assert.Contains("Give another of its ids", (await Run(2, "match", book, "--as", "kitsu:54139")).Error);
    }
}
