using MetaSync.Formats;
using MetaSync.Testing.Books;

namespace MetaSync.Tests.Catalog.Converting;

public sealed class RealBookTests : ChangeTest
{
    public static bool HasCorpus => Corpus.IsPresent && Checkers.ArePresent;

    [Theory(Skip = $"{Corpus.Absent} Or {Checkers.Absent}", SkipUnless = nameof(HasCorpus))]
    [InlineData("cbz")]
    [InlineData("pdf")]
    [InlineData("epub")]
    [InlineData("xps")]
    [InlineData("folder")]
    public async Task Each_real_book_is_converted_with_its_pages_in_order_or_refused_for_a_true_reason(string format)
    {
        foreach (var book in Directory.GetFiles(Corpus.PathOf("files")).Where(BookReader.HasBookExtension))
        {
            var folder = Path.Combine(Bench.Folder, Path.GetFileName(book));
            var outcome = await Bench.RunAsync("convert", book, "--to", format, "--out", folder, "--yes");
            if (Refusal(Path.GetFileName(book), format) is { } reason)
            {
                Assert.True(outcome.Status == 3 && outcome.Error.Contains(reason), $"{book}: {outcome.Error}");
                Assert.Empty(Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder) : []);
                continue;
            }

            outcome.EnsureDone();
            var made = Assert.Single(Directory.GetFileSystemEntries(folder));
            Assert.Equal(
                "",
                format is "pdf" && !book.EndsWith(".pdf", StringComparison.Ordinal)
                    ? await Checkers.ComplaintsAsync(made)
                    : ""
            );
            await AssertSameBook(book, made);
        }
    }

    private static string Refusal(string name, string format) =>
        (name, format) switch
        {
            _ when name.Contains("encrypted") => "needs a password",
            ("komga-calibre-text.epub" or "kavita-calibre-series.epub", not "epub") => "running text",
            ("stump-avif-jxl-webp.cbz", not ("cbz" or "folder")) => "JPEG XL",
            _ => null,
        };

    private async Task AssertSameBook(string book, string made)
    {
        var (before, after) = (BookReader.Read(book), BookReader.Read(made));
        Assert.Empty(
            before
                .Tags.ChangesTo(after.Tags)
                .Where(change => change.Before.Count > 0)
                .Select(change => $"{book}: {change.Field}")
        );
        if (before.Format is BookFormat.Pdf or BookFormat.Epub)
        {
            Assert.Equal(before.Pages, after.Pages);
            return;
        }

        var back = Path.Combine(Path.GetDirectoryName(made), "back");
        await Apply("convert", made, "--to", "cbz", "--out", back);
        var (own, theirs) = (Pictures.In(book), Pictures.In(Assert.Single(Directory.GetFiles(back))));
        Assert.Equal(own.Count, theirs.Count);
        Assert.All(own.Zip(theirs), pair =>
            Assert.True(pair.First.SequenceEqual(pair.Second) || Pictures.Difference(pair.First, pair.Second) < 3, book)
        );
    }
}
