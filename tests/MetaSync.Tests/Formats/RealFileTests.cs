using MetaSync.Core.Metadata;
using MetaSync.Formats;
using MetaSync.Formats.Tags;

namespace MetaSync.Tests.Formats;

/// <summary>Files that other programs wrote.</summary>
public sealed class RealFileTests : BenchTest
{
    public RealFileTests() => TestHost.NeedCorpus();

    [Fact]
    public async Task Every_real_book_gives_what_is_expected_of_it()
    {
        var expected = Corpus
            .Table("files/expected.tsv")
            .FindAll(row => !row["file"].StartsWith("sidecars/", StringComparison.Ordinal));

        await Run(3, "scan", Corpus.PathOf("files"));

        foreach (var row in expected)
        {
            var book = await Show(Corpus.PathOf($"files/{row["file"]}"));
            var isUnreadable = row["outcome"] is "unreadable" || row["pages"] is "0";
            Assert.Equal((row["file"], isUnreadable ? "unreadable" : "waiting"), (row["file"], (string)book["status"]));
            foreach (
                var column in row
                    .Keys.Intersect(["pages", "series", "number", "year"])
                    .Where(column => row[column] != "?")
            )
            {
                Assert.Equal((row["file"], column, row[column]), (row["file"], column, book[column]?.ToString()));
            }

            var ids = book["ids"].AsObject().Select(id => $"{id.Key}:{id.Value}").ToHashSet();
            Assert.Superset(row["ids"].Split(',').Except(["?"]).ToHashSet(), ids);
            Assert.True(
                row["outcome"] is "unreadable" || FormatOf(row["real_format"]) == (string)book["fileType"],
                row["file"]
            );
        }

        static string FormatOf(string real) =>
            real switch
            {
                "rar4" or "rar5" => "rar",
                "7z" => "sevenzip",
                "tar.xz" => "tar",
                _ => real,
            };
    }

    [Fact]
    public void One_comic_has_one_fingerprint_and_one_cover_in_every_kind_of_archive()
    {
        string[] files =
        [
            "comicbox-comet.cbz",
            "comicbox-cbi-comment.cbr",
            "comicbox-solid.cb7",
            "comicbox-tar-xz.cbt",
        ];

        Assert.Single(
            files
                .Select(file => Corpus.PathOf($"files/{file}"))
                .DistinctBy(path => (BookReader.Read(path).Fingerprint, BookReader.ReadCover(path)[0]))
        );
    }

    [Fact]
    public void The_cover_of_every_readable_book_can_be_looked_for()
    {
        var readable = Corpus
            .Table("files/expected.tsv")
            .Where(row => !row["file"].Contains('/') && row["outcome"] is "ok");

        Assert.All(readable, row => Assert.NotNull(BookReader.ReadCover(Corpus.PathOf($"files/{row["file"]}"))));
    }

    [Theory]
    [InlineData("mylar-cid/series.json")]
    [InlineData("mylar-comicid/series.json")]
    [InlineData("calibre-epub3.opf")]
    [InlineData("MetronInfo-sample.xml")]
    public void A_real_sidecar_gives_what_is_expected_of_it(string file)
    {
        var row = Corpus.Table("files/expected.tsv").Single(each => each["file"] == $"sidecars/{file}");
        var path = Corpus.PathOf($"files/{row["file"]}");

        var tags = row["real_format"] is "metroninfo" ? MetronInfo.Read(File.ReadAllBytes(path)) : Sidecars.Read(path);

        Assert.Equal(
            (row["series"], row["number"], row["year"]),
            (
                tags.Text(Field.Series),
                tags.Text(Field.Number) ?? "?",
                $"{tags.Year() ?? tags.WholeNumber(Field.SeriesYear)}"
            )
        );
        Assert.Superset(row["ids"].Split(',').ToHashSet(), tags.Ids.Select(id => $"{id}").ToHashSet());
    }
}
