using MetaSync.Testing;
using MetaSync.Testing.Libraries;

namespace MetaSync.Benchmarks;

/// <summary>Shows the evidence for one wrong or missed file of each run, for whoever changes the matcher.</summary>
internal static class Misses
{
    public static async Task PrintAsync(IEnumerable<int> seeds)
    {
        foreach (var seed in seeds)
        {
            using var bench = new Workbench();
            bench.Metron.Era = Identification.EraOf(seed);
            var library = new SampleLibrary(bench, Identification.Files, seed);
            (await bench.RunAsync("scan", bench.Library)).EnsureDone();
            (await bench.RunAsync("match")).EnsureDone();
            var tally = await library.TallyAsync();
            Console.WriteLine(
                $"Library {seed}: {tally.Right.Count} right, {tally.Wrong.Count} wrong, "
                    + $"{tally.Missed.Count} missed, {bench.Metron.Log.Count} requests"
            );
            foreach (
                var run in tally
                    .Wrong.Concat(tally.Missed)
                    .GroupBy(file => (file.Issue.Series, IsWrong: tally.Wrong.Contains(file)))
            )
            {
                var shown = (await bench.RunAsync("show", run.First().Path, "--json")).Json()[0];
                var best = shown["candidates"]!.AsArray().FirstOrDefault();
                var evidence = best?["evidence"]!.AsArray().Select(each => each!["text"]) ?? [];
                Console.WriteLine(
                    $"  {run.Count()} {(run.Key.IsWrong ? "WRONG" : "missed")} of {run.Key.Series.Label}, "
                        + $"as {Path.GetRelativePath(bench.Library, run.First().Path)}"
                );
                Console.WriteLine($"    {shown["status"]} {best?["label"]}: {string.Join("; ", evidence)}");
            }
        }
    }
}
