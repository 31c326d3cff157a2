namespace MetaSync.Tests.Tui;

/// <summary>A key acts on what the user meant it for, however fast it comes and whatever is slow.</summary>
public sealed class IntentTests : UiTest
{
    [Fact]
    public async Task A_run_stays_on_screen_when_its_typed_id_is_refused_and_the_whole_advice_shows()
    {
        var (old, _, _) = DoubtfulRun("Tin Harbor", 3);
        DoubtfulRun("Salt Choir", 2);
        await Sync();
        using var ui = Open();

        ui.Press("2 p")
            .Answer($"metron:{old.Issues[0].Id}")
            .Shows("Tin Harbor · 2 runs left", $"metron:series:{old.Id}.");
        ui.Click("Tin Harbor 002.cbz", twice: true).Shows("2 runs left");
        ui.Press("1 :").Answer("accept").Shows("2 runs left", "acts on what you see here");
    }

    [Fact]
    public async Task A_silent_source_holds_up_no_local_decision_and_quitting_asks()
    {
        var (_, _, books) = DoubtfulRun("Tin Harbor", 1);
        await Sync();
        using var silence = new ManualResetEventSlim();
        Metron.Intercept = _ => silence.Wait(TimeSpan.FromMinutes(1)) ? Reply.Error(404, "Not found.") : null;
        using var ui = Open();
        ui.Press("2").IsHasty = true;

        ui.Press("p")
            .Answer("metron:series:999")
            .Press("1 e")
            .Answer("title=Ebb; Flow; tag+=keep")
            .Awaits("1 change made");
        Assert.False(ui.Press("q").Shows("is still running").WantsToQuit);
        Assert.Equal("Ebb; Flow", await Shown(books[0], "title"));
        silence.Set();
        ui.IsHasty = false;

        Assert.True(ui.Redraw().Redraw().WantsToQuit);
    }

    [Fact]
    public async Task An_undo_that_would_take_back_something_earlier_is_shown_first()
    {
        var (_, books) = await SyncedRun();
        using var ui = Open();

        ui.Press("e").Answer("title=Ebb").Press("4 Enter f u").Shows("undo", "(edit title)", "y Apply");

        Assert.Equal("Ebb", await Shown(books[0], "title"));
    }

    [Fact]
    public async Task Keys_after_a_filter_wait_for_its_books_and_hidden_marks_take_no_action()
    {
        await SyncedRun();
        using var ui = Open();

        ui.Press("Space").Type("/number:3\rr");

        Assert.Equal(["false", "false", "true"], Each(await List(), "read"));
    }

    [Fact]
    public async Task A_plan_does_not_take_the_screen_from_a_user_who_has_gone_on()
    {
        await SyncedRun();
        using var ui = Open();

        ui.Type("w5").Shows("Next up", "is ready, on screen 3").Press("3").Shows("y Apply");
    }
}
