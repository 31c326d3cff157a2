using System.Text.Json.Nodes;
using MetaSync.Clients.OpenLibrary;
using MetaSync.Http;
using MetaSync.Testing.OpenLibrary;

namespace MetaSync.Tests.Sources.OpenLibrary;

/// <summary>A test with a root of books, and the stand-in for Open Library as its only source.</summary>
public abstract class OpenLibraryTest : BenchTest
{
    protected OpenLibraryTest()
    {
        Bench.SwitchOff(Metron);
        Service = Bench.Use(new OpenLibraryStandIn(Clock));
    }

    protected static CancellationToken Token => TestHost.Token;

    protected OpenLibraryStandIn Service { get; }

    protected OpenLibraryData Books => Service.Data;

    protected OpenLibraryClient Client(TimeSpan? interval = null)
    {
        var options = new OpenLibraryOptions { BaseUrl = new(Service.BaseUrl) };
        options.MinInterval = interval ?? options.MinInterval;
        var pipeline = new PipelineOptions
        {
            UserAgent = "MetaSync/test",
            StateFolder = Bench.Home,
            Clock = Clock,
        };
        return new(new Pipeline(options.ToProfile(), pipeline).Client);
    }

    protected void ServeRealBodies()
    {
        TestHost.NeedCorpus();
        Service.Intercept = call =>
        {
            var file = call.Path.Split('/') switch
            {
                [_, "api", _] => "books-api-OL7353617M.json",
                [_, "books", var name] => $"edition-{name}",
                [_, "works", var id, var list] => $"work-{id}-{list}",
                var parts => $"{parts[1].TrimEnd('s')}-{parts[2]}",
            };
            return new(200, File.ReadAllText(Corpus.PathOf($"services/openlibrary/{file}")));
        };
    }

    protected string Epub(string name, params (string, string)[] tags) =>
        Epubs.Write(Bench.PathOf($"{name}.epub"), tags);

    protected async Task<Outcome> MatchBooks()
    {
        await Run("roots", "add", Bench.Library, "--kind", "books");
        return await Identify();
    }

    protected async Task AssertIs(FakeEdition edition, string book)
    {
        var shown = await Show(book);
        Assert.True(("matched", edition.Id) == Standing(shown), $"Not {edition.Id}: {shown}");
    }

    protected async Task AssertNoEdition(string status, string book)
    {
        var shown = await Show(book);
        Assert.True((status, null) == Standing(shown), $"Not {status}: {shown}");
    }

    private static (string, string) Standing(JsonNode shown) =>
        ((string)shown["status"], (string)shown["ids"]["openlibrary"]);
}
