using System.Security;
using System.Text;
using MetaSync.Testing.Sites;

namespace MetaSync.Testing.Opds;

/// <summary>Builds OPDS feeds, and serves them on a <see cref="FakeSite"/>.</summary>
public static class Atom
{
    public const string Type = "application/atom+xml;profile=opds-catalog";
    public const string Cbz = "application/vnd.comicbook+zip";
    public const string Epub = "application/epub+zip";

    public static Reply Feed(string title, params IEnumerable<string> parts) =>
        new(
            200,
            $"""
            <feed xmlns="http://www.w3.org/2005/Atom" xmlns:opds="http://opds-spec.org/2010/catalog">
              <title>{title}</title>{string.Concat(parts)}
            </feed>
            """,
            Type
        )
        {
            Headers = { ["ETag"] = $"\"{parts.Sum(part => part.Length)}\"" },
        };

    public static FakeSite Feed(this FakeSite site, string path, string title, params string[] parts) =>
        site.Serve(path, _ => Feed(title, parts));

    public static string Link(string relation, string address, string type = Type, string inner = "") =>
        $"""<link rel="{relation}" href="{SecurityElement.Escape(address)}" type="{type}">{inner}</link>""";

    /// <param name="way">What follows the relation, such as <c>/buy</c>.</param>
    public static string Offer(string address, string type = Cbz, string way = "", string inner = "") =>
        Link($"http://opds-spec.org/acquisition{way}", address, type, inner);

    public static string Entry(string title, params string[] parts) =>
        $"<entry><title>{title}</title>{string.Concat(parts)}</entry>";

    public static string Section(string title, string address) => Entry(title, Link("subsection", address));

    /// <summary>Serves a comic, and returns its entry.</summary>
    public static string Comic(this FakeSite site, string title, string path)
    {
        site.File(path, Zip(Comics.Pages(null, title + path[^1])), Cbz);
        return Entry(title, Offer(path));
    }

    public static byte[] Zip(params IEnumerable<(string Name, byte[] Content)> entries)
    {
        var folder = Directory.CreateTempSubdirectory("metasync-");
        var bytes = File.ReadAllBytes(Comics.Zip(Path.Combine(folder.FullName, "book.zip"), entries));
        folder.Delete(recursive: true);
        return bytes;
    }

    /// <summary>A first feed at <c>/opds</c> with a search, and a series of three comics on two pages.</summary>
    public static FakeSite Catalog(this FakeSite site)
    {
        var issues = Enumerable.Range(1, 3).Select(n => site.Comic($"Tin Harbor 00{n}", $"/files/{n}")).ToList();
        var description = """
            <OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
              <Url type="text/html" template="/find.html?q={searchTerms}"/>
              <Url type="application/atom+xml" template="/find?q={searchTerms}&amp;page={startPage?}"/>
            </OpenSearchDescription>
            """;
        return site.Feed(
                "/opds",
                "Lantern Library",
                Link("search", "/search.xml", "application/opensearchdescription+xml"),
                Section("All series", "/series"),
                Section("New series", "/new")
            )
            .Feed("/new", "New series")
            .Feed("/series", "All series", Section("Tin Harbor", "series/1"))
            .Feed("/series/1", "Tin Harbor", Link("next", "1/more"), issues[0], issues[1])
            .Feed("/series/1/more", "Tin Harbor", issues[2])
            .Serve("/search.xml", _ => new(200, description, "application/xml"))
            .Serve("/find", call => Feed("Found", issues.Where(issue => issue.Contains(call.Query["q"]))));
    }

    public static void RequireLogin(this FakeSite site, string user, string password)
    {
        var expected = $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user}:{password}"))}";
        site.Intercept = call => call.Header("Authorization") == expected ? null : Reply.Page(401, "Log in");
    }
}
