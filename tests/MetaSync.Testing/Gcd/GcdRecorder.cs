namespace MetaSync.Testing.Gcd;

/// <summary>Records a match against the stand-in. Titles, numbers, dates and credits are real; ids are not.</summary>
public static class GcdRecorder
{
    private static readonly string[] Titles = ["At Midnight, All the Agents...", "Absent Friends"];

    public static IReadOnlyList<string> Files { get; } = ["Watchmen 001 (1986).cbz", "Watchmen 002 (1986).cbz"];

    public static async Task RecordAsync(string folder)
    {
        using var bench = new Workbench();
        bench.SwitchOff(bench.Metron);
        var data = bench.Use(new GcdStandIn(bench.Clock)).Data;
        var series = data.AddRun("Watchmen", 1986, 0, "DC");
        (series.Format, series.YearEnded) = ("limited series", 1987);
        foreach (var (at, title) in Titles.Index())
        {
            var story = new GcdStory(title)
            {
                Credits = { ("Alan Moore", "script"), ("Dave Gibbons", "pencils and inks") },
            };
            data.AddIssue(series, $"{at + 1}", GcdData.KeyDate(new(1986, 9 + at, 1))).Stories.Add(story);
            bench.Comic(Files[at]);
        }

        (await bench.RunAsync("sync", bench.Library, "--record", folder)).EnsureDone();
    }
}
