using System.Text;
using System.Text.Json.Nodes;

namespace MetaSync.Tests.Catalog.Lists;

public sealed class ListTests : ReadingTest
{
    private const string Clean = """
        <?xml version="1.0" encoding="utf-8"?>
        <ReadingList><Name>Café &amp; Tide</Name><Books>
        <Book Series="Tin Harbor" Number="2" Volume="1984" Year="1984"/>
        <Book Series="Salt Choir" Number="1" Volume="2021" Year="2021"/>
        </Books></ReadingList>
        """;

    [Fact]
    public async Task Entries_find_books_by_any_linked_id_and_then_by_name_and_the_rest_are_kept_and_named()
    {
        var (first, second) = (Data.AddRun("Tin Harbor", 1984, 3), Data.AddRun("Tin Harbor", 1991, 2));
        (first[1].ComicVineId, first[3].ComicVineId) = (701, 703);
        var books = Own([.. first.Issues, .. second.Issues]);
        await Sync();
        await Run("read", books[0]);

        var imported = await Import(
            """
            <Book Series="Renamed" Number="9"><Database Name="cv" Series="70" Issue="701"/></Book>
            <Book Series="The Tin Harbor" Number="002" Volume="1991"><Database Name="none" Issue="none"/></Book>
            <Book Series="Tin Harbor" Number="3" Volume="1984"><Database Name="cv" Issue="999"/></Book>
            <Book Series="Tin Harbor" Number="1"/>
            <Book Series="Salt Choir" Number="1" Volume="2021"/>
            """
        );

        Assert.Equal(
            [$"read {books[0]}", $"owned {books[4]}", "missing -", "missing -", "missing -"],
            Each(await Rows("lists", "show", "tide"), "state", "path")
        );
        Assert.Contains("Salt Choir (2021) #1", imported.Error);
        Assert.Contains("Tin Harbor #1 (2 books fit it equally)", imported.Error);
        Assert.Equal(["5 2 1 3"], Each(await Rows("lists"), "entries", "owned", "read", "missing"));
    }

    [Fact]
    public async Task An_entry_finds_its_book_once_that_is_there_and_next_follows_the_list()
    {
        await Import("""<Book Series="Tin Harbor" Number="3"/><Book Series="Salt Choir" Number="1" Year="2021"/>""");
        var (_, books) = await SyncedRun();
        var salt = Bench.Comic("Salt Choir 001 (2021).cbz");
        await Scan();

        await Run("read", books[2]);

        Assert.Contains($"Low Tide {salt}", Each(await Rows("next"), "list", "path"));
    }

    [Theory]
    [InlineData("utf-16", "", "")]
    [InlineData("latin1", "", "")]
    [InlineData("utf-8", "<?xml", "\r\n  <?xml")]
    [InlineData("utf-8", "&amp;", "&")]
    [InlineData("utf-8", "é", "e\u0301")]
    [InlineData("utf-8", "\"2\"", "' #002 '")]
    [InlineData("utf-8", "Series=\"Tin ", "series=\"Tin\u00A0 ")]
    [InlineData("utf-8", "<ReadingList>", "<ReadingList xmlns=\"urn:lists\"><!-- mine -->")]
    public async Task A_list_as_people_save_it_imports_like_a_clean_one(string encoding, string clean, string saved)
    {
        await SyncedRun();
        var file = Path.Combine(Bench.Folder, "list.txt");
        await File.WriteAllTextAsync(
            file,
            clean is "" ? Clean : Clean.Replace(clean, saved),
            Encoding.GetEncoding(encoding),
            TestHost.Token
        );

        Assert.Equal(["Café & Tide 2 1"], Each(await Rows("lists", "import", file), "name", "entries", "owned"));
        Assert.Equal(["Tin Harbor 2", "Salt Choir 1"], Each(await Rows("lists", "show", "1"), "series", "number"));
    }

    [Theory]
    [InlineData("out.cbl", "<Database Name=\"metron\"")]
    [InlineData("out.json", "\"name\": \"metron\"")]
    public async Task An_export_carries_the_known_ids_and_imports_as_the_same_list(string name, string id)
    {
        await SyncedRun();
        await Run("lists", "import", Bench.Write("clean.cbl", Clean));
        var (before, file) = (await Rows("lists", "show", "1"), Path.Combine(Bench.Folder, name));

        await Run("lists", "export", "1", "--out", file);
        await Run(2, "lists", "export", "1", "--out", file);
        await Run("lists", "import", file);

        Assert.Contains(id, await File.ReadAllTextAsync(file, TestHost.Token));
        Assert.Single(await Rows("lists"));
        Assert.Equal(
            Each(before, "series", "seriesYear", "number", "year", "path"),
            Each(await Rows("lists", "show", "1"), "series", "seriesYear", "number", "year", "path")
        );
    }

    [Fact]
    public async Task A_JSON_export_has_what_the_standard_requires()
    {
        await SyncedRun();
        await Run("lists", "add", "Holiday", "tin", "sort:-number");

        var list = JsonNode.Parse((await Run("lists", "export", "holiday", "--format", "json")).Out);

        Assert.True(Guid.TryParse((string)list["fileDetails"]["UUID"], out _));
        Assert.Equal(
            "Tin Harbor 1984 3 1984-06-01",
            Each(list["issueList"].AsArray(), "seriesName", "seriesStartYear", "issueNumber", "issueCoverDate")[0]
        );
        Assert.Equal(
            [$"metron {Data.Series[0].Id} {Data.Series[0][3].Id}"],
            Each(list["issueList"][0]["id"].AsArray(), "name", "series", "issue")
        );
    }

