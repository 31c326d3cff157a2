using MetaSync.Cli.Commands;

namespace MetaSync.Tests.Catalog.Scanning;

public sealed class ScanTests : BenchTest
{
    [Fact]
    public async Task A_second_scan_opens_no_file_that_is_unchanged()
    {
        var book = Bench.Comic("Tin Harbor 001.cbz");
        await Scan();
        var (time, size) = (File.GetLastWriteTimeUtc(book), new FileInfo(book).Length);
        File.WriteAllBytes(book, new byte[size]);
        File.SetLastWriteTimeUtc(book, time);

        Assert.Equal("Scanned 1 file: nothing changed.\n", (await Scan()).Out);
    }

    [Fact]
    public async Task Tags_come_before_the_sidecar_and_the_sidecar_before_the_name()
    {
        var book = Bench.Comic("th/07 (1985).cbz", comicInfo: "<Number>8</Number><Tags>genre:sea</Tags>");
        Bench.Write(
            "th/series.json",
            """{"metadata":[{"name":"Tin Harbor","publisher":"Lantern Press","comicid":"77",}]}"""
        );

        await Scan();

        var shown = await Show(book);
        Assert.Equal(
            """{"series":"sidecar","number":"tags","date":"name","publisher":"sidecar","tag":"tags"}""",
            shown["origins"].ToJsonString()
        );
        Assert.Equal(
            ("Tin Harbor", "8", 1985, "77"),
            (
                (string)shown["series"],
                (string)shown["number"],
                (int)shown["year"],
                (string)shown["seriesIds"]["comicvine"]
            )
        );
    }

    [Fact]
    public async Task A_sidecar_that_comes_later_is_noticed()
    {
        var book = Bench.Comic("th/07.cbz");
        await Scan();
        Bench.Write("th/cvinfo", "https://comicvine.gamespot.com/tin-harbor/4050-77/\r\n");

        await Scan();

        Assert.Equal("77", (string)(await Show(book))["seriesIds"]["comicvine"]);
    }

    [Fact]
    public async Task A_file_that_is_moved_renamed_and_retagged_keeps_its_id_and_its_match_at_no_cost()
    {
        var issue = Data.AddRun("Tin Harbor", 1984, 1)[1];
        var old = Own([issue])[0];
        await Identify();
        var (id, spent) = (await Shown(old, "id"), Requests);
        File.Delete(old);
        var moved = Comics.Zip(
            Bench.PathOf("elsewhere/whatever 9.cbr"),
            [
                .. Comics.Pages(issue.Cover, Path.GetRelativePath(Bench.Library, old).Replace('\\', '/')),
                Comics.Text("ComicInfo.xml", "<ComicInfo/>"),
            ]
        );

        Assert.Contains("1 moved", (await Scan()).Out);
        await Run("match");

        await AssertIs(issue, moved);
        Assert.Equal((id, spent), ((string)Assert.Single(await List())["id"], Requests));
    }

    [Fact]
    public async Task Files_that_swap_names_take_their_books_with_them()
    {
        var (one, two) = (Bench.Comic("Tin Harbor 001.cbz"), Bench.Comic("Tin Harbor 002.cbz", pages: 5));
        await Scan();
        await Run("ignore", one);
        File.Move(one, $"{one}.swap");
        File.Move(two, one);
        File.Move($"{one}.swap", two);

        await Scan();

        Assert.Equal(
            ["2 waiting 5", "1 ignored 3"],
            (await List()).Select(book => $"{book["id"]} {book["status"]} {book["pages"]}")
        );
    }

