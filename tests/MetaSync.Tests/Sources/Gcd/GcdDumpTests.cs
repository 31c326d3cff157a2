using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sources.Gcd.Dump;
using MetaSync.Testing.Gcd;

namespace MetaSync.Tests.Sources.Gcd;

public sealed class GcdDumpTests : GcdTest
{
    [Theory]
    [InlineData("76194124438900111", "", "76194124438900111")]
    [InlineData("070989304109; 76194124438900111", "", "76194124438900111")]
    [InlineData("", "1-60706-601-7", "9781607066019")]
    [InlineData("978160706601950999", "", "1607066017")]
    public async Task A_code_identifies_a_file_whose_name_says_nothing_even_offline(
        string barcode,
        string isbn,
        string tag
    )
    {
        var issue = Gcd.AddRun("Tin Harbor", 1984, 3)[2];
        (issue.Barcode, issue.Isbn) = (barcode, isbn);
        var book = Bench.Comic("scan.cbz", comicInfo: $"<GTIN>{tag}</GTIN>");
        WriteDump();

        await Run("sync", Bench.Library, "--offline");

        await AssertIs(issue, book);
    }

    [Fact]
    public async Task A_variants_barcode_finds_the_base_and_a_shared_one_finds_all_and_settles_nothing()
    {
        var series = Gcd.AddRun("Tin Harbor", 1984, 3);
        Gcd.AddVariant(series[1], "Cover B", "76194124438900121");
        series[2].Barcode = series[3].Barcode = "070989304109";
        var book = Bench.Comic("scan.cbz", comicInfo: "<GTIN>070989304109</GTIN>");
        WriteDump();

        var found = await Find("upc:76194124438900121", "upc:070989304109");
        await Identify();

        Assert.Equal(series.Issues.Where(issue => issue.Base is null).Select(issue => $"gcd:{issue.Id}"), Ids(found));
        Assert.Contains(ExternalId.From("upc:76194124438900121"), found.Issues[0].Links);
        await AssertNoIssue("review", book);
    }

    [Fact]
    public async Task A_variants_barcode_is_resolved_with_no_file_and_no_request()
    {
        var issue = Gcd.AddRun("Tin Harbor", 1984, 1)[1];
        Gcd.AddVariant(issue, "Cover B", "76194124438900121");
        WriteDump();

        var resolved = Assert.Single((await Run("resolve", "upc:76194124438900121", "--json")).Json());

        Assert.Equal($"{issue.Id}", (string)resolved["ids"]["gcd"]);
        Assert.Empty(Api.Log);
    }

    [Fact]
    public async Task Siblings_with_barcodes_do_not_vouch_for_a_yearless_file_that_another_volume_suits()
    {
        var (older, newer) = (Gcd.AddRun("Tin Harbor", 1984, 2), Gcd.AddRun("Tin Harbor", 2019, 6));
        var proven = newer.Issues[2..];
        proven.ForEach(issue => issue.Barcode = DumpFiller.Barcode(issue.Id));
        var books = proven.ConvertAll(issue =>
            Bench.Comic($"Tin Harbor 00{issue.Number}.cbz", comicInfo: $"<GTIN>{issue.Barcode}</GTIN>")
        );
        older.Issues.ForEach(issue => Bench.Comic($"Tin Harbor 00{issue.Number}.cbz"));
        WriteDump();

        await Identify();

        await AssertAre(proven, books);
        Assert.Equal(2, (await List("status:review")).Count);
    }

    [Fact]
    public async Task Credits_unite_rows_and_text_and_name_the_right_people()
    {
        var issue = Gcd.AddRun("Tin Harbor", 1984, 1)[1];
        issue.Stories.AddRange([
            new("", "cover") { Credits = { ("A. Painter", "pencils") } },
            new("Low Tide")
            {
                Script = "Old Hand; ?",
                Credits = { ("A. Writer", "script"), ("An Artist", "pencils and inks") },
            },
            new("Buy Sea Monkeys", "advertisement") { Script = "A. Copywriter" },
        ]);
        WriteDump();

        var said = (await Find($"gcd:{issue.Id}")).Issues.Single().Describe();

        Field[] fields = [Field.Title, Field.Writer, Field.Penciller, Field.Inker, Field.CoverArtist];
        Assert.Equal(
            ["Low Tide", "A. Writer, Old Hand", "An Artist", "An Artist", "A. Painter"],
            fields.Select(field => string.Join(", ", said.List(field)))
        );
    }

