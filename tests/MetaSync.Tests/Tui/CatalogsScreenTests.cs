using MetaSync.Testing.Opds;
using MetaSync.Testing.Sites;

namespace MetaSync.Tests.Tui;

public sealed class CatalogsScreenTests : UiTest
{
    [Fact]
    public async Task A_catalog_is_added_with_a_login_searched_and_removed()
    {
        await SyncedRun();
        var site = Bench.NewSite().Catalog();
        site.RequireLogin("reader", "ebb");
        using var ui = Open();

        ui.Press("8 ]").Shows("no OPDS catalog yet").Press("p").Answer(site.Url("/opds")).Answer("Lantern");
        ui.Answer("reader").Type("ebb").Lacks("ebb").Press("Enter").Shows("Lantern is added", site.Host);
        ui.Press("/").Answer("003").Shows("“003”", "Tin Harbor 003").Lacks("Tin Harbor 001");
        ui.Press("Esc F8 CursorDown Enter").Shows("Lantern is removed", "no OPDS catalog yet");
    }

    [Fact]
    public async Task A_walk_leads_over_pages_to_books_which_are_marked_and_saved_as_a_job()
    {
        var site = await AddedCatalog();
        site.Serve("/files/2", _ => new(404));
        using var ui = Open();

        ui.Press("8 ] Enter Enter Enter").Shows("All series › Tin Harbor", "More…");
        ui.Press("G Enter").Shows("Tin Harbor 003").Lacks("More…").Press("a").Shows("3 marked");
        ui.Press("Enter").Shows("Which folder?").Answer(Bench.PathOf("New"));

        ui.Shows("Saved 2 books. Tin Harbor 002: Lantern answered 404").Lacks("marked");
        Assert.Equal(2, (await List(Bench.PathOf("New"))).Count);
        ui.Press("Esc Esc").Shows("New series").Press("L").Shows("Загрузки", "Открыть");
    }

    [Fact]
    public async Task The_format_is_asked_for_where_there_is_a_choice_and_a_locked_book_says_so()
    {
        var site = await AddedCatalog();
        site.Feed(
            "/opds",
            "Shelf",
            Atom.Entry("Salt Choir", Atom.Offer("/files/1"), Atom.Offer("/salt", "text/plain")),
            Atom.Entry("Moth Ferry", Atom.Offer("/moth", "application/vnd.adobe.adept+xml"))
        );
        site.Page("/salt", "The tide rose.");
        using var ui = Open();

        ui.Press("8 ] Enter")
            .Shows("cbz txt", "DRM")
            .Press("Enter")
            .Answer("txt")
            .Press("Enter")
            .Shows("Saved 1 book.");
        Assert.Equal("The tide rose.", File.ReadAllText(Bench.PathOf("Salt Choir.txt")));
        ui.Press("j Enter Enter").Shows("Moth Ferry: it is locked with DRM");
    }

    [Fact]
    public async Task A_feed_that_comes_after_the_user_has_gone_back_is_dropped()
    {
        var site = await AddedCatalog();
        using var silence = new ManualResetEventSlim();
        using var ui = Open();
        ui.Press("8 ] Enter").IsHasty = true;
        site.Intercept = _ => silence.Wait(TimeSpan.FromMinutes(1)) ? null : Reply.None;

        ui.Press("Enter Esc").IsHasty = false;
        silence.Set();

        ui.Redraw().Shows("p Add a catalog").Lacks("Tin Harbor");
    }

    private async Task<FakeSite> AddedCatalog()
    {
        await SyncedRun();
        var site = Bench.NewSite().Catalog();
        await Run("catalogs", "add", "Lantern", site.Url("/opds"));
        return site;
    }
}
