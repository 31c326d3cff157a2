using System.Diagnostics;
using System.Globalization;
using MetaSync.Testing;

namespace MetaSync.Benchmarks.Changing;

/// <summary>
/// The time and the memory that tagging takes, as a whole process with the files in the system's cache.
/// </summary>
internal static class Costs
{
    private const int Files = 40;
    private const int Repeats = 5;
    private const int Megabyte = 1_000_000;

    public static async Task<Figure> MeasureTimeAsync(string command)
    {
        Console.Error.WriteLine("Timing a batch of writes");
        using var bench = new Workbench();
        var random = new Random(3);
        var files = Enumerable
            .Range(1, Files)
            .Select(number => Comics.Zip(bench.PathOf($"Tin Harbor {number}.cbz"), Trial.Noise(random, 50, Megabyte)))
            .ToList();
        (await bench.RunAsync("scan", bench.Library)).EnsureDone();
        var times = new List<(double Write, double Copy)>();
        for (var repeat = 0; repeat < Repeats; repeat++)
        {
            (await bench.RunAsync("edit", bench.Library, $"title=Take {repeat}")).EnsureDone();
            await bench.RunProcessAsync("sync");
            var watch = Stopwatch.StartNew();
            files.ForEach(Copy);
            var copy = watch.Elapsed.TotalSeconds;
            files.ForEach(file => File.Delete($"{file}.copy"));
            await bench.RunProcessAsync("sync");
            watch.Restart();
            (await bench.RunProcessAsync(command, "write", "--yes")).EnsureDone();
            times.Add((watch.Elapsed.TotalSeconds / Files, copy / Files));
        }

        var ratios = times.ConvertAll(time => time.Write / time.Copy);
        var (least, most) = (ratios.Min(), ratios.Max());
        var (write, plain) = times.OrderBy(time => time.Write / time.Copy).ElementAt(Repeats / 2);
        return new(
            $"Tagging a 50 MB CBZ in a batch of {Files}, against a copy with fsync",
            $"{write / plain:0.00} times (median of {Repeats}; {least:0.00} to {most:0.00}), or {write:0.000} s",
            "1.5 or less",
            write / plain <= 1.5
        );
    }

    public static async Task<Figure> MeasureMemoryAsync(string command)
    {
        Console.Error.WriteLine("Tagging 2 GB");
        using var bench = new Workbench();
        Comics.Zip(bench.PathOf("Tin Harbor 1.cbz"), Trial.Noise(new(4), 430, 5 * Megabyte));
        (await bench.RunAsync("scan", bench.Library)).EnsureDone();
        (await bench.RunAsync("edit", bench.Library, "title=Heavy")).EnsureDone();
        var outcome = (await bench.RunProcessAsync("time", "--format=%M", command, "write", "--yes")).EnsureDone();
        var peak = double.Parse(outcome.ErrorLines[^1], CultureInfo.InvariantCulture) * 1024 / Megabyte;
        return new("Peak memory tagging a 2 GB CBZ", $"{peak:0} MB", "under 200 MB", peak < 200);
    }

    private static void Copy(string file)
    {
        File.Copy(file, $"{file}.copy");
        using var copy = File.OpenWrite($"{file}.copy");
        copy.Flush(flushToDisk: true);
    }
}
