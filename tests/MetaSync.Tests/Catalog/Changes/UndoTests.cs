using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;

namespace MetaSync.Tests.Catalog.Changes;

public sealed class UndoTests : ChangeTest
{
    [Fact]
    public async Task Each_batch_is_taken_back_in_turn_until_the_library_is_as_it_was()
    {
        var (_, book) = FirstIssue("<Genre>Noir</Genre>");
        Comics.Tar(Bench.PathOf("Paper Moon 3.cbt"), Comics.Pages("moon", "moon"));
        Bench.Comic("Anchor 1.cbz");
        await Sync();
        var states = new Stack<SortedDictionary<string, string>>();
        string[][] commands =
        [
            ["edit", book, "title=Low Tide"],
            ["write"],
            ["convert", "--to", "cbz", "--remove-original"],
            ["organize", "--template", "flat"],
            ["write"],
            ["remove", "anchor"],
        ];
        foreach (var command in commands)
        {
            states.Push(Bench.Snapshot());
            await Apply(command);
        }

        Assert.Equal(6, (await Run("history", "--json")).Json().Count);
        foreach (var state in states)
        {
            await Apply("undo");
            Assert.Equal(state, Bench.Snapshot());
        }

        Assert.DoesNotMatch("new|moved|missing", (await Scan()).Out);
        Assert.Equal((3, null), ((await List()).Count, await Shown(book, "title")));
        await Run(2, "undo", "--yes");
    }

    [Fact]
    public async Task A_file_that_has_changed_since_is_refused_and_the_others_are_undone()
    {
        var (changed, _) = (Bench.Comic("a.cbz"), Bench.Comic("b.cbz"));
        var before = Bench.Snapshot();
        await ScanAndEdit("title=Low Tide");
        await Apply("write");
        Retag(changed, "Genre", "Noir");

        Assert.Equal(
            ["The plan to undo 2 (write):", $"{changed}: it has changed since. Left as it was."],
            (await Run(3, "undo", "--yes")).ErrorLines
        );

        Assert.Equal(("Noir", before["b.cbz"]), (Tag(changed, "Genre"), Bench.Snapshot()["b.cbz"]));
    }

    [Fact]
    public async Task Files_that_came_back_from_a_backup_with_other_times_are_moved_back_all_the_same()
    {
        var (removed, _) = (Bench.Comic("Anchor 1.cbz"), Bench.Comic("Tin Harbor 1.cbz"));
        var before = Bench.Snapshot();
        await Scan();
        await Apply("remove", removed);
        await Apply("organize");
        foreach (var file in Directory.GetFiles(Bench.Folder, "*.cbz", SearchOption.AllDirectories))
        {
            File.SetLastWriteTimeUtc(file, new(2020, 2, 2, 0, 0, 0, DateTimeKind.Utc));
        }

        await Apply("undo");
        await Apply("undo");

        Assert.Equal(before, Bench.Snapshot());
    }

    [Fact]
    public async Task A_query_undoes_only_its_books_even_after_they_have_moved()
    {
        Bench.Comic("Anchor 1.cbz");
        Bench.Comic("Tin Harbor 1.cbz");
        var before = Bench.Snapshot().Values;
        await ScanAndEdit("title=Low Tide");
        await Apply("write");
        await Apply("organize");

        await Apply("undo", "2", "series:anchor");

        Assert.Equal([true, false], Bench.Snapshot().Values.Select(before.Contains));
    }

    [Fact]
    public async Task A_match_and_its_rejection_are_undone()
    {
        var (issue, book) = FirstIssue();
        await Sync();
        await Run("match", book, "--as", $"metron:{issue.Series[2].Id}");
        await Run("unmatch", book);

        await Run("undo");
        await AssertIs(issue.Series[2], book);
        await Run("undo");
        await AssertIs(issue, book);
    }

    [Fact]
    public async Task A_removed_book_comes_back_with_its_edits_until_the_trash_is_emptied()
    {
        var book = Bench.Comic("a.cbz");
        Bench.Comic("b.cbz");
        await ScanAndEdit("rating=4");
        await Apply("remove", book);
        Assert.Equal(book, (string)Assert.Single((await Run("trash", "--json")).Json())["path"]);
        Assert.Single(await List());

        await Apply("undo");
        Assert.Equal("4", await Shown(book, "rating"));

        await Apply("remove", book);
        await Run(2, "trash", "--empty");
        await Apply("trash", "--empty");
        Assert.Empty(Directory.GetFileSystemEntries(Path.Combine(Bench.Home, "state", "trash")));
    }

