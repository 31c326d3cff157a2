using System.CommandLine.Parsing;
using System.Text.Json.Nodes;
using MetaSync.Testing.Opds;
using MetaSync.Testing.Servers;
using MetaSync.Testing.Serving;
using MetaSync.Testing.Sites;

namespace MetaSync.Tests.Promises;

/// <summary>
/// Takes a small library through nearly every command, so that every kind of thing gets printed and stored. A step's
/// output is known by the step's text, so steps may be added and never changed.
/// </summary>
internal sealed class Tour(Workbench bench)
{
    private static readonly string[] Steps =
    [
        "login metron",
        "parse \"Tin Harbor v2 003 (1984).cbz\" \"Moth c12.cbz\"",
        "scan {bench}/Comics",
        "roots add {bench}/Comics --language en --exclude Drafts",
        "match",
        "sync",
        "review",
        "search \"Tin Harbor\"",
        "search \"Tin Harbor\" --number 2",
        "resolve metron:1002 upc:76194124438900111",
        "mirror metron:series:1001",
        "link metron:1002 gcd:77",
        "link metron:1002 gcd:78",
        "links conflicts",
        "unlink metron:1002 gcd:78",
        "diff 6",
        "pick 6 series=file",
        "unmatch 7",
        "match 7 --as metron:1003",
        "ignore path:sketches",
        "edit 6 title=Ebb tag+=shelf:attic custom.box=4",
        "duplicates",
        "merge 1 2",
        "split 8 1-2",
        "read 6 --date 2020-02-02 --rating 4",
        "read 7 --page 2",
        "read 8",
        "unread 8",
        "rate 7 3",
        "bookmark 7 --page 1 --note Lamp",
        "reads import komga",
        "scrobble --list",
        "scrobble",
        "follow metron:series:1001",
        "gaps",
        "upcoming",
        "next",
        "collection",
        "pull-list",
        "wish-list",
        "lists import {bench}/Order.cbl",
        "lists search Tides",
        "providers add {bench}/tales.json",
        "providers test tales {site}/story",
        "get {site}/story --list",
        "get {site}/story --out {bench}/Comics",
        "catalogs add shelf {site}/opds",
        "catalogs browse shelf",
        "make {bench}/Essays --out {bench}/Made",
        "templates",
        "publish {bench}/Site",
        "send 6 --out {bench}/Device --device kobo",
        "verify",
        "backup {bench}/copy.db",
        "convert filetype:tar --to cbz --remove-original",
        "write status:matched",
        "organize status:matched",
        "remove path:sketches",
        "edit 6 title=Flow",
        "undo",
        "match 3 --as metron:series:1008",
        "unmatch 8",
        "read 6 --date 2021-03-03",
        "scrobble --dismiss",
        "import {bench}/Arrivals/Lamp.cbz",
        "catalogs get shelf \"All series\" \"Tin Harbor\" 1 --out {bench}/Fetched",
        "providers index tales",
        "providers cookies tales {bench}/cookies.txt --agent Reader/1.0",
        "providers add {bench}/echo.json",
        "providers set echo shelf=Attic",
        "doctor --offline",
        "status",
    ];

    /// <summary>These change nothing, and between them show what is stored.</summary>
    public static string[] Views { get; } =
    [
        "ls",
        "show {bench}/Comics",
        "export",
        "roots list",
        "history",
        "trash",
        "reads",
        "bookmark",
        "stats",
        "scrobble --list",
        "follow",
        "mirror",
        "links export",
        "lists list",
        "lists show Order",
        "downloads",
        "catalogs list",
        "providers test tales --fixture",
        "providers search echo tide",
        "links conflicts",
    ];

    public static string Position => "syncs/progress/0123";

    /// <summary>The library's files as they came.</summary>
    public SortedDictionary<string, string> Originals { get; private set; }

    public List<(string Step, List<JsonNode> Lines)> Printed { get; } = [];

