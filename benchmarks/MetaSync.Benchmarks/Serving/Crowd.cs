using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using MetaSync.Benchmarks.Making;
using MetaSync.Testing;
using MetaSync.Testing.Books;
using MetaSync.Testing.Libraries;
using MetaSync.Testing.Sites;

namespace MetaSync.Benchmarks.Serving;

/// <summary>
/// Fifty clients ask the installed tool's server once a second each, for a minute, with 200,000 books.
/// </summary>
internal sealed class Crowd(HttpClient http, List<string> zipped, string solid)
{
    private const int Books = 200_000;
    private const int Clients = 50;
    private const int PagesABook = 40;

    private static readonly string[] Searches =
    [
        "bat",
        "spider",
        "x-men year:1991",
        "writer:12",
        "title:777",
        "avengers number:12",
        "year:1986..1990",
        "zz",
        "tide 12",
        "man",
    ];

    private readonly ConcurrentBag<(string Kind, double Milliseconds, bool IsRight)> _answers = [];

    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        Console.Error.WriteLine("Making and scanning 200,000 books");
        using var bench = new Workbench(TimeProvider.System);
        LargeLibrary.Write(bench, Books);
        var page = Converting.Scan(1100);
        var pages = Enumerable.Range(1, PagesABook).Select(number => ($"{number:00}.jpg", page)).ToList();
        Enumerable
            .Range(1, 10)
            .ToList()
            .ForEach(number => Comics.Zip(bench.PathOf($"Heavy/Heavyzip {number}.cbz"), pages));
        Rar.Write(bench.PathOf("Heavy/Heavysolid 1.cbr"), pages, isSolid: true);
        (await bench.RunProcessAsync(command, "scan", bench.Library)).EnsureDone();
        return await MeasureAsync(bench, command);
    }

    public static async Task<List<Figure>> MeasureAsync(Workbench bench, string command)
    {
        Console.Error.WriteLine("Serving 50 clients");
        using var server = bench.Start(command, "serve", "--urls", "http://127.0.0.1:0");
        try
        {
            using var http = new HttpClient { BaseAddress = new((await server.StandardOutput.ReadLineAsync())!) };
            return await new Crowd(
                http,
                await IdsAsync(http, "heavyzip"),
                (await IdsAsync(http, "heavysolid"))[0]
            ).MeasureAsync(server.Id);
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task<List<string>> IdsAsync(HttpClient http, string word) =>
        [
            .. JsonNode.Parse(await http.GetStringAsync($"api/books?q={word}"))!["items"]!
                .AsArray()
                .Select(book => (string)book!["id"]!),
        ];

    private static long Count(int process, string file, string name) =>
        long.Parse(
            Machine
                .Read(process, file)
                .Split('\n')
                .Single(line => line.StartsWith(name, StringComparison.Ordinal))
                .Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)[1],
            CultureInfo.InvariantCulture
        );

    private async Task<List<Figure>> MeasureAsync(int server)
    {
        var first = await AskAsync("", $"api/books/{solid}/pages/{PagesABook}");
        var before = Count(server, "io", "rchar");
        var length = (await http.GetByteArrayAsync($"api/books/{solid}/pages/{PagesABook - 1}")).Length;
        var read = (double)(Count(server, "io", "rchar") - before) / length;
        await RunAsync(seconds: 10, clients: 10);
        _answers.Clear();
        await RunAsync(seconds: 60, Clients);
        var (lists, pictures) = (
            High(kind => kind is "shelf" or "series" or "search" or "feed"),
            High(kind => kind is "page" or "solid")
        );
        var each = "shelf series search feed".Split(' ').Select(one => (int)High(kind => kind == one));
        var errors = _answers.Count(answer => !answer.IsRight);
        return
        [
            new(
                "Serving 200,000 books to 50 clients for a minute: errors",
                $"{errors} of {_answers.Count:N0} requests",
                "0",
                errors == 0
            ),
            new("… a list, at the 95th percentile", $"{lists:0} ms", "under 50 ms", lists < 50),
            new("… of those: the shelf · series · a search · an OPDS feed", $"{string.Join(" · ", each)} ms"),
            new(
                "… a page of 1 MB · storing a turn",
                $"{pictures:0} · {High(kind => kind is "turn"):0} ms",
                "a page under 30 ms",
                pictures < 30
            ),
            new(
                "… a solid RAR of 40 such pages: the last, asked first · bytes read for the next, in pages",
                $"{first:0} ms · {read:0.0}",
                "not unpacked again",
                read < 2
            ),
            new("… peak memory", $"{Count(server, "status", "VmHWM") / 1024} MB"),
        ];
    }

    private double High(Func<string, bool> isMeant) =>
        _answers
            .Where(answer => isMeant(answer.Kind))
            .Select(answer => answer.Milliseconds)
            .Order()
            .ElementAt(_answers.Count(answer => isMeant(answer.Kind)) * 95 / 100);

    /// <summary>Each keeps its own beat, whether or not its last request has been answered.</summary>
    private Task<double[]> RunAsync(int seconds, int clients) =>
        Task.WhenAll(
            from client in Enumerable.Range(0, clients)
            let random = new Random(client + seconds)
            let offset = random.NextDouble()
            from second in Enumerable.Range(0, seconds)
            let request = Choose(random)
            select Task.Delay(TimeSpan.FromSeconds(second + offset))
                .ContinueWith(_ => AskAsync(request.Kind, request.Path), TaskScheduler.Default)
                .Unwrap()
        );

    private (string Kind, string Path) Choose(Random random) =>
        random.Next(20) switch
        {
            < 3 => ("shelf", $"api/books?readable=true&page={random.Next(1, 20)}"),
            3 => ("series", $"api/series?readable=true&page={random.Next(1, 20)}"),
            < 6 => ("series", $"api/books?readable=true&series={random.Next(1, Books)}"),
            < 8 => ("search", $"api/books?readable=true&q={Searches[random.Next(Searches.Length)]}"),
            8 => ("feed", $"opds/series/{random.Next(1, Books)}"),
            < 11 => ("turn", $"api/books/{zipped[random.Next(zipped.Count)]}/progress"),
            < 13 => ("solid", $"api/books/{solid}/pages/{random.Next(PagesABook) + 1}"),
            _ => ("page", $"api/books/{zipped[random.Next(zipped.Count)]}/pages/{random.Next(PagesABook) + 1}"),
        };

    private async Task<double> AskAsync(string kind, string path)
    {
        var watch = Stopwatch.StartNew();
        using var answer = kind is "turn"
            ? await http.PutAsJsonAsync(path, new { page = 2 })
            : await http.GetAsync(path, HttpCompletionOption.ResponseHeadersRead);
        await answer.Content.CopyToAsync(Stream.Null);
        _answers.Add((kind, watch.Elapsed.TotalMilliseconds, answer.IsSuccessStatusCode));
        return watch.Elapsed.TotalMilliseconds;
    }
}