    [Fact]
    public async Task A_file_replaced_by_other_pages_is_the_same_book_and_is_identified_anew()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 1);
        var book = Own(series.Issues)[0];
        await Identify();
        Comics.Zip(book, Comics.Pages("a better scan", "other", 9));

        await Scan();

        Assert.Equal(
            "1 waiting 9",
            Assert.Single((await List()).Select(each => $"{each["id"]} {each["status"]} {each["pages"]}"))
        );
    }

    [Fact]
    public async Task A_copy_is_a_book_of_its_own()
    {
        var book = Bench.Comic("Tin Harbor 001.cbz");
        await Scan();
        File.Copy(book, Bench.PathOf("Tin Harbor 001 (copy).cbz"));

        await Scan();

        Assert.Equal(2, (await List("status:waiting")).Count);
    }

    [Fact]
    public async Task A_file_that_vanishes_is_missing_and_is_found_again_even_in_another_root()
    {
        var book = Bench.Comic("Tin Harbor 001.cbz");
        Bench.Comic("Tin Harbor 002.cbz");
        await Scan();
        var other = Directory.CreateDirectory(Path.Combine(Bench.Folder, "Other")).FullName;
        File.Move(book, Path.Combine(other, "moved.cbz"));

        await Scan();
        Assert.Equal("missing", await Shown(book, "status"));
        await Run("scan", other);

        Assert.Equal(
            ("1", 2),
            (await Shown(Path.Combine(other, "moved.cbz"), "id"), (await List("status:waiting")).Count)
        );
    }

    [Fact]
    public async Task A_move_is_followed_when_only_the_new_place_is_scanned()
    {
        var book = Bench.Comic("a/Tin Harbor 001.cbz");
        await Scan();
        Directory.CreateDirectory(Bench.PathOf("b"));
        File.Move(book, Bench.PathOf("b/Tin Harbor 001.cbz"));

        await Run("scan", Bench.PathOf("b"));

        Assert.Equal(Bench.PathOf("b/Tin Harbor 001.cbz"), (string)Assert.Single(await List())["path"]);
    }

    [Fact]
    public async Task An_empty_mount_is_unavailable_not_missing_and_all_returns_with_it()
    {
        var book = Bench.Comic("Tin Harbor/Tin Harbor 001.cbz");
        await Scan();
        Directory.Move(Bench.PathOf("Tin Harbor"), Path.Combine(Bench.Folder, "unmounted"));

        Assert.Contains("not mounted", Assert.Single((await Scan(3)).ErrorLines));
        Assert.Equal("unavailable", await Shown(book, "status"));
        Assert.Empty(Directory.GetFileSystemEntries(Bench.Library));

        Directory.Move(Path.Combine(Bench.Folder, "unmounted"), Bench.PathOf("Tin Harbor"));
        await Scan();
        Assert.Equal("waiting", await Shown(book, "status"));
    }

    [Fact]
    public async Task Recycle_bins_thumbnails_and_a_link_to_a_parent_are_skipped()
    {
        var book = Bench.Comic("a/Tin Harbor 001.cbz");
        foreach (
            var clutter in new[] { "#recycle/x.cbz", "a/@eaDir/x.cbz", ".caltrash/x.cbz", "a/._Tin Harbor 001.cbz" }
        )
        {
            Bench.Comic(clutter);
        }

        Directory.CreateSymbolicLink(Bench.PathOf("a/up"), Bench.Folder);
        Directory.CreateSymbolicLink(Bench.PathOf("twin"), Bench.PathOf("a"));

        await Scan();

        Assert.Equal(book, (string)Assert.Single(await List())["path"]);
    }

    [Fact]
    public async Task A_folder_of_images_is_a_book_but_a_series_artwork_is_not()
    {
        Array.ForEach(
            ["Tin Harbor 003/1.jpg", "Tin Harbor 003/2.jpg", "Salt Choir/cover.jpg", "Salt Choir/folder.jpg"],
            image => Bench.Write(image, image)
        );

        await Scan();

        Assert.Equal(
            "Tin Harbor 3 2",
            Assert.Single((await List()).Select(book => $"{book["series"]} {book["number"]} {book["pages"]}"))
        );
    }

    [Fact]
    public async Task Each_bad_file_gets_one_line_and_the_others_are_done()
    {
        var good = Bench.Comic("Tin Harbor 001.cbz");
        File.WriteAllBytes(Bench.PathOf("cut.cbz"), File.ReadAllBytes(good)[..100]);
        Comics.Zip(Bench.PathOf("no pages.cbz"), Comics.Text("notes.txt", "none"));
        Bench.Comic("tags.cbz", comicInfo: "<Series>");
        Bench.Write("series.json", "{ nope");

        var lines = (await Scan(3)).ErrorLines.Select(line => line[(Bench.Library.Length + 1)..]);

        Assert.Collection(
            lines,
            line => Assert.StartsWith("cut.cbz: it is damaged or cut short", line),
            line => Assert.Equal("no pages.cbz: not a comic archive (it holds no images). Skipped.", line),
            line =>
                Assert.StartsWith("tags.cbz: ComicInfo.xml was not read, as it is not well-formed XML (line 1).", line),
            line => Assert.StartsWith("series.json: it is not valid JSON (line 1).", line)
        );
        Assert.Equal((2, 2), ((await List("status:waiting")).Count, (await List("status:unreadable")).Count));
    }

    [Fact]
    public async Task An_unreadable_file_fails_every_scan_until_it_is_ignored()
    {
        Bench.Write("broken.cbz", "broken");
        await Scan(3);
        await Scan(3);

        await Run("ignore", "status:unreadable");

        Assert.Equal("", (await Scan()).Error);
    }

    [Fact]
    public async Task A_path_is_found_however_its_accent_is_stored()
    {
        Bench.Comic("Cafe\u0301 Noir/Cafe\u0301 Noir 001.cbz");

        await Scan();

        Assert.Equal("Caf\u00e9 Noir", (string)Assert.Single(await List(Bench.PathOf("Caf\u00e9 Noir")))["series"]);
    }

    [Fact]
    public async Task Scans_that_run_at_once_make_one_catalog()
    {
        Enumerable.Range(1, 30).ToList().ForEach(number => Bench.Comic($"Tin Harbor {number:000}.cbz"));

        await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => Scan())));

        Assert.Equal(30, (await List()).Count);
    }

    [Fact]
    public void Doctor_warns_of_a_catalog_on_a_network_share() =>
        Assert.Equal(DoctorCommand.Health.Warning, DoctorCommand.CheckDisk("catalog.db", DriveType.Network).Health);
}
