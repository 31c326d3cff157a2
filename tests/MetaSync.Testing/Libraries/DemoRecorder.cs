using MetaSync.Cli.Demo;
using MetaSync.Formats.Images;
using MetaSync.Testing.Metron;

namespace MetaSync.Testing.Libraries;

/// <summary>Runs the demo against the stand-in, and records it. Titles, numbers, dates and credits are real.</summary>
public static class DemoRecorder
{
    public static async Task RecordAsync(string folder)
    {
        using var bench = new Workbench();
        bench.Metron.Era = Era.Later;
        bench.Metron.Gate.Burst.Limit = 60;
        Fill(bench.Metron.Data);
        DemoLibrary.Write(bench.Library);
        foreach (var step in DemoLibrary.Steps(bench.Library))
        {
            (await bench.RunAsync([.. step, "--record", folder])).EnsureDone();
        }
    }

    private static void Fill(MetronData data)
    {
        var saga = Run(
            "Saga",
            2012,
            "Image",
            (3, "Chapter One"),
            (4, "Chapter Two"),
            (5, "Chapter Three"),
            (6, "Chapter Four")
        );
        saga.Issues.ForEach(issue =>
            issue.Credits.AddRange([("Brian K. Vaughan", "Writer"), ("Fiona Staples", "Artist")])
        );
        var collected = Run("Saga", 2012, "Image", (10, null));
        (collected.Type, collected.Volume) = ("Trade Paperback", 1);
        Run("Paper Girls", 2015, "Image", (10, null), (11, null), (12, null), (13, null));
        Run("Batman", 2011, "DC Comics", (11, "Knife Trick"), (12, "Trust Fall")).Volume = 2;
        Run("Batman", 2016, "DC Comics", (8, "I Am Gotham, Part One"), (9, "I Am Gotham, Part Two")).Volume = 3;
        Run("Batman Annual", 2012, "DC Comics", (7, "First Snow")).Type = "Annual";
        Run("Sandman", 1989, "DC Comics", (1, "Sleep of the Just"))[1].ComicVineId = 30745;
        Run("Watchmen", 1986, "DC Comics", (9, "At Midnight, All the Agents..."));
        Run("Daredevil", 1964, "Marvel", (4, null), (6, null));
        Run("Daredevil", 2011, "Marvel", (9, null), (10, null)).Volume = 3;
        Run("Moon Knight", 1980, "Marvel", (11, null), (12, null), (13, null));
        Run("Moon Knight", 2014, "Marvel", (5, null), (6, null), (7, null)).Volume = 7;
        Run("Hawkeye", 1983, "Marvel", (9, null));
        Run("Hawkeye", 2012, "Marvel", (10, null)).Volume = 4;

        // A month past 12 is in the following year.
        FakeSeries Run(string name, int began, string publisher, params (int Month, string? Story)[] issues)
        {
            var series = data.AddSeries(name, began);
            series.Publisher = publisher;
            foreach (var (index, (month, story)) in issues.Index())
            {
                var issue = data.AddIssue(series, $"{index + 1}", new DateOnly(began, 1, 1).AddMonths(month - 1));
                issue.CoverHash =
                    $"{CoverHasher.Hash(new Poster(DemoLibrary.CoverOf(name, began, index + 1)).Paint())[0]}";
                issue.Stories.AddRange(story is null ? [] : [story]);
            }

            return series;
        }
    }
}
