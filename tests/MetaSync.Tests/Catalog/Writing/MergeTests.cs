namespace MetaSync.Tests.Catalog.Writing;

/// <summary>Whose word ends up in a file.</summary>
public sealed class MergeTests : ChangeTest
{
    [Fact]
    public async Task Unknown_elements_and_page_entries_survive()
    {
        var (_, book) = FirstIssue(
            """
            <LocalizedSeries>Port</LocalizedSeries><x:Shelf xmlns:x="urn:x">3</x:Shelf>
            <Pages><Page Image="1" Bookmark="Map"/></Pages>
            """
        );

        await SyncAndWrite();

        Assert.Equal(
            ("Lantern Press", "Port", "3"),
            (Tag(book, "Publisher"), Tag(book, "LocalizedSeries"), Tag(book, "{urn:x}Shelf"))
        );
        Assert.Equal("Map", (string)Tags(book).Element("Pages").Element("Page").Attribute("Bookmark"));
    }

    [Fact]
    public async Task Silence_at_the_source_deletes_nothing()
    {
        var (_, book) = FirstIssue("<Colorist>Colorist A</Colorist><Genre>Noir</Genre>");

        await SyncAndWrite();

        Assert.Equal(("Colorist A", "Noir"), (Tag(book, "Colorist"), Tag(book, "Genre")));
    }

    [Fact]
    public async Task Notes_and_a_title_typed_elsewhere_stay_and_our_line_joins_the_notes_once()
    {
        var (issue, book) = FirstIssue(
            "<Notes>Signed copy. Tagged with ComicTagger using info from Comic Vine [Issue ID 77]</Notes>"
        );
        issue.ComicVineId = 77;
        issue.Stories.Add("Low Tied");
        await SyncAndWrite();
        Retag(book, "Title", "Low Tide");
        issue.Credits.Add(("Writer A", "Writer"));
        Data.Save(issue);

        await SyncAndWrite();

        Assert.Equal(("Low Tide", "Writer A"), (Tag(book, "Title"), Tag(book, "Writer")));
        Assert.Contains(
            "Signed copy. Tagged with ComicTagger using info from Comic Vine [Issue ID 77]",
            Tag(book, "Notes")
        );
        Assert.Equal(2, Tag(book, "Notes").Split("MetaSync").Length);
        Assert.Equal("edit in file", (string)(await Show(book))["origins"]["title"]);
    }

    [Fact]
    public async Task A_corrected_match_leaves_nothing_of_the_wrong_one()
    {
        var (wrong, book) = FirstIssue();
        wrong.ComicVineId = 424242;
        wrong.Stories.Add("Mistake");
        wrong.Credits.Add(("Mistaken Writer", "Writer"));
        var right = Data.AddRun("Tin Harbour Tales", 1990, 3)[3];
        await SyncAndWrite();
        Assert.Equal("Mistake", Tag(book, "Title"));

        await Run("match", book, "--as", $"metron:{right.Id}");
        await SyncAndWrite();

        Assert.Equal(("Tin Harbour Tales", "3", "1990"), (Tag(book, "Series"), Tag(book, "Number"), Tag(book, "Year")));
        Assert.DoesNotMatch(
            $"Mistake|424242|{wrong.Id}|{wrong.Series.Id}|1984",
            Entry(book, "ComicInfo.xml") + Entry(book, "MetronInfo.xml")
        );
    }

    [Fact]
    public async Task What_is_cleared_or_withdrawn_goes_and_does_not_come_back()
    {
        var (issue, book) = FirstIssue("<Count>12</Count>");
        issue.Stories.Add("Low Tide");
        await SyncAndWrite();
        await Run("edit", book, "count=");
        issue.Stories.Clear();
        Data.Save(issue);

        await SyncAndWrite();
        await SyncAndWrite();

        Assert.Equal((null, null), (Tag(book, "Count"), Tag(book, "Title")));
    }

    [Fact]
    public async Task A_second_write_touches_nothing()
    {
        var (_, book) = FirstIssue("<Year>1984</Year><Month>4</Month>");
        await SyncAndWrite();
        var (files, time) = (Bench.Snapshot(), File.GetLastWriteTimeUtc(book));
        Clock.Advance(TimeSpan.FromDays(3));

        Assert.Empty(await Plan("write"));
        await SyncAndWrite();

        Assert.Equal(files, Bench.Snapshot());
        Assert.Equal(time, File.GetLastWriteTimeUtc(book));
    }

    [Fact]
    public async Task A_name_with_a_comma_stays_one_name_and_arc_numbers_stay_paired()
    {
        var (issue, book) = FirstIssue("<StoryArc>Ebb, Flow</StoryArc><StoryArcNumber>4, 7</StoryArcNumber>");
        await SyncAndWrite();

        await Run("edit", book, "arc-=Ebb", "team=Tin, Inc.");
        await Apply("write");

        Assert.Equal(("Flow", "7"), (Tag(book, "StoryArc"), Tag(book, "StoryArcNumber")));
        Assert.Single(Tag(book, "Teams").Split(','));
        Assert.Single((await Show($"metron:{issue.Id}"))["fields"]["team"].AsArray());
    }

    [Fact]
    public async Task Roles_are_spread_and_markup_becomes_plain_text()
    {
        var (issue, book) = FirstIssue();
        issue.Credits.AddRange(("Artist A", "Artist"), ("Artist B", "penciler, inker"));
        issue.Summary = "<p>Low <i>tide</i></p><p>Part 2</p>";
        issue.Arcs.Add("Tin, Inc.");

        await SyncAndWrite();

        Assert.Equal(("Artist A, Artist B", "Artist A, Artist B"), (Tag(book, "Penciller"), Tag(book, "Inker")));
        Assert.Equal("Low tide\n\nPart 2", Tag(book, "Summary"));
        Assert.Single(Tag(book, "StoryArc").Split(','));
    }

    [Fact]
    public async Task Tags_that_cannot_be_read_are_replaced_only_when_asked()
    {
        var (_, book) = FirstIssue("<Series>Tin <Harbor</Series>");
        await Bench.RunAsync("sync", Bench.Library);
        var before = Entry(book, "ComicInfo.xml");

        Assert.Contains(book, (await Run(3, "write", "--yes")).Error);
        Assert.Equal(before, Entry(book, "ComicInfo.xml"));

        await Apply("write", "--replace");
        Assert.Equal("Tin Harbor", Tag(book, "Series"));
    }

    [Fact]
    public async Task Replace_lets_the_database_win_over_the_file_but_not_over_an_edit()
    {
        var (issue, book) = FirstIssue("<Title>Old</Title><Publisher>Other</Publisher>");
        issue.Stories.Add("Low Tide");
        await SyncAndWrite();
        Assert.Equal("Old", Tag(book, "Title"));
        await Run("edit", book, "publisher=Mine");

        await Apply("write", "--replace");

        Assert.Equal(("Low Tide", "Mine"), (Tag(book, "Title"), Tag(book, "Publisher")));
        Assert.Empty(await Plan("write"));
    }

    [Fact]
    public async Task Typing_the_old_value_back_in_another_program_is_an_edit_too()
    {
        var book = Bench.Comic("a.cbz", comicInfo: "<Series>Tin Harbor</Series><Title>Old</Title>");
        await ScanAndEdit("title=New");
        await Apply("write");
        Retag(book, "Title", "Old");

        await Apply("write");

        Assert.Equal("Old", Tag(book, "Title"));
    }
}