    public static async Task<List<JsonNode>> RunAsync(Workbench bench, string step, string site = "")
    {
        var words = CommandLineParser
            .SplitCommandLine(step)
            .Select(word => word.Replace("{bench}", bench.Folder).Replace("{site}", site));
        var outcome = await bench.RunAsync([.. words, "--json", "--yes"], MetronGate.Token, TestHost.Token);
        Assert.True(outcome.Status is 0 or 3, $"{step}: status {outcome.Status}, {outcome.Error}");
        Assert.DoesNotContain("is unknown, and has no effect", outcome.Error);
        return outcome.Json();
    }

    public async Task TakeAsync()
    {
        var site = bench.NewSite().Story(2).Catalog();
        Furnish();
        Furnish(site);
        foreach (var step in Steps)
        {
            Printed.Add((step, await RunAsync(bench, step, site.Url(""))));
        }

        await using (var server = await RunningServer.StartAsync(bench))
        {
            await server.SendAsync(
                "PUT",
                "api/books/7/frames/1",
                """{ "frames": [{ "x": 0, "y": 0, "width": 0.5, "height": 1, "seconds": 2 }] }"""
            );
            await server.SendAsync(
                "PUT",
                "syncs/progress",
                """{ "document": "0123", "progress": "7", "percentage": 0.5, "device": "Reader" }"""
            );
        }

        // The server sends what is pending, so this comes after it.
        await RunAsync(bench, "read 7 --date 2021-04-04 --offline");
        foreach (var view in Views)
        {
            Printed.Add((view, await RunAsync(bench, view)));
        }
    }

    private void Furnish(FakeSite site)
    {
        site.Page("/robots.txt", $"Sitemap: {site.Url("/map")}")
            .Page("/map", $"<urlset><url><loc>{site.Url("/series/low-tide")}</loc></url></urlset>");
        bench.Write("../tales.json", site.StoryProvider());
        bench.Write("../cookies.txt", "127.0.0.1\tFALSE\t/\tFALSE\t0\ttheme\tdark\n");
        bench.Write(
            "../echo.json",
            """{ "id": "echo", "url": "http://127.0.0.2/", "script": "echo.js", "settings": { "shelf": "Any word" } }"""
        );
        bench.Write(
            "../echo.js",
            """
            /* global getSettings */
            globalThis.search = (words) => ({ links: [{ url: "/1", title: `${getSettings().shelf}: ${words}` }] });
            """
        );
    }

    private void Furnish()
    {
        var data = bench.Metron.Data;
        var run = data.AddRun("Tin Harbor", 1984, 5);
        (run[1].Upc, run[1].ComicVineId, run[1].Summary) = ("76194124438900111", 11, "The tide goes out.");
        run[1].Credits.Add(("The Harbor Studio", "Writer"));
        (run[2].GcdId, run[3].GcdId) = (99, 99);
        data.AddIssue(run, "6", DateOnly.FromDateTime(LeapingClock.Epoch.Date).AddDays(40));
        data.ReadingLists.Add(new(1, "Tides", run.Issues));
        data.AddRun("Salt Choir", 1990, 2);
        data.AddRun("Salt Choir", 2005, 2);

        File.Copy(bench.Comic("Moth 1.cbz"), bench.PathOf("Moth 1 (copy).cbz"));
        Comics.Tar(bench.PathOf("Moth 2.cbt"), Comics.Pages(null, "moth"));
        bench.Comic("Salt Choir 1.cbz");
        bench.Comic("Sketches.cbz");
        run.Issues.Take(3)
            .ToList()
            .ForEach(issue =>
                bench.Comic($"Tin Harbor {issue.Number} (1984).cbz", issue.Cover, comicInfo: "<Genre>Sea</Genre>")
            );
        var komga = bench.Use(new KomgaStandIn(bench.Clock, bench.Library));
        komga.Scan();
        komga["Moth 2.cbt"].Finish(LeapingClock.Epoch.AddDays(-9));
        bench.Write("Torn.cbz", "Not found");
        Originals = bench.Snapshot();

        bench.Write("../Essays/1.md", "# Ebb\n\nThe tide went out.");
        bench.Comic("../Arrivals/Lamp.cbz");
        bench.Write("../Device/.kobo/version", "");
        bench.Write(
            "../Order.cbl",
            """<ReadingList><Name>Order</Name><Books><Book Series="Tin Harbor" Number="2" /></Books></ReadingList>"""
        );
    }
}
