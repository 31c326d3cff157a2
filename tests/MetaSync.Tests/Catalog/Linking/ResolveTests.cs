using System.Text;
using MetaSync.Testing.Gcd;

namespace MetaSync.Tests.Catalog.Linking;

public sealed class ResolveTests : SourcesTest
{
    private const string Upc = "76194124438900111";

    [Theory]
    [InlineData("metron:{0}")]
    [InlineData("https://metron.cloud/issue/{0}/")]
    [InlineData("CV:{1}")]
    [InlineData("4000-{1}")]
    [InlineData("comicvine.gamespot.com/tin-harbor-1/4000-{1}/?from=search")]
    [InlineData("gcd:77")]
    [InlineData("https://www.comics.org/issue/77/")]
    [InlineData($"upc:{Upc}")]
    [InlineData("7 61941 24438 9 00111")]
    [InlineData("sku:jan840123")]
    [InlineData("JAN840123")]
    public async Task Any_id_of_an_issue_gives_all_the_others_with_evidence_and_then_costs_nothing(string form)
    {
        var issue = InBoth(2).Metron[1];
        (issue.GcdId, issue.Upc, issue.Sku) = (77, Upc, "JAN840123");
        var input = string.Format(System.Globalization.CultureInfo.InvariantCulture, form, issue.Id, issue.ComicVineId);

        var resolved = Assert.Single(await Resolve(input));

        Assert.Equal((input, "issue"), ((string)resolved["input"], (string)resolved["kind"]));
        Assert.Equal(
            [$"comicvine {issue.ComicVineId}", "gcd 77", $"metron {issue.Id}", "sku JAN840123", $"upc {Upc}"],
            resolved["ids"].AsObject().Select(id => $"{id.Key} {id.Value}").Order(StringComparer.Ordinal)
        );
        Assert.Equal(
            Enumerable.Repeat("stated", 4),
            resolved["evidence"].AsArray().Select(step => (string)step["basis"])
        );
        var before = AllRequests;
        Assert.Equal($"{resolved}", $"{(await Resolve(input))[0]}");
        Assert.Equal(before, AllRequests);
    }

    [Fact]
    public async Task A_whole_run_is_resolved_from_one_series_link_and_is_marked_as_inferred()
    {
        var (series, volume) = InBoth(60);

        var resolved = await Resolve(volume.Issues.Select(issue => $"comicvine:{issue.Id}"));

        Assert.Equal(
            series.Issues.Select(issue => $"{issue.Id}"),
            resolved.Select(each => (string)each["ids"]["metron"])
        );
        Assert.All(resolved, each => Assert.Equal(["metron"], Texts(each["inferred"])));
        Assert.Equal((2, 2), (Requests, Vine.Requests.Count));
    }

    [Fact]
    public async Task A_run_of_Metrons_ids_costs_a_few_requests_too()
    {
        var (series, volume) = InBoth(60);

        var resolved = await Resolve(series.Issues.Select(issue => $"metron:{issue.Id}"));

        Assert.Equal(
            volume.Issues.Select(issue => $"{issue.Id}"),
            resolved.Select(each => (string)each["ids"]["comicvine"])
        );
        Assert.InRange(AllRequests, 1, 7);
    }

    [Fact]
    public async Task A_stated_link_takes_the_place_of_an_inferred_one_that_it_contradicts()
    {
        var (series, volume) = InBoth(4);
        (series[1].ComicVineId, series[2].ComicVineId) = (volume[2].Id, volume[1].Id);
        await Resolve(volume.Issues.Select(issue => $"comicvine:{issue.Id}"));

        await Resolve($"metron:{series[1].Id}", "--thorough");

        var resolved = Assert.Single(await Resolve($"comicvine:{volume[2].Id}"));
        Assert.Equal($"{series[1].Id}", (string)resolved["ids"]["metron"]);
        Assert.Empty(Texts(resolved["inferred"]));
        Assert.NotEqual($"{series[1].Id}", await IdIn("metron", $"comicvine:{volume[1].Id}"));
    }

    [Fact]
    public async Task A_series_resolves_by_itself_or_with_all_its_issues()
    {
        var (series, volume) = InBoth(12);

        var resolved = await Resolve($"https://comicvine.gamespot.com/tin-harbor/4050-{volume.Id}/", "--issues");

        Assert.Equal("series", (string)resolved[0]["kind"]);
        Assert.Equal(
            series.Issues.Select(issue => $"{issue.Id}").Prepend($"{series.Id}"),
            resolved.Select(each => (string)each["ids"]["metron"])
        );
        Assert.InRange(AllRequests, 1, 5);
    }

