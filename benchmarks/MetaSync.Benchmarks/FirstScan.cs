using System.Diagnostics;
using System.IO.Compression;
using MetaSync.Testing;
using MetaSync.Testing.Libraries;

namespace MetaSync.Benchmarks;

/// <summary>
/// The installed command as a whole process, from an empty home, with the files in the system's cache.
/// </summary>
internal static class FirstScan
{
    private const int Repeats = 7;

    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        Console.Error.WriteLine("Timing the first scan");
        using var bench = new Workbench();
        var files = new SampleLibrary(bench, Identification.Files, seed: 1).Files;
        var (scans, opens) = (new List<double>(), new List<double>());
        for (var repeat = 0; repeat < Repeats; repeat++)
        {
            var watch = Stopwatch.StartNew();
            (
                await bench.RunProcessAsync(command, "scan", bench.Library, "--home", $"{bench.Home}{repeat}")
            ).EnsureDone();
            scans.Add(watch.Elapsed.TotalSeconds);

            watch.Restart();
            foreach (var file in files)
            {
                using var zip = ZipFile.OpenRead(file.Path);
                _ = zip.Entries;
            }

            opens.Add(watch.Elapsed.TotalSeconds);
        }

        var (scan, open) = (scans.Order().ElementAt(Repeats / 2), opens.Order().ElementAt(Repeats / 2));
        return
        [
            new(
                "First scan of 2,000 small CBZ files",
                $"{scan:0.00} s (median of {Repeats}; {scans.Min():0.00} to {scans.Max():0.00})",
                "under 2 s",
                scan < 2
            ),
            new("… against just opening each zip, in a warm process", $"{scan / open:0} times ({open:0.000} s)"),
        ];
    }
}
