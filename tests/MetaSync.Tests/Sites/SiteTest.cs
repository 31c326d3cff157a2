using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using MetaSync.Testing.Sites;

namespace MetaSync.Tests.Sites;

/// <summary>A test that drives the command against a site on loopback.</summary>
public abstract class SiteTest : BenchTest
{
    protected SiteTest() => Site = Bench.NewSite();

    protected FakeSite Site { get; }

    protected static string Shipped { get; } = Path.Combine(AppContext.BaseDirectory, "providers");

    protected List<string> Saved =>
        [.. Directory.GetFiles(Bench.Library).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    /// <param name="json">Its members, besides its address.</param>
    protected string Define(string json, string id = "tales") =>
        Bench.Provide($"{id}.json", $$"""{ "url": "{{Site.BaseUrl}}", {{json}} }""");

    protected Task<Outcome> Get(string path, int expectedStatus = 0, params string[] more) =>
        Run(expectedStatus, ["get", path.StartsWith('/') ? Site.Url(path) : path, "--out", Bench.Library, .. more]);

    protected async Task<List<string>> Search(params string[] arguments) =>
        (await Run(["providers", "search", "--json", .. arguments])).Json().ConvertAll(work => (string)work["title"]);

    protected List<(string Name, byte[] Content)> Entries(string name = null)
    {
        using var zip = ZipFile.OpenRead(Bench.PathOf(name ?? Assert.Single(Saved)));
        return
        [
            .. zip.Entries.Select(entry =>
                (entry.FullName, new BinaryReader(entry.Open()).ReadBytes((int)entry.Length))
            ),
        ];
    }

    /// <summary>Each chapter's text, without its heading.</summary>
    protected List<string> Chapters(string name = null) =>
        [
            .. Entries(name)
                .Where(entry => entry.Name.Contains("chapter-"))
                .Select(entry =>
                    XDocument
                        .Load(new MemoryStream(entry.Content), LoadOptions.PreserveWhitespace)
                        .Descendants()
                        .First(element => element.Name.LocalName is "div")
                        .Nodes()
                )
                .Select(nodes =>
                    Regex
                        .Replace(
                            string.Join(' ', nodes.Select(node => (node as XElement)?.Value ?? ((XText)node).Value)),
                            @"\s+",
                            " "
                        )
                        .Trim()
                ),
        ];

    protected string Text(string entry, string name = null) =>
        System.Text.Encoding.UTF8.GetString(Entries(name).Single(each => each.Name == $"book/{entry}").Content);

    protected void AssertPages(string name, params string[] pictures) =>
        Assert.Equal(pictures.Select(Comics.Picture), Entries(name).SkipLast(1).Select(entry => entry.Content));
}