    [Theory]
    [InlineData("creator", "https://comicvine.gamespot.com/a-writer/4040-41/")]
    [InlineData("character", "gcd:character:42")]
    [InlineData("team", "comicvine:team:41")]
    [InlineData("arc", "metron:arc:40")]
    [InlineData("publisher", "https://www.comics.org/publisher/42/")]
    public async Task Creators_and_the_like_resolve_where_a_source_states_the_link(string kind, string input)
    {
        Data.Subjects.AddRange([new(kind, 40, "A Name", 41, 42), new(kind, 50, "Another", 51, 52)]);

        var resolved = Assert.Single(await Resolve(input));

        Assert.Equal(
            $"{kind} 40 41 42",
            $"{resolved["kind"]} {resolved["ids"]["metron"]} {resolved["ids"]["comicvine"]} {resolved["ids"]["gcd"]}"
        );
    }

    [Fact]
    public async Task A_variants_barcode_or_id_leads_through_the_dump_to_the_issue_in_every_database()
    {
        var (series, volume) = InBoth(3);
        var data = new GcdData();
        var listed = data.AddRun("Tin Harbor", 1984, 3)[2];
        var variant = data.AddVariant(listed, "Newsstand", "76194124438900221");
        series[2].GcdId = listed.Id;
        var dump = Path.Combine(Bench.Folder, "gcd.db");
        DumpBuilder.Write(dump, data.Series);
        (Bench.Variables["METASYNC_Sources__Gcd__DumpPath"], Bench.Variables["METASYNC_Sources__Gcd__Enabled"]) = (
            dump,
            "true"
        );

        var resolved = await Resolve("upc:76194124438900221", $"gcd:{variant.Id}");

        Assert.All(resolved, each =>
            Assert.Equal(
                $"{listed.Id} {series[2].Id} {volume[2].Id}",
                $"{each["ids"]["gcd"]} {each["ids"]["metron"]} {each["ids"]["comicvine"]}"
            )
        );
    }

