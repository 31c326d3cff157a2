using System.Diagnostics;
using MetaSync.Testing;

namespace MetaSync.Benchmarks.Changing;

/// <summary>SIGKILL at a random moment between a command's plan and its end. Its start-up is not counted.</summary>
internal static class Kills
{
    private const int Wanted = 200;

    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        using var bench = new Workbench(TimeProvider.System);
        var (random, spans) = (new Random(1), new Dictionary<string, TimeSpan>());
        var (kills, harm, recovered, withDrafts) = (0, 0, 0, 0);
        while (kills < Wanted)
        {
            var verb = Trial.Verbs[kills % Trial.Verbs.Count];
            var trial = new Trial(bench, verb);
            await trial.PrepareAsync(random);
            using var process = bench.Start(command, trial.Command);
            await process.StandardOutput.ReadLineAsync();
            var watch = Stopwatch.StartNew();
            if (
                process.WaitForExit(
                    spans.TryGetValue(verb, out var span) ? span * random.NextDouble() : Timeout.InfiniteTimeSpan
                )
            )
            {
                // A run that ended by itself is no kill, and tells how long the work takes.
                spans[verb] = watch.Elapsed;
                continue;
            }

            process.Kill();
            await process.WaitForExitAsync();
            withDrafts +=
                Directory.GetFiles(bench.Library, ".metasync-*", SearchOption.AllDirectories).Length > 0 ? 1 : 0;
            harm += trial.CountHarm();
            recovered += await trial.RecoversAsync() ? 1 : 0;
            Console.Error.WriteLine($"Kill {++kills} of {Wanted} ({verb}): {harm} harmed, {recovered} recovered");
        }

        return
        [
            new(
                $"Files damaged or lost in {Wanted} kills of `write`, `organize` and `convert`",
                $"{harm}",
                "0",
                harm == 0
            ),
            new(
                "… kills after which the next run finished and cleaned up",
                $"{recovered} ({withDrafts} had left a draft)",
                $"{Wanted}",
                recovered == Wanted
            ),
        ];
    }
}
