using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using MetaSync.Formats.Making.Articles;
using MetaSync.Testing.Books;
using MetaSync.Tests.Sites;

namespace MetaSync.Tests.Catalog.Converting;

public sealed class MakeTests : SiteTest
{
    public static bool HasCheckers => Checkers.ArePresent;

    private string Articles => Path.Combine(Bench.Folder, "Essays");

    [Fact(Skip = Checkers.Absent, SkipUnless = nameof(HasCheckers))]
    public async Task Articles_become_a_sound_book_in_the_order_of_their_front_matter()
    {
        Write(
            "index.md",
            "---\ntitle: Tide & Time\nauthor: [Ann Weller, Bo Reed]\nlang: he\nseries: Harbor\nnumber: 2\n"
                + "tags: sea, salt\ndate: 2020-05\n---\n"
        );
        Write(
            "a.md",
            "+++\ntitle = \"Last\"\nweight = 9\n+++\nThe *end*[^1], after [the first](z%20z.md).\n\n| a |\n"
                + "|---|\n| b |\n\n[^1]: A note."
        );
        Write(
            "z z.md",
            "---\norder: 1\n---\n# First\n\nOne ![a gull](img/gull.png)\n\n***\n\n<script>alert(1)</script>"
        );
        Write("m.html", "---\norder: 2\n---\n<title>Middle</title><nav>Home</nav><article><p>Two</article>");
        Write("draft.md", "---\ndraft: true\n---\nNot yet");
        File.WriteAllBytes(Write("img/gull.png", ""), Comics.Picture("gull"));

        await Make();

        Assert.Equal("", await Checkers.ComplaintsAsync(Bench.PathOf("Tide & Time.epub")));
        Assert.Equal(["One", "Two", "The end1, after the first. ab A note.↩"], Chapters());
        Assert.Equal(
            ["First", "Middle", "Last"],
            Regex.Matches(Text("toc.ncx"), "<navLabel><text>(.*?)<").Select(label => label.Groups[1].Value)
        );
        Assert.Contains("href=\"chapter-0001.xhtml\"", Text("chapter-0003.xhtml"));
        Assert.All(
            [
                "progression-direction=\"rtl\"",
                "belongs-to-collection",
                "calibre:series_index\" content=\"2\"",
                "cover-image",
                ">salt<",
            ],
            part => Assert.Contains(part, Text("package.opf"))
        );
        Assert.Contains(Entries(), entry => entry.Content.SequenceEqual(Comics.Picture("gull")));
    }

    [Fact]
    public void Front_matter_reads_alike_however_it_was_typed_and_saved() =>
        Gen.Select(
                TestHost.AnyOf(
                    "---\ntitle: Ebb: é\n---",
                    "\n--- \nTitle:   'Ebb: é'  # a\n...",
                    "---\ntitle: >\n  Ebb:\n  é\n---",
                    "+++\ntitle='Ebb: é' # a\n[more]\ntitle='b'\n+++"
                ),
                TestHost.AnyOf("\n", "\r\n", "\r"),
                TestHost.AnyOf(Encoding.UTF8, Encoding.Unicode, Encoding.Latin1)
            )
            .Holds(given =>
            {
                var path = Write($"{Guid.NewGuid()}.md", "");
                File.WriteAllText(path, $"{given.Item1}\nText".ReplaceLineEndings(given.Item2), given.Item3);
                var article = Article.Read(path, Articles);
                Assert.Equal(("Ebb: é", "<p>Text</p>"), (article.Title, article.Html.Trim()));
            });

    [Fact]
    public async Task A_picture_from_outside_is_left_out_and_a_book_is_made_anew_only_with_consent()
    {
        File.WriteAllBytes(Bench.Write("../private.png", ""), Comics.Picture("private"));
        Write("Ebb.md", "One ![](../private.png)");
        Assert.Contains("outside the folder", (await Make(3)).Error);
        Assert.DoesNotContain(Entries(), entry => entry.Name.Contains("picture-"));

        Write("Ebb.md", "Two");
        await Make(2);
        await Make(0, "--yes");
        Assert.Equal(["Two"], Chapters());
        await Run("undo", "--yes");
        Assert.Equal(["One"], Chapters());
    }

    [Fact]
    public async Task The_users_template_is_used_and_a_wrong_one_is_named()
    {
        Write("Ebb.md", "One");
        var path = (string)
            (await Run("templates", "chapter", "--json")).Json().Single(each => each["path"] is not null)["path"];
        var ours = File.ReadAllText(path);

        File.WriteAllText(path, "{% if %}");
        Assert.Contains($"{path}: the template is wrong", (await Make(2)).Error);
        File.WriteAllText(path, "<p>");
        Assert.Contains($"{path} makes no well-formed XML", (await Make(1)).Error);
        Assert.Empty(Saved);

        File.WriteAllText(path, ours.Replace("<h1>", "<h1>~ "), Encoding.Unicode);
        await Make();
        Assert.Contains("<h1>~ Ebb", Text("chapter-0001.xhtml"));
    }

    private string Write(string name, string text) => Bench.Write(Path.Combine(Articles, name), text);

    private Task<Outcome> Make(int status = 0, params string[] more) =>
        Run(status, ["make", Articles, "--out", Bench.Library, .. more]);
}