    [Fact]
    public async Task A_barcode_that_two_issues_share_is_a_conflict()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 2);
        series.Issues.ForEach(issue => issue.Upc = "761941244389");

        var resolved = Assert.Single(await Resolve("upc:761941244389"));

        Assert.Null(resolved["ids"]["metron"]);
        Assert.Equal(2, Texts(resolved["conflicts"][0]).Length);
    }

    [Theory]
    [InlineData("4410", "Say whose, as in metron:4410")]
    [InlineData("metron:999", "was not found in Metron. Check the id")]
    [InlineData("metron:abc", "is no id of Metron")]
    [InlineData("isbn:978-1-60706-601-8", "check digit is wrong")]
    [InlineData("0140328727", "check digit is wrong")]
    [InlineData("upc:761941244380", "check digit is wrong")]
    [InlineData("9.78161E+12", "Format the column as text")]
    [InlineData("https://metron.cloud/issue/saga-2012-1/", "metasync search")]
    [InlineData("anilist:30011", "Sources:AniList:Enabled")]
    public async Task An_id_that_leads_nowhere_gets_a_message_that_says_what_to_do(string input, string advice)
    {
        var good = InBoth(1).Metron[1];

        Assert.Contains(advice, Assert.Single((await Run(2, "resolve", input)).ErrorLines));

        var mixed = (await Run(3, "resolve", "--json", input, $"metron:{good.Id}")).Json();
        Assert.Contains(advice, (string)mixed[0]["problem"]);
        Assert.Equal($"{good.ComicVineId}", (string)mixed[1]["ids"]["comicvine"]);
    }

    [Fact]
    public async Task An_unknown_id_is_not_asked_for_again_until_the_answer_has_expired()
    {
        await Run(2, "resolve", "comicvine:5");
        var before = AllRequests;

        await Run(2, "resolve", "comicvine:5");
        Assert.Equal(before, AllRequests);

        Data.AddRun("Tin Harbor", 1984, 1)[1].ComicVineId = 5;
        Clock.Advance(TimeSpan.FromDays(2));
        Assert.NotNull(await IdIn("metron", "comicvine:5"));
    }

    [Fact]
    public async Task A_revoked_key_is_named_and_the_other_sources_still_answer()
    {
        var issue = InBoth(1).Metron[1];
        Vine.IsKeyRevoked = true;

        var outcome = await Run(2, "resolve", "--json", $"comicvine:{issue.ComicVineId}");

        Assert.Contains("Correct COMICVINE_API_KEY", outcome.Error);
        Assert.Equal($"{issue.Id}", (string)outcome.Json()[0]["ids"]["metron"]);
    }

    [Theory]
    [InlineData("utf-8", "metron:1\nmetron:2\n")]
    [InlineData("utf-8", "# wanted\n\n  metron:1  \r\rmetron:2")]
    [InlineData("utf-8", "metron:1, metron:2")]
    [InlineData("utf-8", "\uFEFFid\r\n\"metron:1\"\r\n\"metron:2\"\r\n,\r\n")]
    [InlineData(
        "utf-16",
        "\uFEFFTitle\tURL\r\nOne, two\thttps://metron.cloud/issue/1/\r\nB\thttps://metron.cloud/issue/2/\r\n"
    )]
    [InlineData("iso-8859-1", "sep=;\r\nTítulo;Metron ID;Year\r\n\"Café; \"\"Noir\"\"\";1;1984\r\nB;2.0;1985\r\n")]
    [InlineData("utf-8", "Series,No.,Reference\n\"Tin\nHarbor\",1,=\"metron:1\"\nSalt,2,'metron:2\n")]
    [InlineData("utf-8", "Tin Harbor;metron:1\nSalt Choir;metron:2\n")]
    [InlineData("utf-8", "Report of 2026\n;;\nTitle;cv_id;Price\n;(id);EUR\nA;11;2,50\nB;22;3,00\n")]
    [InlineData("utf-8", "metron_id,cv_id\n1,11\n,22\n")]
    [InlineData("utf-8", "id,Comic Vine ID\n1,11\n2,22\n")]
    public async Task A_list_or_table_of_ids_works_as_it_is_typed_or_saved(string encoding, string content)
    {
        await Run("link", "metron:1", "comicvine:11");
        await Run("link", "metron:2", "comicvine:22");
        var file = Path.Combine(Bench.Folder, "ids.csv");
        File.WriteAllBytes(file, Encoding.GetEncoding(encoding).GetBytes(content));

        var piped = await Bench.RunAsync(["resolve", "--json"], content, TestHost.Token);

        Assert.All([await Resolve("--from", file), await Resolve(file), piped.EnsureDone().Json()], resolved =>
            Assert.Equal(
                ["1 11", "2 22"],
                resolved.Select(each => $"{each["ids"]["metron"]} {each["ids"]["comicvine"]}")
            )
        );
    }

    [Fact]
    public async Task A_table_comes_out_with_a_column_for_each_database_and_no_formula()
    {
        await Run("link", "metron:1", "comicvine:11");

        var lines = (await Run(3, "resolve", "--csv", "--prefix", "metron", "1", "=SUM(A1)")).Out.Split("\r\n");

        Assert.Equal(["input,kind,metron,comicvine,inferred,problem", "1,issue,1,11,,"], lines[..2]);
        Assert.StartsWith("\"'=SUM(A1)\"", lines[2]);
    }

    [Fact]
    public async Task A_resolve_that_a_source_cut_short_is_finished_by_the_next()
    {
        var (series, volume) = InBoth(1, isStated: false);
        series[1].GcdId = 77;
        Vine.Intercept = _ => Reply.Page(503, "Down");
        await Run(75, "resolve", $"metron:{series[1].Id}");

        Vine.Intercept = _ => null;

        Assert.Equal($"{volume[1].Id}", await IdIn("comicvine", $"metron:{series[1].Id}"));
    }

    [Fact]
    public async Task Metron_is_asked_once_about_ids_that_were_resolved_before_it_had_an_account()
    {
        var issue = InBoth(1).Metron[1];
        await Run("link", $"comicvine:{issue.ComicVineId}", "gcd:77");
        await Run("link", "comicvine:5", "gcd:78");

        Assert.Equal(
            $"{issue.Id}",
            (string)(await Resolve("comicvine:5", $"comicvine:{issue.ComicVineId}"))[1]["ids"]["metron"]
        );

        var before = AllRequests;
        Clock.Advance(TimeSpan.FromDays(90));
        Assert.Equal(["comicvine:5"], Texts((await Resolve("comicvine:5"))[0]["gone"]));
        Assert.Equal(before, AllRequests);
    }
}
