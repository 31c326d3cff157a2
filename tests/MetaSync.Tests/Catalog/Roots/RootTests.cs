namespace MetaSync.Tests.Catalog.Roots;

public sealed class RootTests : BenchTest
{
    [Fact]
    public async Task A_folder_that_is_scanned_becomes_a_root_and_one_inside_it_does_not()
    {
        Bench.Comic("a/Tin Harbor 001.cbz");
        var link = Directory.CreateSymbolicLink(Path.Combine(Bench.Folder, "link"), Bench.Library).FullName;

        await Scan();
        await Run("scan", Bench.PathOf("a"), link);

        Assert.Equal(
            $"{Bench.Library} 1",
            Assert.Single(
                (await Run("roots", "list", "--json")).Json().Select(root => $"{root["path"]} {root["books"]}")
            )
        );
    }

    [Fact]
    public async Task A_root_inside_another_takes_over_its_books_and_neither_counts_them_twice()
    {
        var manga = Bench.Comic("Manga/Moth Courier v01.cbz");
        Bench.Comic("Manga 2/Tin Harbor 001.cbz");
        await Scan();

        await Run("roots", "add", Bench.PathOf("Manga"), "--kind", "manga");

        Assert.Equal("Scanned 2 files: nothing changed.\n", (await Scan()).Out);
        Assert.Equal(
            ["comics 1", "manga 1"],
            (await Run("roots", "list", "--json")).Json().Select(root => $"{root["kind"]} {root["books"]}")
        );
        Assert.Equal("1", await Shown(manga, "id"));
    }

    [Fact]
    public async Task A_root_that_has_moved_keeps_its_books()
    {
        Bench.Comic("a/Tin Harbor 001.cbz");
        await Scan();
        var moved = Path.Combine(Bench.Folder, "Moved");
        Directory.Move(Bench.Library, moved);

        await Run("roots", "move", Bench.Library, moved);

        Assert.Equal("1", await Shown(Path.Combine(moved, "a", "Tin Harbor 001.cbz"), "id"));
        Assert.Equal("Scanned 1 file: nothing changed.\n", (await Run("scan")).Out);
    }

    [Fact]
    public async Task Exclusions_skip_new_files_and_set_known_ones_aside()
    {
        var known = Bench.Comic("a/Extras/Sketches 001.cbz");
        await Scan();
        Bench.Comic("a/Tin Harbor 001.zip");

        await Run("roots", "add", Bench.Library, "--exclude", "extras/", "--exclude", "*.zip");
        await Scan();

        Assert.Equal(
            (known, "ignored"),
            Assert.Single((await List()).Select(book => ((string)book["path"], (string)book["status"])))
        );
    }

    [Fact]
    public async Task Removing_a_root_touches_no_file_and_loses_no_decision_unasked()
    {
        var book = Bench.Comic("Tin Harbor 001.cbz");
        await Scan();
        await Run("ignore", book);

        Assert.Contains("1 decision", (await Run(2, "roots", "remove", Bench.Library)).Error);
        await Run("roots", "remove", Bench.Library, "--yes");

        Assert.Empty(await List());
        await Scan();
        Assert.Equal("2", await Shown(book, "id"));
    }

    [Fact]
    public async Task A_folder_that_does_not_exist_is_refused_and_no_other_is_added()
    {
        Assert.Contains(
            "no such folder",
            (await Run(2, "scan", Bench.Library, Path.Combine(Bench.Folder, "Comix"))).Error
        );
        Assert.Empty((await Run("roots", "list", "--json")).Json());
    }
}
