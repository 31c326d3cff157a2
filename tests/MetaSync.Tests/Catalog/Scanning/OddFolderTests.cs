using System.Diagnostics;

namespace MetaSync.Tests.Catalog.Scanning;

public sealed class OddFolderTests : BenchTest
{
    [Fact]
    public async Task A_name_in_an_old_code_page_is_reported_and_not_passed_over()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux allows such a name.");
        var book = Bench.Comic("Tin Harbor 001.cbz");
        await Shell($"cp '{book}' '{Bench.Library}'/\"$(printf 'Caf\\351 1.cbz')\"");

        var outcome = await Scan(3);

        await Shell($"rm '{Bench.Library}'/Caf*");
        Assert.Contains("not valid Unicode", Assert.Single(outcome.ErrorLines));

        static async Task Shell(string command)
        {
            using var shell = Process.Start("sh", ["-c", command]);
            await shell.WaitForExitAsync(TestHost.Token);
        }
    }

    [Fact]
    public async Task A_library_whose_folder_was_renamed_keeps_its_books_and_decisions()
    {
        Bench.Comic("Tin Harbor 001.cbz");
        await Scan();
        await Run("ignore", "1");
        Directory.Move(Bench.Library, $"{Bench.Library} 2");

        await Run("scan", $"{Bench.Library} 2");

        Assert.Equal("1 ignored", Assert.Single((await List()).Select(book => $"{book["id"]} {book["status"]}")));
    }

    [Fact]
    public async Task A_folder_of_pages_is_a_book_whatever_lies_in_it_and_however_its_pages_begin()
    {
        string[] images =
        [
            "Salt 1/1",
            "Salt 1/2",
            "Salt 1/3",
            "Salt 1/extras/1",
            "Salt 1/extras/2",
            "Covered 1/Covered 1",
            "Covered 1/Covered 2",
        ];
        Array.ForEach(images, image => Bench.Write($"{image}.png", image));
        Bench.Comic("Salt 1/Bonus 1.cbz");

        await Scan();

        Assert.Equal(["Bonus", "Covered", "Salt"], (await List()).Select(book => (string)book["series"]));
    }

    [Fact]
    public async Task Books_behind_a_link_are_found_by_either_path_and_are_unavailable_while_it_leads_nowhere()
    {
        var outside = Path.Combine(Bench.Folder, "outside");
        Comics.Zip(Path.Combine(outside, "Tin Harbor 001.cbz"), Comics.Pages(null, "linked"));
        Directory.CreateSymbolicLink(Bench.PathOf("linked"), outside);
        var alias = Directory.CreateSymbolicLink(Path.Combine(Bench.Folder, "alias"), Bench.Library).FullName;
        await Scan();
        Assert.Single(await List(alias));

        Directory.Move(outside, $"{outside} gone");
        await Scan(3);

        Assert.Single(await List("status:unavailable"));
    }

    [Fact]
    public async Task A_series_sidecar_serves_the_folders_just_under_it_whichever_is_scanned()
    {
        var book = Bench.Comic("th/Volume 1/004.cbz");
        Bench.Write("th/series.json", """{"metadata":{"name":"Tin Harbor"}}""");
        await Scan();

        Assert.Contains("nothing changed", (await Run("scan", Bench.PathOf("th/Volume 1"))).Out);
        Assert.Equal("Tin Harbor", await Shown(book, "series"));
    }

    [Fact]
    public async Task Files_with_a_problem_can_be_listed()
    {
        Bench.Comic("Tin Harbor 001.cbz");
        var broken = Bench.Comic("Tin Harbor 002.cbz", comicInfo: "<Series>");
        await Scan(3);

        Assert.Equal(broken, (string)Assert.Single(await List("-problem:", "filetype:zip"))["path"]);
    }
}
