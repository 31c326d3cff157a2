using System.Text;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Tests.Catalog.Keeping;

public sealed class KeepingTests : ChangeTest
{
    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public async Task Decisions_are_restored_into_a_new_catalog_with_no_request(string encoding)
    {
        var (issue, book) = FirstIssue();
        await Sync();
        await Run("match", book, "--as", $"metron:{issue.Series[2].Id}");
        await Run("edit", book, "rating=5");
        var (export, moved, requests) = (Path.Combine(Bench.Folder, "export"), Bench.PathOf("x.cbz"), Requests);
        File.WriteAllText(export, (await Run("export")).Out.ReplaceLineEndings("\r\n"), Encoding.GetEncoding(encoding));
        File.Move(book, moved);
        Bench.Variables["METASYNC_HOME"] += "-new";
        await Scan();

        await Run("restore", export);

        await AssertIs(issue.Series[2], moved);
        Assert.Equal(("5", requests), (await Shown(moved, "rating"), Requests));
        Assert.Empty(await Plan("restore", export));
    }

    [Theory]
    [InlineData("")]
    [InlineData("id,path")]
    [InlineData("{\"id\":1}")]
    [InlineData("{\"decisions\":{\"version\":99}}")]
    [InlineData("{\"decisions\":[")]
    public async Task A_file_that_is_no_export_is_refused_by_name(string content)
    {
        var file = Bench.Write("export.jsonl", content);

        Assert.StartsWith(file, Assert.Single((await Run(2, "restore", file)).ErrorLines));
    }

    [Fact]
    public async Task No_cell_becomes_a_formula()
    {
        Bench.Comic("a.cbz");
        await ScanAndEdit("series==SUM(A1)", "title=@home, \"dry\"", "publisher=+1");

        var row = (await Run("export", "--csv")).Out.Split("\r\n")[1];

        Assert.Contains("\"'@home, \"\"dry\"\"\"", row);
        Assert.DoesNotMatch("(^|,)\"?[=+@-]", row);
    }

    [Fact]
    public async Task A_backup_opens_as_a_catalog_and_overwrites_nothing()
    {
        Bench.Comic("a.cbz");
        await ScanAndEdit("rating=5");
        var home = Directory.CreateDirectory($"{Bench.Home}-new").FullName;

        await Run("backup", Path.Combine(home, "catalog.db"));

        Assert.Single(await List("rating:5", "--home", home));
        await Run(2, "backup", Path.Combine(home, "catalog.db"));
    }

    [Fact]
    public async Task An_older_catalog_is_backed_up_and_then_migrated_whole()
    {
        var (issue, book) = FirstIssue();
        await Sync();
        using (var catalog = new CatalogContext(SqliteCatalog.Options(Path.Combine(Bench.Home, "catalog.db"))))
        {
            catalog.Database.Migrate("Initial");
        }

        await AssertIs(issue, book);

        using var backup = new CatalogContext(
            SqliteCatalog.Options(Assert.Single(Directory.GetFiles(Path.Combine(Bench.Home, "state", "backups"))))
        );
        Assert.Single(backup.Database.GetAppliedMigrations());
    }

    [Fact]
    public async Task Splits_and_merges_are_restored_with_their_edits()
    {
        var (whole, other) = (Bench.Comic("a.cbz", pages: 6), Bench.Comic("b.cbz"));
        await Scan();
        await Run("edit", other, "rating=5");
        await Run("merge", whole, other);
        await Run("edit", (string)(await Run("split", whole, "1-2", "--json")).Json()[0]["id"], "title=Ebb");
        var export = Bench.Write("../export", (await Run("export")).Out);
        Bench.Variables["METASYNC_HOME"] += "-new";
        await Scan();

        await Run("restore", export);

        Assert.Equal(
            ["2 Ebb ", "6  5"],
            (await List("sort:pages")).Select(book => $"{book["pages"]} {book["title"]} {book["rating"]}")
        );
        Assert.Empty(await Plan("restore", export));
        await Run("undo");
        Assert.Equal([3, 6], (await List("sort:pages")).Select(book => (int)book["pages"]));
    }
}
