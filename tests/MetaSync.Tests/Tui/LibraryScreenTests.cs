namespace MetaSync.Tests.Tui;

public sealed class LibraryScreenTests : UiTest
{
    [Fact]
    public async Task A_book_is_shown_with_its_cover_credits_ids_and_where_each_field_came_from()
    {
        var (issue, _) = FirstIssue("<Genre>Noir</Genre>");
        issue.Credits.Add(("A Writer", "Writer"));
        await Sync();

        using var wide = OpenWide();
        using var narrow = Open();

        string[] details = ["▀▀▀▀", "A Writer ‹metron›", "Noir ‹tags›", $"metron:{issue.Id}"];
        wide.Shows(details);
        narrow.Lacks("▀").Press("Enter").Shows(details).Press("Esc").Shows("All books");
    }

    [Fact]
    public async Task The_filter_narrows_at_each_key_and_a_half_typed_one_keeps_the_last_result()
    {
        await TwoRuns();
        using var ui = Open();

        ui.Shows("5 books").Press("/").Type("sal").Shows("2 books · /sal").Lacks("Tin Harbor");
        ui.Type("t year:1990").Type("x").Shows("Salt Choir", "needs a number").Press("Enter").Shows("year:1990x");
        ui.Press("Esc").Shows("5 books").Press("/").Answer("nothing").Shows("No book fits");
    }

    [Theory]
    [InlineData("publisher", "Moth House")]
    [InlineData("series", "Salt Choir")]
    [InlineData("category", "Noir")]
    [InlineData("language", "fr")]
    [InlineData("author", "A Writer")]
    [InlineData("tag", "keep")]
    public async Task The_tree_groups_by(string grouping, string group)
    {
        await TwoRuns();
        await Run(
            "edit",
            "salt",
            "publisher=Moth House",
            "category=Noir",
            "language=fr",
            "writer=A Writer",
            "tag=keep"
        );
        using var ui = Open();

        ui.Press("b").Answer(grouping).Click($" {group} ").Shows("2 books").Lacks("Tin Harbor (");
    }

    [Fact]
    public async Task Folders_open_into_their_folders()
    {
        await TwoRuns();
        using var ui = Open();

        ui.Press("b").Answer("folder").Press("h j Enter j j").Shows("▾ Comics", "3 books").Lacks("Salt Choir (");
    }

    [Fact]
    public async Task The_order_and_the_columns_are_chosen_and_the_columns_are_kept()
    {
        await TwoRuns();
        using (var ui = OpenWide())
        {
            ui.Press("s").Answer("year");
            Assert.True(ui.Find("Tin Harbor (1984)  ").Y < ui.Find("Salt Choir (1990)  ").Y);
            ui.Press("s").Answer("year");
            Assert.True(ui.Find("Tin Harbor (1984)  ").Y > ui.Find("Salt Choir (1990)  ").Y);
            ui.Lacks("MiB").Press("c").Answer("size").Shows("MiB");
        }

        using var again = OpenWide();
        again.Shows("MiB");
    }

    [Fact]
    public async Task Marked_books_are_edited_read_and_rated_together_and_u_undoes_each()
    {
        await TwoRuns();
        using var ui = Open();

        ui.Press("Space j Space").Shows("2 marked").Press("e").Answer("title=Low Tide; tag+=keep");
        ui.Press("r").Shows("2 books read on 2026-06-01").Press("*").Answer("4");
        Assert.Equal(
            ["Salt Choir 1", "Tin Harbor 1"],
            Each(await List("title:tide", "tag:keep", "read:true", "rating:4"), "series", "number")
        );

        ui.Press("u u u").Lacks("Low Tide");
        Assert.Equal(["- false -"], Each(await List(), "title", "read", "rating").Distinct());
    }

    [Fact]
    public async Task Any_number_of_books_can_be_scrolled_through()
    {
        Enumerable.Range(1, 450).ToList().ForEach(number => Bench.Comic($"Tide {number:000}.cbz", pages: 1));
        await Scan();
        using var ui = Open();

        ui.Shows("450 books").Press("G Enter").Shows("Tide #450").Press("Esc g PageDown k Enter").Shows("Tide #16");
    }

    [Fact]
    public async Task What_another_command_does_shows_by_itself()
    {
        await TwoRuns();
        using var ui = OpenWide();

        await Run("edit", "tin", "title=Ebb");

        ui.Awaits("Ebb");
    }

    private async Task TwoRuns()
    {
        Own(Data.AddRun("Salt Choir", 1990, 2).Issues);
        await SyncedRun();
    }
}