    [Fact]
    public async Task A_list_is_brought_up_to_date_by_its_own_file_and_never_replaced_by_another_of_its_name()
    {
        await Import("""<Book Series="Tin Harbor" Number="1"/>""");
        await Import("""<Book Series="Tin Harbor" Number="1"/><Book Series="Tin Harbor" Number="2"/>""");
        await Import("""<Book Series="Salt Choir" Number="1"/>""", "other.cbl");
        await Import("""<Book Series="Salt Choir" Number="1"/>""", "other.cbl");

        Assert.Equal(["Low Tide 2", "Low Tide (2) 1"], Each(await Rows("lists"), "name", "entries"));
        await Run(2, "lists", "forget", "tide");
        await Run("lists", "forget", "low tide");
        Assert.Single(await Rows("lists"));
    }

    [Fact]
    public async Task A_list_that_is_renamed_in_its_file_stays_one_list_and_another_in_that_file_is_a_second()
    {
        foreach (
            var (name, series) in new[] { ("Ebb", "Tin Harbor"), ("Flow", "Tin Harbor"), ("Choral", "Salt Choir") }
        )
        {
            var list =
                $"<ReadingList><Name>{name}</Name><Books><Book Series='{series}' Number='1'/></Books></ReadingList>";
            await Run("lists", "import", Bench.Write("list.cbl", list));
        }

        Assert.Equal(["Choral", "Flow"], Each(await Rows("lists"), "name"));
    }

    [Fact]
    public async Task A_book_of_another_volume_or_series_is_not_the_entry()
    {
        Bench.Comic("Salt Choir v2 001.cbz");
        var (series, _) = await SyncedRun();

        await Import(
            $"""
            <Book Series="Salt Choir" Number="1" Volume="3"/>
            <Book Series="Salt Choir" Number="1" Volume="2"/>
            <Book Series="Tin Harbor" Number="1"><Database Name="metron" Series="{series.Id + 1}"/></Book>
            <Book Series="Tin Harbor" Number="1"><Database Name="metron" Series="{series.Id}"/></Book>
            """
        );

        Assert.Equal(["missing", "owned", "missing", "owned"], Each(await Rows("lists", "show", "1"), "state"));
    }

    [Fact]
    public async Task One_bad_file_in_a_folder_is_named_and_stops_no_other()
    {
        Bench.Write("Lists/a.cbl", Clean[..150]);
        Bench.Write("Lists/b.cbl", "<ReadingList><Books/><Matchers><ComicBookMatcher/></Matchers></ReadingList>");
        Bench.Write("Lists/c.json", """{"metadata":{}}""");
        Bench.Write("Lists/Deep/d.CBL", Clean);

        var outcome = await Run(3, "lists", "import", Bench.PathOf("Lists"), "absent.cbl");

        Assert.Matches(
            "(?s)a.cbl: it is not well-formed.*b.cbl: it is a smart list.*c.json: .*issueList.*absent.cbl: there "
                + "is no such file",
            outcome.Error
        );
        Assert.Single(await Rows("lists"));
    }

    [Fact]
    public async Task Metrons_lists_and_arcs_are_found_and_imported_in_order()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 60);
        Own([series[9], series[60]]);
        await Sync();
        Data.ReadingLists.Add(new(12, "Low Tide: Complete", [.. series.Issues.AsEnumerable().Reverse()]));
        Data.Subjects.Add(new("arc", 3, "Low Tide", null, null));
        series.Issues[8..10].ForEach(issue => issue.CoverDate = new(1985, 1, 1));
        series.Issues[8..10].ForEach(issue => issue.Arcs.Add("Low Tide"));

        Assert.Equal(["metron:list:12", "metron:arc:3"], Each(await Rows("lists", "search", "low", "tide"), "id"));
        await Run(
            "lists",
            "import",
            "metron:list:12",
            "metron:arc:3",
            "https://metron.cloud/reading-lists/low-tide-complete/"
        );
        await Run(3, "lists", "import", "metron:list:13");

        Assert.Equal(
            ["Low Tide 2 1", "Low Tide: Complete 60 2"],
            Each(await Rows("lists"), "name", "entries", "owned")
        );
        Assert.Equal(["9 owned", "10 missing"], Each(await Rows("lists", "show", "low tide"), "number", "state"));
        Assert.Equal("60", (string)(await Rows("lists", "show", "complete"))[0]["number"]);
    }

    [Theory]
    [InlineData("comicvine-and-metron-ids.cbl", "Edge of Spider-Geddon 1 2018", "679991")]
    [InlineData("some-ids-missing.cbl", "The Amazing Spider-Man 139 1974", "14827")]
    [InlineData("no-database-ids.cbl", "Fables 1 2002", null)]
    [InlineData("reading-list.json", "The Amazing Spider-Man 80.BEY 2022", "897332")]
    public async Task Real_lists_are_read(string file, string first, string comicVine)
    {
        TestHost.NeedCorpus();

        await Run("lists", "import", Corpus.PathOf($"files/sidecars/{file}"));

        var entries = await Rows("lists", "show", "1");
        Assert.Equal(
            (first, comicVine),
            (Each(entries, "series", "number", "year")[0], (string)entries[0]["ids"]["comicvine"])
        );
    }

    private Task<Outcome> Import(string books, string file = "tide.cbl") =>
        Run(
            "lists",
            "import",
            Bench.Write(file, $"<ReadingList><Name>Low Tide</Name><Books>{books}</Books></ReadingList>")
        );
}
