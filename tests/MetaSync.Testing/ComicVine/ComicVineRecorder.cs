namespace MetaSync.Testing.ComicVine;

/// <summary>Records a first sync of a small library against the stand-in. Titles and texts are our own.</summary>
public static class ComicVineRecorder
{
    public static async Task RecordAsync(string folder)
    {
        using var bench = new Workbench();
        bench.SwitchOff(bench.Metron);
        var data = bench.Use(new ComicVineStandIn(bench.Clock)).Data;
        data.AddRun("Tin Harbor", 1984, 3);
        var later = data.AddRun("Tin Harbor", 2011, 3);
        later.Deck = "Volume 2.";
        (later[1].Name, later[1].Description) = ("Low Tide", "<p>The harbor <i>drains</i> overnight.</p>");
        later[1].Credits.AddRange([("A. Writer", "writer"), ("An Artist", "penciler, inker")]);
        data.AddRun("Salt Choir", 2021, 2);

        // A picture's address would hold the stand-in's port, which differs at each run.
        data.Issues.ToList().ForEach(issue => issue.HasImage = false);
        WriteLibrary(bench);
        (await bench.RunAsync("sync", bench.Library, "--record", folder)).EnsureDone();
    }

    /// <summary>The files that the recordings are about.</summary>
    public static string[] WriteLibrary(Workbench bench) =>
        [bench.Comic("Tin Harbor/Tin Harbor 001 (2011).cbz"), bench.Comic("Salt Choir/Salt Choir 002 (2021).cbz")];
}
