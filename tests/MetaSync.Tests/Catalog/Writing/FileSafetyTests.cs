using System.Diagnostics;
using System.IO.Compression;
using System.Text;

namespace MetaSync.Tests.Catalog.Writing;

public sealed class FileSafetyTests : ChangeTest
{
    [Fact]
    public async Task Nothing_changes_without_consent()
    {
        Bench.Comic("Tin Harbor 1.cbz");
        await ScanAndEdit("title=Low Tide");
        var before = Bench.Snapshot();

        Assert.Contains("--yes", (await Run(2, "write")).Error);
        await Run(2, "sync", "--write");
        await Run(2, "ignore", "1", "--dry-run");
        Assert.Matches(@"title +\(none\) → Low Tide", (await Run("write", "--dry-run", "--yes")).Out);

        Assert.Equal(before, Bench.Snapshot());
    }

    [Fact]
    public async Task A_long_plan_says_a_shared_change_once()
    {
        Enumerable.Range(1, 30).ToList().ForEach(number => Bench.Comic($"Tin Harbor {number}.cbz"));
        await ScanAndEdit("publisher=Lantern Press");

        var plan = (await Run("write", "--dry-run")).Out;

        Assert.Contains("(none) → Lantern Press  [30 files]", plan);
        Assert.InRange(plan.Split('\n').Length, 5, 15);
        Assert.Contains("Tin Harbor 30.cbz", (await Run("write", "--dry-run", "--full")).Out);
    }

    [Fact]
    public async Task A_plan_for_many_series_sums_up_all_but_the_first()
    {
        Enumerable.Range('A', 25).ToList().ForEach(letter => Bench.Comic($"Tin Harbor{(char)letter} 1.cbz"));
        await ScanAndEdit("publisher=Lantern Press");

        var plan = (await Run("write", "--dry-run")).Out;

        Assert.Contains("And 5 more series (5 files), which --full shows", plan);
        Assert.Matches("publisher +added to 5 files", plan);
        Assert.DoesNotContain("Tin HarborY", plan);
        Assert.Contains("Tin HarborY", (await Run("write", "--dry-run", "--full")).Out);
    }

    [Fact]
    public async Task An_undo_names_the_batch_that_it_takes_back()
    {
        Bench.Comic("Tin Harbor 1.cbz");
        await ScanAndEdit("title=Low Tide");
        await Apply("write");

        Assert.Contains("undo 2 (write)", (await Run("undo", "--dry-run")).Error);
    }

    [Fact]
    public async Task The_mode_stays_and_another_hard_link_keeps_its_bytes()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Modes are a matter of Unix.");
            return;
        }

        var (book, seeded, mode) = (
            Bench.Comic("a.cbz"),
            Path.Combine(Bench.Folder, "seeded"),
            (UnixFileMode)0b110_110_100
        );
        File.SetUnixFileMode(book, mode);
        await Process.Start("ln", [book, seeded]).WaitForExitAsync(TestHost.Token);
        var bytes = File.ReadAllBytes(seeded);
        await ScanAndEdit("title=Low Tide");

        Assert.Contains("second copy", (await Apply("write")).Out);

        Assert.Equal(("Low Tide", mode), (Tag(book, "Title"), File.GetUnixFileMode(book)));
        Assert.Equal(bytes, File.ReadAllBytes(seeded));
    }

    [Fact]
    public async Task A_read_only_root_is_never_changed()
    {
        Bench.Comic("Tin Harbor 1.cbz");
        await Run("roots", "add", Bench.Library, "--read-only");
        await ScanAndEdit("title=Low Tide");
        var before = Bench.Snapshot();

        foreach (var command in new string[][] { ["write"], ["organize"], ["remove", "1"] })
        {
            Assert.Contains("read-only", (await Apply(command)).Out);
        }

        Assert.Equal(before, Bench.Snapshot());
    }

    [Fact]
    public async Task A_read_only_file_and_a_damaged_page_are_named_and_the_rest_is_done()
    {
        var (locked, damaged, sound) = (Bench.Comic("a.cbz"), Bench.Comic("b.cbz", "cover"), Bench.Comic("c.cbz"));
        Damage(damaged);
        new FileInfo(locked).IsReadOnly = true;
        await ScanAndEdit("title=Low Tide");
        var before = Bench.Snapshot();

        var errors = (await Run(3, "write", "--yes")).ErrorLines;

        Assert.Contains(errors, line => line.Contains(locked) && line.Contains("read-only"));
        Assert.Contains(errors, line => line.Contains(damaged) && line.Contains("001.png"));
        Assert.Equal(["c.cbz"], Bench.Snapshot().Except(before).Select(file => file.Key));
        Assert.Equal("Low Tide", Tag(sound, "Title"));
        Assert.Contains(damaged, Assert.Single((await Run(3, "verify")).ErrorLines));
    }

    [Fact]
    public async Task Nothing_is_made_under_a_root_that_is_not_mounted()
    {
        Bench.Comic("Tin Harbor 1.cbz");
        await ScanAndEdit("title=Low Tide");
        Directory.Move(Bench.Library, $"{Bench.Library}-away");
        Directory.CreateDirectory(Bench.Library);

        await Apply("write");
        await Apply("organize");
        await Run(2, "import", $"{Bench.Library}-away", "--yes");

        Assert.Empty(Directory.GetFileSystemEntries(Bench.Library));
    }

    [Fact]
    public async Task Pages_their_names_in_any_encoding_and_the_comment_keep_their_bytes()
    {
        var book = Bench.PathOf("a.cbz");
        using (
            var zip = ZipFile.Open(
                book,
                ZipArchiveMode.Create,
                CodePagesEncodingProvider.Instance.GetEncoding("shift_jis")
            )
        )
        {
            zip.Comment = "scanned at home";
            using var page = zip.CreateEntry("表紙.png", CompressionLevel.Fastest).Open();
            page.Write(Comics.Picture("a"));
        }

        var old = File.ReadAllBytes(book);
        var pages = old[..old.AsSpan().LastIndexOf("PK\u0001\u0002"u8)];
        await ScanAndEdit("title=Low Tide");

        await Apply("write");

        Assert.Equal(pages, File.ReadAllBytes(book)[..pages.Length]);
        Assert.EndsWith("scanned at home", File.ReadAllText(book));
        Assert.Equal("Low Tide", Tag(book, "Title"));
    }

    [Fact]
    public async Task Every_real_file_that_can_be_tagged_is_read_back_and_then_undone_byte_for_byte()
    {
        TestHost.NeedCorpus();
        Corpus.CopyFiles(Bench.Library);
        var before = Bench.Snapshot();
        await Scan(3);
        await Run("edit", Bench.Library, "title=Low Tide");

        Assert.Contains("convert --to cbz", (await Apply("write", "-status:unreadable")).Out);
        var written = Bench.Snapshot().Except(before).Select(file => Bench.PathOf(file.Key)).ToList();
        Assert.Equal([".cbr", ".cbz", ".epub", ".pdf"], written.Select(Path.GetExtension).Distinct().Order());
        Assert.DoesNotContain(await Plan("write", "-status:unreadable"), item =>
            (string)item["outlook"] == "willChange"
        );
        await Run(3, "scan", Bench.Library, "--home", $"{Bench.Home}-new");
        Assert.Equal(
            written.Order(),
            (await List("title:=low tide", "--home", $"{Bench.Home}-new")).Select(book => (string)book["path"]).Order()
        );

        await Apply("undo");
        Assert.Equal(before, Bench.Snapshot());
    }
}
