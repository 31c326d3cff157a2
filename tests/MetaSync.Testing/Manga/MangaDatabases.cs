using MetaSync.Testing.AniList;
using MetaSync.Testing.MangaDex;
using MetaSync.Testing.MangaUpdates;

namespace MetaSync.Testing.Manga;

/// <summary>The three stand-ins on one bench, in the place of Metron.</summary>
public sealed class MangaDatabases
{
    private readonly Workbench _bench;
    private int _works;

    public MangaDatabases(Workbench bench)
    {
        _bench = bench;
        bench.SwitchOff(bench.Metron);
        MangaDex = bench.Use(new MangaDexStandIn(bench.Clock));
        AniList = bench.Use(new AniListStandIn(bench.Clock));
        MangaUpdates = bench.Use(new MangaUpdatesStandIn(bench.Clock));
    }

    public MangaDexStandIn MangaDex { get; }

    public AniListStandIn AniList { get; }

    public MangaUpdatesStandIn MangaUpdates { get; }

    public MangaStandIn[] All => [MangaDex, AniList, MangaUpdates];

    public int Requests => All.Sum(database => database.Log.Count);

    /// <summary>Lists a work in each database that has works of its kind, but for those that are to lack it.</summary>
    public FakeWork Add(FakeWork work, params MangaStandIn[] lacking)
    {
        var numbered = work with { Number = ++_works };
        MangaStandIn[] listing = work.Kind switch
        {
            WorkKind.Novel => [AniList, MangaUpdates],
            WorkKind.Doujinshi => [MangaDex, MangaUpdates],
            WorkKind.Colored => [MangaDex],
            _ => All,
        };
        foreach (var database in listing.Except(lacking))
        {
            database.Works.Add(numbered);
        }

        return numbered;
    }

    public void UseOnly(MangaStandIn one)
    {
        foreach (var other in All.Where(database => database != one))
        {
            _bench.SwitchOff(other);
        }
    }

    /// <summary>Makes the bench's library a root of manga.</summary>
    public async Task AddRootAsync() =>
        (await _bench.RunAsync("roots", "add", _bench.Library, "--kind", "manga")).EnsureDone();

    /// <summary>Adds an EPUB of running text.</summary>
    public string Novel(string relative)
    {
        const string Package = """
            <package xmlns="http://www.idpf.org/2007/opf" version="3.0">
              <metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:language>en</dc:language></metadata>
              <manifest><item id="c" href="c.xhtml" media-type="application/xhtml+xml"/></manifest>
              <spine><itemref idref="c"/></spine>
            </package>
            """;
        var prose = string.Concat(Enumerable.Repeat("<p>The road went on, and the cart went along it.</p>", 400));
        return Comics.Zip(
            _bench.PathOf(relative),
            Comics.Text("mimetype", "application/epub+zip"),
            Comics.Text(
                "META-INF/container.xml",
                """<container><rootfiles><rootfile full-path="a.opf"/></rootfiles></container>"""
            ),
            Comics.Text("a.opf", Package),
            Comics.Text("c.xhtml", $"<html><body>{prose}<!-- {relative} --></body></html>")
        );
    }
}
