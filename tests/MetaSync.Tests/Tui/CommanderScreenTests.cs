namespace MetaSync.Tests.Tui;

public sealed class CommanderScreenTests : UiTest
{
    private readonly string _inbox;

    public CommanderScreenTests()
    {
        _inbox = Bench.Variables["PWD"] = Path.Combine(Bench.Folder, "Inbox");
        Bench.Comic("../Inbox/Salt Choir 001.cbz");
        Bench.Comic("../Inbox/Salt Choir 002.cbz");
    }

    [Fact]
    public async Task Files_are_copied_and_moved_in_and_a_cards_template_serves_the_next()
    {
        await SyncedRun();
        using var ui = Open();

        ui.Press("6").Shows("Salt Choir 001.cbz").Press("F5").Type("Ebb").Press("Ctrl+A").Type("A Writer");
        ui.Press("Ctrl+K").Type("Noir").Press("Ctrl+C Enter").Shows("1 of 1").Press("y").Shows("Noir/");
        ui.Press("j F6 Ctrl+V Enter y");

        Assert.Equal(["1 Ebb", "2 -"], Each(await List("category:noir", "writer:writer"), "number", "title"));
        Assert.Equal("Salt Choir 001.cbz", Path.GetFileName(Assert.Single(Directory.GetFiles(_inbox))));
    }

    [Fact]
    public async Task A_card_names_the_file_and_one_undo_takes_both_back()
    {
        await SyncedRun();
        var before = Bench.Snapshot();
        using var ui = Open();

        ui.Press("6 F5 Tab Tab").Type("7").Press("Tab").Type("Moth Ferry").Press("Enter").Shows("+ Series", "y Apply");
        ui.Press("y");
        Assert.Contains("Moth Ferry", Path.GetFileName((string)Assert.Single(await List("number:7"))["path"]));
        ui.Press("u y");

        Assert.Equal(before, Bench.Snapshot());
    }

    [Fact]
    public async Task The_library_is_walked_searched_edited_and_removed_from()
    {
        var (_, books) = await SyncedRun();
        using var ui = Open();

        ui.Press("6 Tab Enter Enter")
            .Shows("Tin Harbor 003")
            .Press("Esc Esc Ctrl+F")
            .Answer("number:2")
            .Lacks("Tin Harbor 003");
        ui.Press("F3").Shows("Tin Harbor (1984) #2").Type("Ebb").Press("Enter");
        Assert.Equal("Ebb", await Shown(books[1], "title"));
        ui.Press("F8 y").Shows("There is no book here");

        Assert.False(File.Exists(books[1]));
    }

    [Fact]
    public async Task A_folder_is_made_entered_and_left()
    {
        await SyncedRun();
        using var ui = Open();

        ui.Press("6 F7").Answer("Later").Shows("Later/").Press("g Enter").Shows("This folder is empty");
        ui.Press("Esc Esc").Shows("Comics/", "Inbox/").Press("Enter").Shows("Salt Choir 002.cbz");
    }
}
