using MetaSync.Formats;
using MetaSync.Testing.Books;

namespace MetaSync.Tests.Server;

public sealed class PageTests : ServingTest
{
    private static readonly List<(string Name, byte[] Content)> Pages =
    [
        .. Enumerable.Range(1, 4).Select(number => ($"{number}.jpg", Pictures.Of($"{number}"))),
    ];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("cbz")]
    [InlineData("pdf")]
    [InlineData("epub")]
    [InlineData("xps")]
    [InlineData("folder")]
    public async Task Every_format_gives_its_pages_as_they_are_a_cover_and_a_file(string format)
    {
        await Apply("convert", Rar.Write(Bench.PathOf("../Moth.cbr"), Pages), "--to", format, "--out", Bench.Library);
        await using var server = await ScanAndServe();

        var book = await server.GetAsync("api/books/1");

        Assert.Equal(
            Pages.Select(page => page.Content),
            await Task.WhenAll(
                book["pageUrls"].AsArray().Select(url => server.Http.GetByteArrayAsync((string)url, Token))
            )
        );
        Assert.InRange(
            Pictures.Difference(Pages[0].Content, await server.Http.GetByteArrayAsync((string)book["coverUrl"], Token)),
            0,
            8
        );
        Assert.Equal(
            (32, 48),
            Pictures.SizeOf(await server.Http.GetByteArrayAsync("api/books/1/pages/2?width=32", Token))
        );
        var copy = Bench.Write("../copy", "");
        File.WriteAllBytes(copy, await server.Http.GetByteArrayAsync((string)book["fileUrl"], Token));
        Assert.Equal(4, BookReader.Read(copy).Pages);
    }

    [Fact]
    public async Task A_solid_archive_is_unpacked_once()
    {
        var book = Rar.Write(Bench.PathOf("Moth.cbr"), Pages, isSolid: true);
        await using var server = await ScanAndServe();
        await server.Http.GetByteArrayAsync("api/books/1/pages/4", Token);

        // With its size and time as they were, only a reader that opened it again would notice.
        var time = File.GetLastWriteTimeUtc(book);
        File.WriteAllBytes(book, new byte[new FileInfo(book).Length]);
        File.SetLastWriteTimeUtc(book, time);

        Assert.Equal(Pages[1].Content, await server.Http.GetByteArrayAsync("api/books/1/pages/2", Token));
    }

    [Fact]
    public async Task A_part_of_a_file_has_only_its_own_pages()
    {
        Comics.Zip(Bench.PathOf("Moth.cbz"), Pages);
        await Scan();
        await Run("split", "1", "3-4");
        await using var server = await Serve();

        Assert.Equal(Pages[2].Content, await server.Http.GetByteArrayAsync("api/books/2/pages/1", Token));
        Assert.Equal(404, (await server.SendAsync("GET", "api/books/2/pages/3")).Status);
    }

    [Fact]
    public async Task Text_comes_sanitised_with_its_contents_pictures_and_links()
    {
        Comics.Zip(
            Bench.PathOf("Ebb.epub"),
            Comics.Text(
                "META-INF/container.xml",
                "<container><rootfiles><rootfile full-path='a.opf'/></rootfiles></container>"
            ),
            Comics.Text(
                "a.opf",
                "<package><manifest><item id='a' href='t/a.xhtml'/><item id='b' href='t/b.xhtml'/><item "
                    + "href='toc.ncx' media-type='application/x-dtbncx+xml'/></manifest><spine><itemref idref='a'/>"
                    + "<itemref idref='b'/></spine></package>"
            ),
            Comics.Text(
                "toc.ncx",
                "<ncx><navMap><navPoint><navLabel><text>Flow</text></navLabel><content src='t/b.xhtml#top'/>"
                    + "</navPoint></navMap></ncx>"
            ),
            Comics.Text(
                "t/a.xhtml",
                "<title/><p onclick='a()'><span/>Ebb <a href='b.xhtml'>on</a><script>a()</script></p>"
                    + "<svg><image xlink:href='../1.jpg'/></svg>"
            ),
            Comics.Text("t/b.xhtml", "<p id='n'>Flow <a href='b.xhtml#n'>1</a></p>"),
            Pages[0]
        );
        await using var server = await ScanAndServe();

        var book = await server.GetAsync("api/books/1");

        Assert.Equal(
            ("text", """[{"title":"Flow","page":2}]"""),
            ((string)book["kind"], book["contents"].ToJsonString())
        );
        Assert.Equal(
            """<div><p>Ebb <a href="#page-2">on</a></p><img src="api/books/1/pictures/5" alt="" /></div>""",
            (string)(await server.GetAsync("api/books/1/pages/1"))["html"]
        );
        Assert.Equal(Pages[0].Content, await server.Http.GetByteArrayAsync("api/books/1/pictures/5", Token));
        Assert.Equal(404, (await server.SendAsync("GET", "api/books/1/pictures/3")).Status);
        Assert.Matches(
            """id="(n[0-9]+)">Flow <a href="#\1">""",
            (string)(await server.GetAsync("api/books/1/pages/2"))["html"]
        );
    }

    [Fact]
    public async Task A_vanished_damaged_or_outside_file_is_explained_and_the_server_goes_on()
    {
        string[] books = [.. "a b c d".Split(' ').Select(name => Bench.Comic($"{name}.cbz", name))];
        await using var server = await ScanAndServe();
        File.Delete(books[0]);
        Damage(books[1]);
        File.Delete(books[2]);
        File.CreateSymbolicLink(books[2], Bench.Comic("../private.cbz"));

        var answers = await Task.WhenAll(
            Enumerable.Range(1, 4).Select(id => server.SendAsync("GET", $"api/books/{id}/pages/1"))
        );

        Assert.Equal([410, 422, 403, 200], answers.Select(answer => answer.Status));
        Assert.All(answers, answer => Assert.DoesNotContain(Bench.Folder, $"{answer.Body}"));
        Assert.Equal(403, (await server.SendAsync("GET", "api/books/3/file")).Status);
        server.Http.DefaultRequestHeaders.Accept.Add(new("text/html"));
        Assert.Contains(
            "<p>a.cbz is no longer there",
            await (await server.Http.GetAsync("api/books/1/file", Token)).Content.ReadAsStringAsync(Token)
        );
    }
}
