namespace MetaSync.Tests.Tui;

public sealed class ReconcileScreenTests : UiTest
{
    [Fact]
    public async Task Runs_come_largest_first_with_their_evidence_and_one_key_accepts_each()
    {
        var (small, large) = (DoubtfulRun("Salt Choir", 2), DoubtfulRun("Tin Harbor", 3));
        await Sync();
        using var ui = Open();

        ui.Press("2").Shows("Tin Harbor · 2 runs left", "Tin Harbor 003.cbz", "Tin Harbor (2011)", "+ same title");
        ui.Press("Enter").Shows("Salt Choir · 1 run left").Press("j Enter").Shows("Nothing is left");

        await AssertAre([.. large.Old.Issues[..3], .. small.New.Issues[..2]], [.. large.Books, .. small.Books]);
        ui.Press("u").Shows("Salt Choir · 1 run left").Press("L").Shows("+ то же название");
    }

    [Fact]
    public async Task The_next_run_is_there_before_the_source_has_answered_for_the_last()
    {
        var (first, second) = (DoubtfulRun("Tin Harbor", 3), DoubtfulRun("Salt Choir", 2));
        var unseen = Data.AddRun("Tin Quay", 1999, 3);
        await Sync();
        using var answer = new ManualResetEventSlim();
        using var ui = Open().Press("2 /").Answer("tin quay");
        Metron.Intercept = _ => answer.Wait(TimeSpan.FromMinutes(1)) ? null : Reply.None;

        ui.IsHasty = true;
        ui.Press("Enter").Shows("Salt Choir · 1 run left").Press("Enter");
        ui.Shows("Nothing is left").IsHasty = false;
        answer.Set();
        ui.Press("1");

        await AssertAre([.. unseen.Issues, .. second.Old.Issues[..2]], [.. first.Books, .. second.Books]);
    }

    [Fact]
    public async Task Both_covers_are_shown_and_each_is_fetched_and_stored_once()
    {
        Metron.ServesPictures = true;
        var (old, _, _) = DoubtfulRun("Tin Harbor", 2);
        await Sync();
        for (var time = 0; time < 2; time++)
        {
            using var ui = OpenWide().Press("2");
            Assert.Contains(ui.Lines, line => line[..80].Contains('▀') && line[80..].Contains('▀'));
        }

        Assert.Contains($"{old[1].Id}", Assert.Single(Metron.Log, each => each.Call.Route[0] is "media").Call.Path);
        Assert.Equal(
            2,
            Directory
                .GetFiles(Path.Combine(Bench.Home, "cache/thumbnails/pictures"), "*", SearchOption.AllDirectories)
                .Length
        );
    }

    [Fact]
    public async Task A_run_is_settled_by_a_search()
    {
        var (_, _, books) = DoubtfulRun("Tin Harbor", 2);
        var right = Data.AddRun("Harbor of Tin", 1999, 2);
        await Sync();
        using var ui = Open();

        ui.Press("2 /").Answer("harbor of tin").Shows("Search results", "Harbor of Tin (1999)").Press("Enter");

        await AssertAre(right.Issues, books);
    }

    [Fact]
    public async Task A_run_is_split_put_off_and_ignored()
    {
        var (old, young, books) = DoubtfulRun("Tin Harbor", 3);
        DoubtfulRun("Salt Choir", 2);
        await Sync();
        using var ui = Open();

        ui.Press("2 z").Shows("Salt Choir · 2 runs left").Press("i").Shows("2 books ignored");
        ui.Press("v").Shows("Mark some files").Press("Space v").Shows("2 runs left").Lacks("Tin Harbor 002");
        ui.Press("Enter j Enter").Shows("Nothing is left");

        await AssertAre([old[1], young[2], young[3]], books);
        Assert.Equal(2, (await List("status:ignored")).Count);
    }

    [Fact]
    public async Task An_id_that_is_wrong_is_refused_and_its_run_comes_back()
    {
        DoubtfulRun("Tin Harbor", 2);
        await Sync();
        using var ui = Open();

        ui.Press("2 p")
            .Answer("4410")
            .Shows("Say whose")
            .Answer("metron:series:9")
            .Shows("metron:series:9", "1 run left");
    }

    [Fact]
    public async Task A_field_on_which_the_file_and_a_source_differ_is_picked_or_typed()
    {
        var (issue, book) = FirstIssue("<Title>Low Tide</Title><Publisher>Moth House</Publisher>");
        issue.Stories.Add("Ebb");
        await Sync();
        using var ui = Open();

        ui.Press("2 ]").Shows("Field conflicts · 2", "Your file", "Low Tide", "Metron", "Ebb").Press("Enter j Enter");
        ui.Shows("Field conflicts · 1").Press("e").Answer("Quay Books").Shows("The files and the sources agree");

        Assert.Equal(("Ebb", "Quay Books"), (await Shown(book, "title"), await Shown(book, "publisher")));
    }

    [Fact]
    public async Task A_link_conflict_is_settled()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 2);
        series.Issues.ForEach(issue => issue.GcdId = 77);
        Own(series.Issues);
        await Sync();
        using var ui = Open();

        ui.Press("2 [").Shows($"metron:{series[1].Id}  ≠  metron:{series[2].Id}").Press("Enter n");

        ui.Shows("No links are in conflict");
        Assert.Single(await List(), book => (string)book["ids"]["gcd"] is "77");
    }
}