    [Fact]
    public async Task Undo_overwrites_nothing_that_has_taken_a_files_old_place()
    {
        var book = Bench.Comic("Tin Harbor 1.cbz");
        await Scan();
        await Apply("organize");
        File.WriteAllText(book, "new");

        Assert.Contains("in the way", (await Run(3, "undo", "--yes")).Error);

        Assert.Equal("new", File.ReadAllText(book));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_kill_on_either_side_of_the_rename_is_settled_by_the_next_run(bool wasRenamed)
    {
        var book = Bench.Comic("a.cbz");
        var (before, old) = (Bench.Snapshot(), File.ReadAllBytes(book));
        await ScanAndEdit("title=Low Tide");
        await Run("backup", $"{Bench.Home}.db");
        await Apply("write");
        using (var now = new CatalogContext(SqliteCatalog.Options(Path.Combine(Bench.Home, "catalog.db"))))
        using (var killed = new CatalogContext(SqliteCatalog.Options($"{Bench.Home}.db")))
        {
            var change = now.Changes.Single(each => each.Kind == ChangeKind.Write);
            change.State = ChangeState.Ready;
            killed.AddRange(now.Batches.Find(change.BatchId), change);
            killed.SaveChanges();
            if (!wasRenamed)
            {
                File.Move(book, change.Draft);
                File.WriteAllBytes(book, old);
            }
        }

        Bench.Variables["METASYNC_HOME"] = Directory.CreateDirectory($"{Bench.Home}-killed").FullName;
        SqliteCatalog.Copy($"{Bench.Home}.db", Path.Combine($"{Bench.Home}-killed", "catalog.db"));

        Assert.Equal(wasRenamed ? 0 : 1, (int)(await Apply("write", "--json")).Json()[^1]["changed"]);

        AssertFiles("a.cbz");
        await Apply("undo");
        Assert.Equal(before, Bench.Snapshot());
    }

    [Fact]
    public async Task Undo_follows_a_root_that_has_moved_and_makes_nothing_under_a_mount_point()
    {
        var (book, moved) = (Bench.Comic("x/Tin Harbor 1.cbz"), $"{Bench.Library}-moved");
        Bench.Comic("x/Tin Harbor 2.cbz");
        await Scan();
        await Apply("remove", book);
        Directory.Move(Bench.Library, moved);
        Directory.CreateDirectory(Bench.Library);

        Assert.Contains("not mounted", (await Run(3, "undo", "--yes")).Error);
        await Run("roots", "move", Bench.Library, moved);
        await Apply("undo");

        AssertFiles();
        Assert.Equal(2, Directory.GetFiles(Path.Combine(moved, "x")).Length);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_book_and_its_sidecar_go_back_together_or_not_at_all(bool changedElsewhere)
    {
        Bench.Comic("x/Tin Harbor 1.cbz");
        Bench.Write("x/Tin Harbor 1.txt", "notes");
        await Scan();
        await Apply("write");
        await Apply("organize");
        if (changedElsewhere)
        {
            Retag(Bench.PathOf("Tin Harbor/Tin Harbor 001.cbz"), "Genre", "Noir");
        }
        else
        {
            await Apply("undo", "1");
        }

        await Run(changedElsewhere ? 3 : 0, "undo", "--yes");

        var stem = changedElsewhere ? "Tin Harbor/Tin Harbor 001" : "x/Tin Harbor 1";
        AssertFiles($"{stem}.cbz", $"{stem}.txt");
    }

    [Fact]
    public async Task A_folder_of_images_is_tagged_and_untagged_wherever_it_has_gone()
    {
        Bench.Write("New/Tin Harbor 1/1.png", "a page");
        Bench.Write("New/Tin Harbor 1/2.png", "another");
        await ScanAndEdit("title=Low Tide");
        await Apply("write");
        await Apply("organize");
        Assert.Contains("Low Tide", File.ReadAllText(Bench.PathOf("Tin Harbor/Tin Harbor 001/ComicInfo.xml")));
        Assert.Empty(await Plan("write"));

        await Apply("undo", "2");

        AssertFiles("Tin Harbor/Tin Harbor 001/1.png", "Tin Harbor/Tin Harbor 001/2.png");
    }
}
