using System.Net.Http.Json;
using MetaSync.Testing;
using MetaSync.Testing.ComicVine;
using MetaSync.Testing.Libraries;
using MetaSync.Testing.Metron;
using MetaSync.Testing.Terminals;

namespace MetaSync.Benchmarks.Faults;

/// <summary>
/// One home, in three processes: <c>sync --write</c> does its first run, books are finished through <c>serve</c>, and
/// the terminal UI browses.
/// </summary>
internal static class Together
{
    private const int Files = 1000;

    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        Console.Error.WriteLine("Running the terminal UI, the server and a sync at once");
        using var bench = new Workbench(TimeProvider.System);
        var library = await PrepareAsync(bench);
        using var server = bench.Start(command, "serve", "--urls", "http://127.0.0.1:0");
        using var http = new HttpClient { BaseAddress = new((await server.StandardOutput.ReadLineAsync())!) };
        using var terminal = new Tmux(bench, 120, 40).Type(command).Press("Enter").Awaits("1,000 books");
        var sync = bench.RunProcessAsync(command, "sync", "--write", "--yes", "--record", $"{bench.Folder}/recorded");
        var (rounds, errors) = (0, 0);
        for (; !sync.IsCompleted && rounds < Files; rounds++)
        {
            using var page = await http.GetAsync($"api/books/{rounds + 1}/pages/2");
            using var turn = await http.PutAsJsonAsync($"api/books/{rounds + 1}/progress", new { page = 20 });
            errors += page.IsSuccessStatusCode && turn.IsSuccessStatusCode ? 0 : 1;
            terminal.Press("j");
            await Task.Delay(TimeSpan.FromMilliseconds(200));
        }

        (await sync).EnsureDone();
        var isAlive = !server.HasExited && terminal.Child is not null;
        server.Kill();
        (await bench.RunProcessAsync(command, "scrobble", "--yes")).EnsureDone();

        var read = (await bench.RunAsync("ls", "read:true", "--json")).Json();
        var owed = read.Select(book => (string?)book["ids"]!["metron"]).OfType<string>().Order();
        var arrived = owed.SequenceEqual(bench.Metron.Account.Reads.Select(each => $"{each.Item1.Id}").Order());
        var (wrong, isSound) = ((await library.TallyAsync()).Wrong.Count, Inspection.IsCatalogSound(bench));
        var leaks = Inspection.Leaks(bench, MetronGate.Token, ComicVineStandIn.Key).Count;
        return
        [
            new(
                "The terminal UI, `serve` and `sync --write` at once: failed requests · reads lost · wrong matches",
                $"{errors} of {rounds * 2} · {rounds - read.Count} of {rounds} · {wrong}",
                "0 · 0 · 0",
                errors + wrong == 0 && rounds == read.Count
            ),
            new(
                "… all stayed up · each read reached Metron once · integrity check · files with a credential",
                $"{YesOrNo(isAlive)} · {YesOrNo(arrived)} · {(isSound ? "ok" : "failed")} · {leaks}",
                "yes · yes · ok · 0",
                isAlive && arrived && isSound && leaks == 0
            ),
        ];

        static string YesOrNo(bool holds) => holds ? "yes" : "no";
    }

    private static async Task<SampleLibrary> PrepareAsync(Workbench bench)
    {
        var library = new SampleLibrary(bench, Files, seed: 2);
        var comicVine = bench.Use(new ComicVineStandIn(bench.Clock) { LeastInterval = TimeSpan.Zero });
        library.Catalog.ToList().ForEach(series => comicVine.Data.Copy(series));
        (bench.Metron.Gate.Burst.Limit, bench.Metron.Gate.Daily.Limit) = (1_000_000, 1_000_000);
        bench.Variables["METASYNC_Sources__ComicVine__MinInterval"] = "0s";
        bench.Variables["METASYNC_Sources__ComicVine__FetchCredits"] = "false";
        (await bench.RunAsync("scan", bench.Library)).EnsureDone();
        return library;
    }
}
