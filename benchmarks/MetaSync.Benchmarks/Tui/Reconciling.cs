using MetaSync.Testing;
using MetaSync.Testing.Terminals;

namespace MetaSync.Benchmarks.Tui;

/// <summary>Thirty runs of files that two series fit alike, and whose first candidate is the right one.</summary>
internal static class Reconciling
{
    private const int Runs = 30;

    private static readonly string[] FirstWords = ["Tin", "Salt", "Moth", "Glass", "Night"];
    private static readonly string[] SecondWords = ["Harbor", "Choir", "Ferry", "Orchard", "Engine", "Quay"];

    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        Console.Error.WriteLine("Reconciling");
        using var bench = new Workbench(TimeProvider.System);
        bench.Metron.Gate.Burst.Limit = 1000;
        var right = new Dictionary<string, string>();
        foreach (var run in Enumerable.Range(0, Runs))
        {
            var title = $"{FirstWords[run % FirstWords.Length]} {SecondWords[run / FirstWords.Length]}";
            foreach (var issue in bench.Metron.Data.AddRun(title, 1984, 12).Issues.Take(2 + (run % 10)))
            {
                right[bench.Comic($"{title}/{title} {issue.Number.PadLeft(3, '0')}.cbz")] = $"{issue.Id}";
            }

            bench.Metron.Data.AddRun(title, 2011, 12);
        }

        (await bench.RunProcessAsync(command, "sync", bench.Library)).EnsureDone();
        using var terminal = new Tmux(bench, 120, 40)
            .Type(command)
            .Press("Enter")
            .Awaits("review")
            .Press("2")
            .Awaits($"{Runs} runs left");
        var presses = 0;
        while (terminal.Text.Split('\n')[2] is var heading && heading.Contains(" left", StringComparison.Ordinal))
        {
            presses++;
            terminal
                .Press("Enter")
                .Awaits(screen => !screen.Contains(heading, StringComparison.Ordinal), "The next run");
        }

        terminal.Press("q").Awaits(_ => terminal.Child is null, "Its end");
        var matched = (await bench.RunAsync("ls", "--json"))
            .Json()
            .Count(book => right[(string)book["path"]!] == (string?)book["ids"]!["metron"]);
        return
        [
            new(
                $"Key presses to reconcile {Runs} doubtful runs whose first candidate is right",
                $"{presses}; {matched} of {right.Count} books right",
                $"{Runs}",
                (presses, matched) == (Runs, right.Count)
            ),
        ];
    }
}
