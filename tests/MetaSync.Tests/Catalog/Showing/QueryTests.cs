using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Core.Querying;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Tests.Catalog.Showing;

public sealed class QueryTests : BenchTest
{
    public QueryTests()
    {
        Bench.Comic(
            "a/Café Noir 001 (1986).cbz",
            comicInfo: "<Publisher>DC Comics</Publisher><Tags>genre:horror</Tags><Notes>[CVDB7]</Notes>"
        );
        Bench.Comic(
            "a b/Tin Harbor 002 (1988).cbz",
            comicInfo: "<Publisher>DC Comics</Publisher><Tags>horror, mood:grim</Tags><Writer>Writer One</Writer>"
        );
        Bench.Comic("a b/Tin Harbor 010 (1991).cbz", pages: 30);
        Bench.Comic("b/Tin Harbor 100% Annual.cbz");
    }

    [Theory]
    [InlineData("1 2 3 4")]
    [InlineData("1", "cafe")]
    [InlineData("2 3 4", "TINHARBOR")]
    [InlineData("4", "%")]
    [InlineData("", "_")]
    [InlineData("", "!t")]
    [InlineData("", "'; DROP TABLE Rows; --")]
    [InlineData("2", "tin year:1986..1990 publisher:dc -tag:genre:horror status:waiting read:false sort:-year")]
    [InlineData("2 3", "series:=tin harbor")]
    [InlineData("2 3", "series:\"=tin harbor\" sort:number")]
    [InlineData("3 2 1 4", "sort:-year")]
    [InlineData("1 4", "-year:1988..")]
    [InlineData("1 2", "tag:horror")]
    [InlineData("1", "tag:genre")]
    [InlineData("", "tag:hor")]
    [InlineData("3 4", "publisher:")]
    [InlineData("3", "number:010")]
    [InlineData("1 2", "number:..9")]
    [InlineData("3", "pages:20..")]
    [InlineData("2", "creator:one")]
    [InlineData("1", "comicvine:7")]
    [InlineData("1 3", "3", "1")]
    [InlineData("", "status:matched,review")]
    public async Task A_query_finds_these_books_in_this_order(string ids, params string[] query)
    {
        await Scan();

        Assert.Equal(ids, string.Join(' ', (await List(query)).Select(book => book["id"])));
    }

    [Fact]
    public async Task Paths_are_files_and_whole_folders_and_not_their_namesakes()
    {
        await Scan();

        var found = await List(Bench.PathOf("a"), Bench.PathOf("b/Tin Harbor 100% Annual.cbz"), Bench.PathOf("A B"));

        Assert.Equal(["1", "4"], found.Select(book => (string)book["id"]));
    }

    [Fact]
    public async Task The_first_books_of_the_shelf_are_read_from_its_index_with_no_sorting()
    {
        await Run("status");
        using var catalog = new CatalogContext(SqliteCatalog.Options(Path.Combine(Bench.Home, "catalog.db")));
        using var explain = catalog.Database.GetDbConnection().CreateCommand();
        explain.CommandText =
            $"EXPLAIN QUERY PLAN {catalog.Rows.InOrder(Query.All).Select(row => row.Id).ToQueryString()}";
        catalog.Database.OpenConnection();

        using var plan = explain.ExecuteReader();

        Assert.Contains(
            "COVERING INDEX IX_Rows_Shelf",
            Assert.Single(plan.Cast<System.Data.IDataRecord>().Select(step => step.GetString(3)))
        );
    }
}