    [Fact]
    public async Task Publishers_and_creators_are_found_by_id_and_an_id_newer_than_the_dump_is_not_gone()
    {
        var series = Gcd.AddRun("Tin Harbor", 1984, 2);
        series[1].IsDeleted = true;
        series[2].Stories.Add(new("Low Tide") { Credits = { ("A. Writer", "script") } });
        WriteDump();

        // The language and the country take the first two ids.
        var creator = $"gcd:creator:{3 + DumpBuilder.CreatorOffset}";
        var found = await Find("gcd:publisher:1", creator, $"gcd:{series[1].Id}", "gcd:999999");

        Assert.Equal(["Lantern Press", "A. Writer"], found.Subjects.Select(subject => subject.Name));
        Assert.Equal([ExternalId.From($"gcd:{series[1].Id}")], found.Gone);
    }

    [Fact]
    public async Task Series_are_searched_by_words_and_listed_by_publisher_without_variants()
    {
        Gcd.AddRun("Tin Harbor: Low Tide", 1990, 2);
        Gcd.AddVariant(Gcd.AddRun("The Tin Harbor", 1984, 3)[1], "Cover B");
        Gcd.AddRun("Salt Choir", 1984, 1, "Another Press");
        WriteDump();
        using var dump = Gateway();

        var searched = await dump.SearchAsync(SeriesTitle.From("harbor tin"), null, null, Token).SingleAsync(Token);
        var numbered = await dump.SearchAsync(SeriesTitle.From("tin"), IssueNumber.Of(2), 1990, Token)
            .SingleAsync(Token);
        var published = await dump.SeriesOfAsync(ExternalId.From("gcd:publisher:2"), Token).SingleAsync(Token);
        var listed = await dump.IssuesOfAsync([searched.Series[0]], Token).SingleAsync(Token);

        Assert.Equal(["The Tin Harbor", "Tin Harbor: Low Tide"], searched.Series.Select(series => series.Name));
        Assert.Equal([$"gcd:{Gcd.Series[0][2].Id}"], Ids(numbered));
        Assert.Equal("Salt Choir", published.Series.Single().Name);
        Assert.Equal(["1", "2", "3"], listed.Issues.Select(issue => $"{issue.Number}"));
    }

    [Fact]
    public async Task A_new_dump_brings_edits_that_were_made_before_the_old_one_was_first_used()
    {
        var series = Gcd.AddRun("Tin Harbor", 1984, 2);
        var story = new GcdStory("Low Tide");
        series[1].Stories.Add(story);
        var (edited, added) = (Own([series[1]])[0], Bench.Comic("Tin Harbor/Tin Harbor 003 (1984).cbz"));
        WriteDump();
        await Sync();

        series[1].Stories[0] = story with { Title = "High Tide", Modified = GcdData.LongAgo.AddDays(14) };
        Gcd.AddIssue(series, "3", "1984-06-00").Modified = GcdData.LongAgo.AddDays(14);
        WriteDump();
        await Sync();

        Assert.Equal("High Tide", await Shown(edited, "title"));
        await AssertIs(series[3], added);
    }

    [Fact]
    public async Task Changes_are_the_edited_and_deleted_rows_of_the_series_held()
    {
        var (held, other) = (Gcd.AddRun("Tin Harbor", 1984, 3), Gcd.AddRun("Salt Choir", 1984, 1));
        var later = GcdData.LongAgo.AddDays(14);
        held[1].Modified = held[2].Modified = other[1].Modified = later;
        held[2].IsDeleted = true;
        WriteDump();
        using var dump = Gateway();
        SourceSeries[] series = [new(ExternalId.From($"gcd:series:{held.Id}"), held.Name)];

        var changes = await dump.ChangesAsync(GcdData.LongAgo, series, Token).SingleAsync(Token);

        Assert.Equal([$"gcd:{held[1].Id}"], Ids(changes));
        Assert.Equal([ExternalId.From($"gcd:{held[2].Id}")], changes.Gone);
        Assert.Empty(await dump.ChangesAsync(changes.ServedAt.Value, series, Token).ToListAsync(Token));
    }

    private static IEnumerable<string> Ids(Answer answer) => answer.Issues.Select(issue => $"{issue.Id}");

    private GcdDumpGateway Gateway() => new(DumpPath, Path.Combine(Bench.Home, "cache", "gcd"), _ => { });

    private async Task<Answer> Find(params string[] ids)
    {
        using var dump = Gateway();
        return await dump.FindAsync([.. ids.Select(ExternalId.From)], Token);
    }
}
