using System.Text.Json.Nodes;
using MetaSync.Testing.ComicVine;

namespace MetaSync.Tests.Catalog.Showing;

public sealed class MergingTests : SourcesTest
{
    private readonly FakeSeries _series;
    private readonly VineVolume _volume;
    private readonly string _book;

    public MergingTests()
    {
        (_series, _volume) = InBoth(3);
        foreach (var (ours, theirs) in _series.Issues.Zip(_volume.Issues))
        {
            ours.Summary = $"Metron on {ours.Number}.";
            ours.Credits.Add(("Peter J. Tomasi", "Writer"));
            (theirs.Name, theirs.Description) = (
                "Low Tide",
                $"<p>Low <i>tide</i> &amp; fog</p><p>Part {theirs.Number}</p>"
            );
            theirs.Credits.AddRange([
                ("Peter Tomasi", "writer"),
                ("Geoff Johns", "writer"),
                ("Ivan Reis", "penciler, inker"),
            ]);
        }

        _book = Bench.Comic(
            "Tin Harbor 001 (1984).cbz",
            _series[1].Cover,
            comicInfo: "<Summary>My own words.</Summary>"
        );
    }

    [Fact]
    public async Task The_first_source_gives_a_field_and_the_next_fills_its_gaps()
    {
        await Sync();

        var shown = await Show(_book);
        Assert.Equal(("Metron on 1.", "metron"), Of(shown, "summary"));
        Assert.Equal(("Low Tide", "comicvine"), Of(shown, "title"));
        Assert.Equal(0, Vine.RequestsTo("issue"));
    }

    [Fact]
    public async Task Each_source_that_is_shown_gets_its_credit_and_its_link()
    {
        await Sync();

        var text = (await Run("show", _book)).Out;

        Assert.Contains("CC BY-SA 4.0", text);
        Assert.Contains("Comic Vine", text);
        Assert.Contains($"https://comicvine.gamespot.com/issue/4000-{_volume[1].Id}/", text);
    }

    [Theory]
    [InlineData("""{"Merging":{"Fields":{"summary":["Comic Vine"]}}}""", "Low tide & fog\n\nPart 1")]
    [InlineData("""{"Merging":{"Order":"comicvine"}}""", "Low tide & fog\n\nPart 1")]
    [InlineData("""{"Merging":{"Fields":{"Description":"gcd, file"}}}""", "My own words.")]
    public async Task A_new_order_in_the_settings_counts_at_once_and_with_no_request(string settings, string summary)
    {
        await Sync();
        var before = AllRequests;

        Bench.Write("../home/appsettings.json", settings);

        Assert.Equal((summary, before), (Of(await Show(_book), "summary").Value, AllRequests));
    }

    [Fact]
    public async Task Lists_are_merged_without_doubles_and_queries_see_them()
    {
        Bench.Write("../home/appsettings.json", """{"Merging":{"Fields":{"Credits":"metron, comicvine"}}}""");

        await Sync();

        var shown = await Show(_book);
        Assert.Equal(["Peter J. Tomasi", "Geoff Johns"], Texts(shown["fields"]["writer"]));
        Assert.Equal("metron, comicvine", (string)shown["origins"]["writer"]);
        Assert.Single(await List("inker:reis"));
    }

    [Fact]
    public async Task A_diff_puts_the_file_each_source_and_the_users_edit_side_by_side()
    {
        await Sync();
        await Run("edit", _book, "summary=Mine.");

        var summary = (await Run("diff", _book, "--json")).Json()[0]["fields"]["summary"];
        var lines = (await Run("diff", _book)).Out.Split('\n');

        Assert.Equal(
            ["tags My own words.", "metron Metron on 1.", "comicvine Low tide & fog\n\nPart 1", "you Mine."],
            summary["values"].AsObject().Select(each => $"{each.Key} {each.Value}")
        );
        Assert.Matches(
            @"^summary +My own words\. +Metron on 1\. +Low tide & fog +Part 1 +\*Mine\.$",
            Assert.Single(lines, line => line.StartsWith("summary", StringComparison.Ordinal))
        );
    }

    [Fact]
    public async Task A_pick_follows_its_source_reaches_the_file_and_can_be_undone()
    {
        await Sync();

        await Run("pick", _book, "summary=comicvine", "writer=cv");
        Clock.Advance(TimeSpan.FromDays(1));
        _volume[1].Description = "<p>Revised.</p>";
        Vine.Data.Save(_volume[1]);
        await Sync();

        Assert.Equal(("Revised.", "comicvine (picked)"), Of(await Show(_book), "summary"));
        await Apply("write");
        Assert.Equal(("Revised.", "Peter Tomasi, Geoff Johns"), (Tag(_book, "Summary"), Tag(_book, "Writer")));
        await Apply("undo");
        await Run("undo");
        Assert.Equal(("Metron on 1.", "metron"), Of(await Show(_book), "summary"));
    }

    [Fact]
    public async Task A_pick_for_a_series_holds_for_later_books_but_not_over_an_edit_and_is_exported()
    {
        await Sync();
        await Run("pick", _book, "summary=comicvine", "--whole-series");
        await Run("edit", _book, "summary=Mine.");
        var later = Own([_series[2]])[0];
        await Sync();
        var export = Bench.Write("../export", (await Run("export")).Out);

        Assert.Equal(
            ("Mine.", "Low tide & fog\n\nPart 2"),
            (Of(await Show(_book), "summary").Value, Of(await Show(later), "summary").Value)
        );

        Bench.Variables["METASYNC_HOME"] += "-new";
        Clock.Advance(TimeSpan.FromMinutes(1));
        await Sync();
        await Run("restore", export);
        Assert.Equal("comicvine (picked)", Of(await Show(later), "summary").Origin);
        await Run("pick", later, "summary=", "--whole-series");
        Assert.Equal("metron", Of(await Show(later), "summary").Origin);
    }

    [Fact]
    public async Task A_pick_of_what_a_source_lacks_says_so_and_hides_nothing()
    {
        await Sync();

        Assert.Contains("So far metron gives no title", (await Run("pick", _book, "title=metron")).Error);

        Assert.Equal(("Low Tide", "comicvine"), Of(await Show(_book), "title"));
        Assert.Contains("is no source", (await Run(2, "pick", _book, "title=amazon")).Error);
        Assert.Contains("there is no field", (await Run(2, "pick", _book, "blurb=metron")).Error);
    }

    private static (string Value, string Origin) Of(JsonNode book, string field) =>
        ((string)book["fields"][field], (string)book["origins"][field]);
}
