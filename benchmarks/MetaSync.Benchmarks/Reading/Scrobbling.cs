using System.Diagnostics;
using MetaSync.Testing;
using MetaSync.Testing.Metron;

namespace MetaSync.Benchmarks.Reading;

/// <summary>
/// Two real processes send 1,000 reads over a <see cref="BadLine"/>, in real time, with Metron's minute shortened to a
/// second. Twenty times both are killed, so that the one which is sending is among them.
/// </summary>
internal static class Scrobbling
{
    private const int Reads = 1000;
    private const int Runs = 100;
    private const int IssuesInRun = 9;
    private const int Kills = 20;

    private static readonly TimeSpan Minute = TimeSpan.FromSeconds(1);

    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        Console.Error.WriteLine("Scrobbling through faults and kills");
        using var bench = new Workbench(TimeProvider.System);
        var (metron, random) = (bench.Metron, new Random(1));
        metron.Gate.Burst.Length = Minute;
        bench.Variables["METASYNC_Sources__Metron__MinuteWindow"] = $"{Minute}";
        bench.Variables["METASYNC_Reading__SettleWait"] = $"{Minute * 1.1}";
        bench.Variables["METASYNC_Http__OutageWait"] = $"{Minute}";
        bench.Variables["METASYNC_Http__RetryWait"] = "20ms";
        var wanted = await RecordAsync(bench, random);
        metron.Log.Clear();
        var line = new BadLine(metron, longestDelay: Minute);

        var (killed, underWay) = (0, 0);
        foreach (var mark in Enumerable.Range(0, Kills).Select(_ => random.Next(1, Reads - 50)).Order())
        {
            var (both, before) = (Start(), metron.Log.Count);
            while (
                !Array.TrueForAll(both, process => process.HasExited)
                && (metron.Account.Reads.Count < mark || metron.Log.Count == before)
            )
            {
                await Task.Delay(1);
            }

            await Task.Delay(random.Next(20));
            killed += Array.Exists(both, process => !process.HasExited) ? 1 : 0;
            Array.ForEach(both, process => process.Kill());
            await Task.WhenAll(both.Select(process => process.WaitForExitAsync()));
            underWay += (await bench.RunAsync("scrobble", "--list")).Out.Contains("was killed") ? 1 : 0;
        }

        var last = await Task.WhenAll(
            Enumerable.Range(0, 2).Select(_ => bench.RunProcessAsync(command, "scrobble", "--wait"))
        );
        Array.ForEach(last, outcome => outcome.EnsureDone());
        line.Deliver(DateTimeOffset.MaxValue);
        return Figures(metron, wanted, line, killed, underWay);

        Process[] Start() => [bench.Start(command, "scrobble", "--wait"), bench.Start(command, "scrobble", "--wait")];
    }

    /// <summary>Each book is read at some second of ten years, and a hundred are read again.</summary>
    private static async Task<HashSet<(FakeIssue, DateTimeOffset)>> RecordAsync(Workbench bench, Random random)
    {
        var issues = Enumerable
            .Range(0, Runs)
            .SelectMany(run =>
                bench
                    .Metron.Data.AddRun(
                        $"Harbor {(char)('A' + (run / 10))}{(char)('a' + (run % 10))}ne",
                        1984,
                        IssuesInRun
                    )
                    .Issues
            )
            .ToList();
        issues.ForEach(issue =>
            bench.Comic($"{issue.Series.Name}/{issue.Series.Name} 00{issue.Number} (1984).cbz", issue.Cover)
        );
        (await bench.RunAsync("scan", bench.Library)).EnsureDone();
        (await bench.RunAsync("match")).EnsureDone();
        var began = new DateTimeOffset(2015, 1, 1, 0, 0, 0, TimeSpan.Zero);
        var reads = issues
            .Concat(issues.Take(Reads - issues.Count))
            .Select(issue => (Issue: issue, At: began.AddSeconds(random.Next(10 * 365 * 86_400))))
            .ToHashSet();
        foreach (var (issue, at) in reads)
        {
            (
                await bench.RunAsync(
                    "read",
                    $"metron:{issue.Id}",
                    "--date",
                    at.ToOffset(TimeSpan.FromHours(2)).ToString("O")
                )
            ).EnsureDone();
        }

        return reads;
    }

    private static List<Figure> Figures(
        MetronStandIn metron,
        HashSet<(FakeIssue, DateTimeOffset)> wanted,
        BadLine line,
        int killed,
        int underWay
    )
    {
        var arrived = metron.Account.Reads;
        var (twice, wrong) = (
            arrived.Count - arrived.Distinct().Count(),
            arrived.Count(read => !wanted.Contains(read))
        );
        var outOfOrder = metron.Account.Collection.Values.Count(item => !item.Reads.SequenceEqual(item.Reads.Order()));
        var posts = metron.Log.Count(exchange => exchange.Call.Method is "POST");
        return
        [
            new(
                "Reads on the server, of 1,000 sent through faults and kills by two processes",
                $"{arrived.Count:N0}; {twice} twice, {wrong} with a wrong date, {outOfOrder} rereads out of order",
                "1,000; none twice, every date right",
                wanted.SetEquals(arrived) && twice == 0
            ),
            new(
                "… kills",
                $"{killed}, of which {underWay} left a request without its answer",
                $"{Kills}",
                killed == Kills
            ),
            new("… faults", $"{string.Join("; ", line.Faults.Select(fault => $"{fault.Key}: {fault.Value}"))}"),
            new(
                "… requests spent",
                $"{metron.Log.Count:N0}: {posts:N0} scrobbles and {metron.Log.Count - posts} to read back"
            ),
        ];
    }
}
