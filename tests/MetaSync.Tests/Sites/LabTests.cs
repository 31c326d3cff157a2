using System.Text.Json.Nodes;
using Json.Schema;

namespace MetaSync.Tests.Sites;

public sealed class LabTests : SiteTest
{
    public static TheoryData<string> Providers =>
        [
            .. Directory
                .GetFiles(Shipped, "*.json")
                .Select(Path.GetFileNameWithoutExtension)
                .Where(id => !id.Contains('.')),
        ];

    [Theory]
    [MemberData(nameof(Providers))]
    public async Task A_shipped_provider_fits_the_schema_and_finds_all_that_its_fixture_holds(string id)
    {
        AssertFitsSchema(Path.Combine(Shipped, $"{id}.json"));

        var trial = await Run("providers", "test", id, "--fixture", "--json");

        Assert.Empty(trial.Error);
        Assert.Equal(
            File.ReadAllLines(Path.Combine(Shipped, "fixtures", id, "found.txt")).Length - 1,
            trial.Json().Count
        );
    }

    [Fact]
    public async Task The_list_marks_what_has_met_no_real_page_and_what_takes_only_given_addresses()
    {
        var providers = (await Run("providers", "list", "--json")).Json();

        Assert.Equal(
            ["turnoff", "wikisource", "xkcd"],
            providers.Where(each => !(bool)each["experimental"]).Select(each => (string)each["id"])
        );
        Assert.Matches("bedetheque .*experimental; only URLs that you give", (await Run("providers", "list")).Out);
    }

    [Fact]
    public async Task A_draft_reads_its_story_and_its_fixture_tells_when_a_change_has_lost_something()
    {
        Site.Page(
            "/story",
            "<html lang=en><nav><a href=/1>Top 1</a></nav><h1>Ebb</h1><p>Author: One</p>"
                + "<ul class=toc><li><a href=/c/1>Chapter 1</a><li><a href=/c/2>Chapter 2</a></ul>"
        );
        var text = string.Concat(Enumerable.Repeat("The tide rose over the quay. ", 20)).Trim();
        Site.Page("/c/1", $"<p>Menu</p><div class=chapter-body><p>{text}</p></div>")
            .Page("/c/2", "<div class=chapter-body><p>It fell.</p></div>");

        var draft = (string)
            Assert.Single((await Run("providers", "new", Site.Url("/story"), "--id", "mine", "--json")).Json())["path"];
        await Get("/story");
        Assert.Matches("series +writer +One", (await Run("providers", "test", "mine")).Out);
        Site.Intercept = _ => new(500);
        await Run("providers", "test", "mine", "--fixture");

        AssertFitsSchema(draft);
        Assert.Equal([text, "It fell."], Chapters());
        File.WriteAllText(draft, File.ReadAllText(draft).Replace("\"Author\"", "\"Painter\""));
        Assert.Matches(
            "(?s)writer +MISSING.*FAILED: series writer: One",
            (await Run(1, "providers", "test", "mine", "--fixture")).Out
        );
    }

    private static void AssertFitsSchema(string file) =>
        Assert.True(
            JsonSchema
                .FromFile(Path.Combine(Shipped, "provider.schema.json"))
                .Evaluate(JsonNode.Parse(File.ReadAllText(file)))
                .IsValid,
            file
        );
}
