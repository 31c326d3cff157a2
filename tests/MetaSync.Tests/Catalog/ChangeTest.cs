using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace MetaSync.Tests.Catalog;

/// <summary>A test of a command that changes files.</summary>
public abstract class ChangeTest : BenchTest
{
    protected static string Entry(string book, string name)
    {
        using var zip = ZipFile.OpenRead(book);
        using var reader = new StreamReader(Assert.Single(zip.Entries, entry => entry.FullName == name).Open());
        return reader.ReadToEnd();
    }

    protected static XElement Tags(string book) => XElement.Parse(Entry(book, "ComicInfo.xml"));

    protected static string Tag(string book, string name) => (string)Tags(book).Element(name);

    /// <summary>Changes a tag as another program would.</summary>
    protected static void Retag(string book, string name, string value)
    {
        var tags = Tags(book);
        tags.SetElementValue(name, value);
        using var zip = ZipFile.Open(book, ZipArchiveMode.Update);
        zip.GetEntry("ComicInfo.xml").Delete();
        using var entry = zip.CreateEntry("ComicInfo.xml").Open();
        tags.Save(entry);
    }

    /// <summary>Flips a bit in the first page.</summary>
    protected static void Damage(string book)
    {
        var bytes = File.ReadAllBytes(book);
        bytes[100] ^= 1;
        File.WriteAllBytes(book, bytes);
    }

    protected Task<Outcome> Apply(params string[] arguments) => Run([.. arguments, "--yes"]);

    protected async Task<List<JsonNode>> Plan(params string[] arguments) =>
        (await Run([.. arguments, "--dry-run", "--json"])).Json()[..^1];

    /// <summary>The first issue of a run that Metron has, with the tags that it came with.</summary>
    protected (FakeIssue Issue, string Book) FirstIssue(string comicInfo = null)
    {
        var issue = Data.AddRun("Tin Harbor", 1984, 2)[1];
        return (issue, Bench.Comic("Tin Harbor/Tin Harbor 001 (1984).cbz", issue.Cover, comicInfo: comicInfo));
    }

    protected Task<Outcome> SyncAndWrite() => Apply("sync", Bench.Library, "--write");

    protected async Task ScanAndEdit(params string[] assignments)
    {
        await Scan();
        await Run(["edit", Bench.Library, .. assignments]);
    }

    protected void AssertFiles(params string[] expected) =>
        Assert.Equal(expected.Order(StringComparer.Ordinal), Bench.Snapshot().Keys);
}
