using System.Diagnostics;
using MetaSync.Benchmarks.Changing;
using MetaSync.Testing;
using MetaSync.Testing.Metron;
using Microsoft.Data.Sqlite;

namespace MetaSync.Benchmarks.Faults;

/// <summary>
/// Kills each command that changes anything, and gives it a full disk. The catalog must be sound, and at most one more
/// run must leave the same books, reads, lists and files as an undisturbed run does.
/// </summary>
internal sealed class Sweep(Workbench bench, string command)
{
    private const int KillsEach = 4;

    /// <summary>Words that begin with ~ are paths in the bench.</summary>
    private static readonly string[] Commands =
    [
        "scan ~Comics ~More",
        "sync ~Comics ~More --write",
        "match series:moth --as metron:series:1001",
        "unmatch 1",
        "ignore series:moth",
        "edit series:tin title=Ebb",
        "write",
        "organize",
        "import ~More --move",
        "convert series:moth --to pdf",
        "remove series:moth",
        "trash --empty",
        "undo",
        "merge 1 2",
        "split 3 1-2",
        "restore ~library.jsonl",
        "read series:tin --date 2020-02-02 --rating 4",
        "unread series:moth",
        "link metron:1002 gcd:77",
        "lists import ~Order.cbl",
        "roots remove ~Comics",
        "make ~Essays --out ~Comics",
        "send series:moth --out ~Device --device kobo",
        "publish ~Site",
    ];

    private static readonly string[] Views =
    [
        "ls --json",
        "reads --json",
        "lists --json",
        "links export",
        "roots list",
    ];

    /// <summary>A full disk is neither a bug nor a damaged book.</summary>
    private static readonly string[] UntrueWords = ["has a bug", "   at ", "cannot be read", "is damaged"];

    private readonly string _template = Directory.CreateTempSubdirectory("metasync-").FullName;
    private readonly Random _random = new(1);
    private readonly List<string> _faults = [];
    private (int Kills, int FullDisks, int Leaks) _counts;

    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        using var bench = new Workbench(TimeProvider.System);
        return await new Sweep(bench, command).MeasureAsync();
    }

    private async Task<List<Figure>> MeasureAsync()
    {
        await PrepareAsync();
        foreach (var line in Commands)
        {
            await DisturbAsync(line);
            Console.Error.WriteLine($"{line}: {_counts}, {_faults.Count} faults");
        }

        Directory.Delete(_template, recursive: true);
        _faults.ForEach(Console.Error.WriteLine);
        return
        [
            new(
                $"Faults after killing each of {Commands.Length} commands that change something, or filling its disk",
                $"{_faults.Count} in {_counts.Kills} kills and {_counts.FullDisks} full disks",
                "0",
                _faults.Count == 0
            ),
            new("… files with a credential, but for its own", $"{_counts.Leaks}", "0", _counts.Leaks == 0),
        ];
    }

    private async Task PrepareAsync()
    {
        (bench.Metron.Gate.Burst.Limit, bench.Metron.Gate.Daily.Limit) = (1_000_000, 1_000_000);
        foreach (var (index, issue) in bench.Metron.Data.AddRun("Tin Harbor", 1984, 24).Issues.Index())
        {
            var folder = index < 16 ? "Harbor" : "../More";
            bench.Comic($"{folder}/Tin Harbor {issue.Number} ({issue.CoverDate.Year}).cbz", issue.Cover);
        }

        foreach (var number in Enumerable.Range(1, 8))
        {
            bench.Comic($"Odds/Moth {number}.cbz");
            bench.Write($"../Essays/{number}.md", $"Part {number}");
        }

        bench.Write("../Device/.kobo/version", "");
        bench.Write(
            "../Order.cbl",
            """<ReadingList><Name>Order</Name><Books><Book Series="Moth" Number="2" /></Books></ReadingList>"""
        );
        (await bench.RunAsync(["login", "metron"], MetronGate.Token, CancellationToken.None)).EnsureDone();
        bench.Variables.Remove("METRON_TOKEN");
        await RunAsync("sync ~Comics", "remove 16", "edit series:moth publisher=Lantern");
        bench.Write("../library.jsonl", await RunAsync("export"));
        await RunAsync("undo", "read series:moth --date 2019-01-01", "write series:tin number:1..8");
        await ShellAsync($"cp -a {bench.Folder}/. {_template}");
    }

    private async Task DisturbAsync(string line)
    {
        await ResetAsync();
        var watch = Stopwatch.StartNew();
        (await bench.RunProcessAsync(command, Words(line))).EnsureDone();
        var (usual, wanted) = (watch.Elapsed, await StateAsync());
        for (var kills = 0; kills < KillsEach; usual *= 0.97)
        {
            await ResetAsync();
            using var process = bench.Start(command, Words(line));

            // The first half of so short a run is its start.
            if (!process.WaitForExit(usual * (0.5 + (_random.NextDouble() / 2))))
            {
                process.Kill();
                await process.WaitForExitAsync();
                (kills, _counts.Kills) = (kills + 1, _counts.Kills + 1);
                await JudgeAsync(line, "a kill", wanted);
            }
        }

        foreach (var free in new[] { 0, 100_000 })
        {
            await ResetAsync();
            var outcome = await BadDisks.RunAsync(bench, free, "755", [command, .. Words(line)]);
            _counts.FullDisks += outcome.Status == 0 ? 0 : 1;
            if (UntrueWords.Any(outcome.Error.Contains))
            {
                _faults.Add($"{line}, with a full disk: {outcome.Error}");
            }

            await JudgeAsync(line, "a full disk", wanted);
        }
    }

    private async Task JudgeAsync(string line, string mishap, List<string> wanted)
    {
        _counts.Leaks += Inspection.Leaks(bench, MetronGate.Token).Count;
        var isSound = Inspection.IsCatalogSound(bench);
        var again = (await StateAsync()).SequenceEqual(wanted) ? null : await bench.RunAsync(Words(line));
        var state = await StateAsync();
        if (!isSound || !state.SequenceEqual(wanted))
        {
            var differences = state.Except(wanted).Concat(wanted.Except(state).Select(lost => $"lost: {lost}"));
            _faults.Add($"{line}, after {mishap}: {again?.Error}{string.Join('\n', differences.Take(6))}");
        }
    }

    private async Task<List<string>> StateAsync() =>
        [
            .. (await RunAsync(Views)).Split('\n'),
            .. Directory
                .GetFiles(bench.Folder, "*", SearchOption.AllDirectories)
                .Where(file => !file.StartsWith(bench.Home, StringComparison.Ordinal))
                .Select(file =>
                    file.EndsWith(".cbz", StringComparison.Ordinal) ? $"{file} {Trial.PagesOf(file)}" : file
                )
                .Order(StringComparer.Ordinal),
        ];

    private Task ResetAsync() => ShellAsync($"rm -rf {bench.Folder}/* && cp -a {_template}/. {bench.Folder}");

    private async Task ShellAsync(string script) => (await bench.RunProcessAsync("sh", "-c", script)).EnsureDone();

    private async Task<string> RunAsync(params string[] lines)
    {
        var output = "";
        foreach (var line in lines)
        {
            output += (await bench.RunAsync(Words(line))).EnsureDone().Out;
        }

        SqliteConnection.ClearAllPools();
        return output;
    }

    private string[] Words(string line) => [.. line.Replace("~", $"{bench.Folder}/").Split(' '), "--yes"];
}
