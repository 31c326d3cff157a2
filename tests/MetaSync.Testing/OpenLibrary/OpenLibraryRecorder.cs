namespace MetaSync.Testing.OpenLibrary;

/// <summary>Records a sync of two books. Titles and authors are real, and the rest is made up.</summary>
public static class OpenLibraryRecorder
{
    private static readonly string Isbn = OpenLibraryData.Isbn(1818);

    public static async Task RecordAsync(string folder)
    {
        using var bench = new Workbench();
        bench.SwitchOff(bench.Metron);
        var data = bench.Use(new OpenLibraryStandIn(bench.Clock)).Data;
        var edition = data.AddBook("Frankenstein", "Mary Shelley");
        (edition.Isbn, edition.Work.Description) = (Isbn, "A student makes a living being, and runs from it.");
        data.AddBook("Emma", "Jane Austen").Work.Description = "A matchmaker misreads every heart, her own too.";

        await ShelveAsync(bench);
        (await bench.RunAsync("sync", "--record", folder)).EnsureDone();
    }

    /// <summary>Makes the library that the recordings are of.</summary>
    public static async Task ShelveAsync(Workbench bench)
    {
        Epubs.Write(bench.PathOf("Frankenstein.epub"), ("title", "Frankenstein"), ("identifier", $"urn:isbn:{Isbn}"));
        Epubs.Write(bench.PathOf("Jane Austen - Emma (1815).epub"));
        (await bench.RunAsync("roots", "add", bench.Library, "--kind", "books")).EnsureDone();
    }
}
