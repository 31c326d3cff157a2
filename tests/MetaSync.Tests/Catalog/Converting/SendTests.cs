using MetaSync.Formats;
using MetaSync.Testing.Books;
using MetaSync.Testing.OpenLibrary;

namespace MetaSync.Tests.Catalog.Converting;

public sealed class SendTests : ChangeTest
{
    private string Drive => Path.Combine(Bench.Folder, "reader");

    private List<string> OnDrive =>
        [
            .. Directory
                .GetFiles(Drive, "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(Drive, file).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];

    [Theory]
    [InlineData(".kobo", "Books/Moth/Moth 001.cbz", 1280, 1920)]
    [InlineData("system/config", "Books/Moth/Moth 001.cbz", 1248, 1872)]
    [InlineData("system documents", "documents/Moth/Moth 001.pdf", 1120, 1680)]
    public async Task A_known_reader_gets_a_comic_in_its_format_and_size_and_only_once(
        string markers,
        string path,
        int width,
        int height
    )
    {
        Mount(markers);
        var small = Pictures.Of("small");
        Comics.Tar(
            Bench.PathOf("Moth 001.cbt"),
            ("1.jpg", Pictures.Of("large", width: 1400, height: 2100)),
            ("2.jpg", small)
        );
        await Scan();

        await Apply("send", "moth", "--out", Drive);

        Assert.Equal([path], OnDrive);
        Assert.Equal((width, height), Pictures.SizeOf(BookReader.ReadPicture(Path.Combine(Drive, path))));
        Assert.Equal(small, BookReader.ReadPicture(Path.Combine(Drive, path), 2));
        await Run("edit", "moth", "series=Moth Courier");
        Assert.Contains("already", (await Apply("send", "moth", "--out", Drive)).Out);
        Assert.Equal([path], OnDrive);
    }

    [Fact]
    public async Task Text_goes_as_it_is_with_its_tags_and_what_was_copied_by_hand_is_skipped()
    {
        Mount(".kobo");
        Epubs.Write(Bench.PathOf("Ebb.epub"), ("title", "Ebb"), ("creator", "Ann Weller"));
        File.Copy(Bench.Comic("Moth 001.cbz"), Path.Combine(Drive, "Moth 001.cbz"));
        await ScanAndEdit("publisher=Lantern");

        await Apply("send", Bench.Library, "--out", Drive);

        Assert.Equal(["Books/Ann Weller/Ebb.epub", "Moth 001.cbz"], OnDrive);
        Assert.Contains("Lantern", Entry(Path.Combine(Drive, OnDrive[0]), "book.opf"));
    }

    [Fact]
    public async Task A_kindle_without_calibre_gets_its_comics_and_a_line_for_the_rest()
    {
        Mount("system documents");
        Epubs.Write(Bench.PathOf("Ebb.epub"), ("title", "Ebb"));
        Bench.Comic("Moth 001.cbz");
        await Scan();

        Assert.Contains(
            "Ebb.epub: for the Kindle, calibre must be installed",
            (await Run(3, "send", Bench.Library, "--out", Drive, "--yes")).Error
        );
        Assert.Single(OnDrive);
    }

    [Fact]
    public async Task A_device_of_the_settings_is_found_where_they_say()
    {
        Mount("slate");
        Bench.Comic("Moth 001.cbz");
        await Scan();
        Assert.Contains(
            "no e-reader that MetaSync knows",
            (await Run(2, "send", "moth", "--out", Drive, "--yes")).Error
        );
        Bench.Write(
            "../home/appsettings.json",
            """
            { "Devices": { "Slate": { "Markers": "slate", "Formats": ["EPUB"], "Screen": "48 × 32", "Path":
            "../reader" } } }
            """
        );

        await Apply("send", "moth", "--device", "slate");

        Assert.Equal(["Moth/Moth 001.epub"], OnDrive);
        Bench.Variables["METASYNC_Devices__Slate__Screen"] = "large";
        Assert.Contains("Devices:Slate:Screen must be a size", (await Run(2, "send", "moth")).Error);
    }

    private void Mount(string markers) =>
        Array.ForEach(markers.Split(' '), marker => Directory.CreateDirectory(Path.Combine(Drive, marker)));

    [Fact]
    public async Task Two_books_of_one_name_both_arrive()
    {
        Mount(".kobo");
        string[] books =
        [
            Bench.Comic("a/Moth 001.cbz", pages: 2),
            Bench.Comic("b/Moth 001.cbz", pages: 3),
            Bench.Comic("c/Moth 001.cbz", pages: 4),
        ];
        await Scan();

        await Apply("send", books[0], "--out", Drive);
        await Apply("send", "moth", "--out", Drive);

        Assert.Equal([2, 3, 4], OnDrive.Select(path => BookReader.Read(Path.Combine(Drive, path)).Pages).Order());
    }
}
