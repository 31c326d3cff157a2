namespace MetaSync.Testing.Manga;

/// <summary>
/// The small library that each manga database's recordings answer for. Titles, authors, years and lengths are real.
/// </summary>
public static class MangaRecording
{
    /// <summary>Writes three volumes of two series, and one of a series that no database lists.</summary>
    public static void WriteLibrary(Workbench bench)
    {
        bench.Comic("Attack on Titan/Attack on Titan v01.cbz");
        bench.Comic("Attack on Titan/Attack on Titan v02.cbz");
        bench.Comic("プラネテス 第01巻.cbz");
        bench.Comic("Tin Harbor v01.cbz");
    }

    internal static async Task RecordAsync(string folder, Func<MangaDatabases, MangaStandIn> database)
    {
        using var bench = new Workbench();
        var databases = new MangaDatabases(bench);
        databases.UseOnly(database(databases));
        databases.Add(KnownManga.Find("Attack on Titan"));
        databases.Add(KnownManga.Find("Planetes"));
        WriteLibrary(bench);
        await databases.AddRootAsync();
        (await bench.RunAsync("sync", "--record", folder)).EnsureDone();
    }
}
