using CsCheck;
using MetaSync.Core.Sites;
using MetaSync.Formats;
using MetaSync.Tests.Sites;

namespace MetaSync.Tests.Catalog.Downloading;

public sealed class ChoosingTests : SiteTest
{
    [Theory]
    [InlineData("--chapters 2-3", "Tin Harbor 2-3.epub", "2 3")]
    [InlineData("--chapters 1,4-", "Tin Harbor 1,4-5.epub", "1 4 5")]
    [InlineData("--first 1", "Tin Harbor 1.epub", "1")]
    [InlineData("--last 2", "Tin Harbor 4-5.epub", "4 5")]
    [InlineData("--chapters ..9", "Tin Harbor.epub", "1 2 3 4 5")]
    public async Task Only_the_chosen_chapters_are_fetched(string options, string name, string numbers)
    {
        Bench.Provide("tales.json", Site.Story(5).StoryProvider());

        await Get("/story", 0, options.Split(' '));

        Assert.Equal(numbers.Split(' ').Select(number => $"The tide rose, part {number}."), Chapters(name));
        Assert.Equal(["/story", .. numbers.Split(' ').Select(number => $"/story/{number}")], Site.Asked);
    }

    [Theory]
    [InlineData("--chapters 9-2", "no list of numbers")]
    [InlineData("--chapters 50", "None of its 2 chapters")]
    [InlineData("--first 0", "1 or more")]
    [InlineData("--volumes 1", "no volumes")]
    [InlineData("--per volume", "no volumes")]
    [InlineData("--to cbz", "A story is saved as epub")]
    public async Task A_choice_that_cannot_be_followed_is_refused_and_is_no_download(string options, string cause)
    {
        Bench.Provide("tales.json", Site.Story(2).StoryProvider());

        Assert.Contains(cause, (await Get("/story", 2, options.Split(' '))).Error);
        Assert.Empty(Saved);
        Assert.Empty((await Run("downloads", "--json")).Json());
    }

    [Fact]
    public void A_list_of_numbers_holds_what_its_ranges_do() =>
        Gen.Select(
                Gen.Select(Gen.Int[0, 20], Gen.Int[0, 5]).Array[1, 4],
                TestHost.AnyOf("-", " - ", "..", "–"),
                TestHost.AnyOf(",", ", ", " ", ";"),
                Gen.Int[0, 30]
            )
            .Holds(given =>
            {
                var (ranges, dash, comma, number) = given;
                var text = string.Join(
                    comma,
                    ranges.Select(range =>
                        range.Item2 == 0 ? $"{range.Item1}" : $"{range.Item1}{dash}{range.Item1 + range.Item2}"
                    )
                );
                Assert.Equal(
                    ranges.Any(range => number >= range.Item1 && number <= range.Item1 + range.Item2),
                    NumberRanges.Parse(text).Contains(number)
                );
            });

    [Theory]
    [InlineData("", "Moth v01 001 - Vol.1 Ch.1.cbz|Moth 002 - Vol.1 Ch.2.cbz|Moth v02 001 - Vol.2 Ch.1.cbz", 1)]
    [InlineData("--per volume", "Moth v01.cbz|Moth v02.cbz", 2)]
    [InlineData("--per volume --volumes 2 --to pdf", "Moth v02.pdf", 1)]
    [InlineData("--per all --to epub", "Moth.epub", 3)]
    [InlineData("--per all --language French", "Moth.cbz", 1)]
    public async Task A_comic_is_saved_by_chapter_volume_or_whole_in_one_language(
        string options,
        string names,
        int pages
    )
    {
        Define(
            """
            "kind": "comic", "series": { "issues": { "items": "a", "fields": { "language": "@lang" } } },
            "issue": { "match": "/c/", "images": "img" }
            """
        );
        string[] chapters = ["en Vol.1 Ch.1", "fr Vol.1 Ch.1", "en Vol.1 Ch.2", "en Vol.2 Ch.1"];
        var links = chapters.Select((each, index) => $"<a href=/c/{index} lang={each[..2]}>{each[3..]}</a>");
        Site.Page("/moth", $"<h1>Moth</h1>{string.Concat(links)}");
        Enumerable
            .Range(0, 4)
            .ToList()
            .ForEach(index => Site.Page($"/c/{index}", $"<img src=/{index}.png>").Pictures($"/{index}.png"));

        await Get("/moth", 0, options.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal(names.Split('|').Order(StringComparer.Ordinal), Saved);
        Assert.Equal(pages, BookReader.Read(Bench.PathOf(Saved[0])).Pages);
        Assert.Equal(options.Contains("French"), Site.Asked.Contains("/c/1"));
    }

    [Fact]
    public async Task A_preview_saves_nothing_and_corrections_reach_the_book_and_the_catalog()
    {
        Bench.Provide("tales.json", Site.Story(3).StoryProvider());
        Bench.Comic("Someone else's.cbz");

        Assert.Equal(
            ["2", "3"],
            (await Get("/story", 0, "--list", "--last", "2", "--json")).Json().Select(each => (string)each["chapter"])
        );
        Assert.Equal(["/story"], Site.Asked);
        await Get("/story", 0, "--title", "Ebb", "--author", "Ann Weller", "--tag", "sea, salt");
        await Run("sync", "--offline");

        Assert.Equal(Bench.PathOf("Ebb.epub"), (string)Assert.Single(await List())["path"]);
        Assert.Single(await List("writer:weller", "genre:salt"));
        Assert.Contains(Site.Url("/story"), (await Run("show", Bench.PathOf("Ebb.epub"))).Out);
        await Scan();
        Assert.Equal(2, (await List()).Count);
    }

    [Theory]
    [InlineData("text", "Tin Harbor.txt", "Chapter 1\n\nA _low_ tide <b>.\n\n* * *\n\nEbb\nflow\n")]
    [InlineData("html", "Tin Harbor.html", "<p>A <i>low</i> tide &lt;b&gt;.</p><hr />")]
    [InlineData("json", "Tin Harbor.json", "\"text\": \"A _low_ tide <b>.")]
    public async Task A_story_is_saved_in_other_formats_too(string format, string name, string expected)
    {
        Bench.Provide(
            "tales.json",
            Site.Story(1)
                .Page("/story/1", "<div id=text><p onclick=a()>A <i>low</i> tide &lt;b>.<hr>Ebb<br>flow")
                .StoryProvider()
        );

        await Get("/story", 0, "--to", format);
        await Get("/story", 0, "--to", format);

        Assert.Equal([name], Saved);
        Assert.Contains(expected, File.ReadAllText(Bench.PathOf(name)));
    }

    [Fact]
    public async Task An_authors_works_are_picked_by_number_or_when_asked()
    {
        Bench.Provide("tales.json", Site.Story(1).StoryProvider(""" "author": { "match": "/by/", "works": "a" }, """));
        Site.Page("/by/ann", "<a href=/gone>Gone</a><a href=/story>Tin Harbor</a>");

        Assert.Contains("Gone: ", (await Get("/by/ann", 3, "--pick", "all")).Error);
        File.Delete(Bench.PathOf(Assert.Single(Saved)));
        Bench.IsAttended = true;
        (
            await Bench.RunAsync(
                ["get", Site.Url("/by/ann"), "--out", Bench.Library],
                "2\n",
                TestContext.Current.CancellationToken
            )
        ).EnsureDone();

        Assert.Equal(["Tin Harbor.epub"], Saved);
    }
}
