using System.Text.Json.Nodes;
using MetaSync.Formats;
using MetaSync.Testing.OpenLibrary;

namespace MetaSync.Tests.Server;

public sealed class PublishTests : ServingTest
{
    private string Site => Path.Combine(Bench.Folder, "site");

    [Fact]
    public async Task A_site_has_its_books_and_credits_and_nothing_private_and_only_what_changed_is_touched()
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0], "--rating", "5");
        await Run("bookmark", books[0], "2");
        Assert.Equal("3 3 0", await Publish());
        Assert.Contains("Metron", (string)Json("books.json")["attribution"]);
        var first = Json("books/1/book.json");
        Assert.Equal(
            ["false - - - 2"],
            Each([first], "read", "rating", "progress", "fileUrl").Select(text => $"{text} {first["next"]["number"]}")
        );
        Assert.Equal(
            BookReader.ReadPicture(books[0], 2),
            File.ReadAllBytes(Path.Combine(Site, ((string)first["pageUrls"][1]).Split('?')[0]))
        );
        Assert.DoesNotContain(Directory.GetFiles(Site, "*.json", SearchOption.AllDirectories), file =>
            File.ReadAllText(file).Contains(Bench.Folder)
        );
        Array.ForEach(Files(), file => File.SetLastWriteTimeUtc(file, DateTime.UnixEpoch));

        await Run("edit", books[0], "title=Ebb");
        await Apply("write");
        Assert.Equal("3 0 0", await Publish());

        Assert.Equal(
            ["books.json", "books/1/book.json"],
            Files()
                .Where(file => File.GetLastWriteTimeUtc(file) != DateTime.UnixEpoch)
                .Select(file => Path.GetRelativePath(Site, file).Replace('\\', '/'))
                .Order(StringComparer.Ordinal)
        );
        Assert.Equal("2 0 1", await Publish("number:1..2"));
        Assert.False(Directory.Exists(Path.Combine(Site, "books", "3")));
    }

    [Fact]
    public async Task A_damaged_book_is_left_out_and_a_folder_that_is_not_ours_is_left_alone()
    {
        Epubs.Write(Bench.PathOf("Ebb.epub"), ("title", "Ebb"));
        Damage(Bench.Comic("Moth 001.cbz", "moth"));
        await Scan();

        Assert.Contains("Moth 001.cbz: ", (await Run(3, "publish", Site)).Error);

        Assert.Contains("A page of Ebb", (string)Json("books/1/1.json")["html"]);
        Assert.Single(Json("books.json")["items"].AsArray());
        Assert.Contains("holds other things", (await Run(2, "publish", Bench.Home)).Error);
        Assert.Contains("in the library", (await Run(2, "publish", Bench.PathOf("site"))).Error);
    }

    [Fact]
    public async Task A_drive_that_is_away_takes_no_book_off_the_site()
    {
        Bench.Comic("Moth 001.cbz");
        await Scan();
        await Publish();
        Directory.Move(Bench.Library, $"{Bench.Library}.away");

        Assert.Contains("Connect its drive", (await Run(2, "publish", Site)).Error);

        Assert.Single(Json("books.json")["items"].AsArray());
        Assert.True(File.Exists(Path.Combine(Site, "books", "1", "book.json")));
    }

    [Fact]
    public async Task A_site_that_cannot_be_written_is_told_as_such_and_no_book_is_blamed()
    {
        Bench.Comic("Moth 001.cbz");
        await Scan();
        await Publish();
        Directory.Delete(Path.Combine(Site, "books"), recursive: true);
        File.WriteAllText(Path.Combine(Site, "books"), "");

        var error = Assert.Single((await Run(1, "publish", Site)).ErrorLines);

        Assert.Contains(Path.Combine(Site, "books"), error);
        Assert.DoesNotMatch("has a bug|left out", error);
    }

    [Fact]
    public async Task A_cache_that_cannot_be_written_costs_no_cover()
    {
        Bench.Comic("Moth 001.cbz");
        await Scan();
        Bench.Write("../home/cache/thumbnails", "");

        await Publish();

        Assert.True(File.Exists(Path.Combine(Site, "books", "1", "cover.jpg")));
    }

    private string[] Files() => Directory.GetFiles(Site, "*", SearchOption.AllDirectories);

    private JsonNode Json(string name) => JsonNode.Parse(File.ReadAllText(Path.Combine(Site, name)));

    private async Task<string> Publish(params string[] query) =>
        Each(await Rows(["publish", Site, .. query]), "books", "built", "removed")[0];
}
