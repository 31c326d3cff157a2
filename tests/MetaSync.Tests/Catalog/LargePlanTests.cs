namespace MetaSync.Tests.Catalog;

/// <summary>Plans and exports that are too large to be held in memory.</summary>
public sealed class LargePlanTests : ChangeTest
{
    [Fact]
    public async Task A_plan_that_overflows_to_the_disk_is_applied_and_undone_like_any_other()
    {
        var summary = string.Join(' ', Enumerable.Repeat("The tide goes out.", 10_000));
        var books = Enumerable.Range(1, 16).Select(number => Bench.Comic($"Moth {number}.cbz")).ToList();
        var before = Bench.Snapshot();
        await Scan();
        await Run("edit", Bench.Library, $"summary={summary}");

        await Apply("write");

        Assert.All(books.Index(), book =>
        {
            var tags = Entry(book.Item, "ComicInfo.xml");
            Assert.True(tags.Contains($"<Number>{book.Index + 1}<") && tags.Contains(summary));
        });
        await Apply("undo");
        Assert.Equal(before, Bench.Snapshot());
        Assert.Empty(Directory.GetFiles(Path.Combine(Bench.Home, "state"), "plan-*"));
    }

    [Fact]
    public async Task A_large_export_is_restored_line_by_line_and_a_large_table_of_ids_is_refused_by_name()
    {
        var book = Bench.Comic("Moth 1.cbz");
        await Scan();
        await Run("edit", book, "title=Ebb");
        var blankLines = string.Concat(Enumerable.Repeat(new string(' ', 1 << 20) + "\n", 33));
        var export = Bench.Write("../export", blankLines + (await Run("export")).Out);
        await Run("undo");

        await Run("restore", export);

        Assert.Equal("Ebb", await Shown(book, "title"));
        Assert.Contains("limit of 32 MiB", (await Run(2, "resolve", "--from", export)).Error);
    }
}
