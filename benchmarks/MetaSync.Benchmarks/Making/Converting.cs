using System.Diagnostics;
using System.Globalization;
using MetaSync.Core.Text;
using MetaSync.Testing;
using MetaSync.Testing.Books;

namespace MetaSync.Benchmarks.Making;

/// <summary>
/// The time and the memory that converting takes, as a whole process with the files in the system's cache.
/// </summary>
internal static class Converting
{
    private const int Repeats = 3;
    private const int Megabyte = 1_000_000;

    private const string ByHand = """
        for book in "$1"/*.cbr; do
            mkdir "$2/pages" && cd "$2/pages" && unrar x -inul "$book" || exit 1
            zip -qr $3 "../${book##*/}.cbz" . && cd .. && rm -r pages || exit 1
        done
        sync "$2"/*
        """;

    public static async Task<List<Figure>> MeasureAsync(string command) =>
        [
            .. await MeasureTimeAsync(command, books: 20),
            .. await MeasureTimeAsync(command, books: 1),
            await MeasureMemoryAsync(command),
        ];

    private static async Task<List<Figure>> MeasureTimeAsync(string command, int books)
    {
        Console.Error.WriteLine("Timing CBR to CBZ");
        using var bench = new Workbench();
        var page = Scan(1100);
        foreach (var number in Enumerable.Range(1, books))
        {
            Rar.Write(bench.PathOf($"Tin Harbor {number}.cbr"), Pages(page, 50 * Megabyte));
        }

        (await bench.RunAsync("scan", bench.Library)).EnsureDone();
        var folder = Path.Combine(bench.Folder, "out");
        var ours = await TimeAsync(command, "convert", bench.Library, "--to", "cbz", "--out", folder, "--yes");
        var (usual, stored) = (
            await TimeAsync("sh", "-c", ByHand, "sh", bench.Library, folder, "-6"),
            await TimeAsync("sh", "-c", ByHand, "sh", bench.Library, folder, "-0")
        );
        return
        [
            new(
                $"CBR to CBZ, {books.Of("book")} of 50 MB, against `unrar` and `zip`",
                $"{ours / usual:0.00} times, or {ours:0.0} s",
                "1.5 or less",
                ours / usual <= 1.5
            ),
            new("… against `unrar` and `zip -0`", $"{ours / stored:0.00} times", "1.5 or less", ours / stored <= 1.5),
        ];

        async Task<double> TimeAsync(string program, params string[] arguments)
        {
            List<double> times = [];
            while (times.Count < Repeats)
            {
                Directory.CreateDirectory(folder);
                await bench.RunProcessAsync("sync");
                var watch = Stopwatch.StartNew();
                (await bench.RunProcessAsync(program, arguments)).EnsureDone();
                times.Add(watch.Elapsed.TotalSeconds);
                Directory.Delete(folder, recursive: true);
            }

            return times.Order().ElementAt(Repeats / 2);
        }
    }

    /// <summary>Each format is made from the one before, so that each is both written and read.</summary>
    private static async Task<Figure> MeasureMemoryAsync(string command)
    {
        Console.Error.WriteLine("Converting 2 GB");
        using var bench = new Workbench();
        var book = Rar.Write(bench.PathOf("Heavy.cbr"), Pages(Scan(2400), 2000L * Megabyte).Reverse(), isSolid: true);
        List<double> peaks = [];
        foreach (var format in "pdf epub xps folder cbz".Split(' '))
        {
            var outcome = (
                await bench.RunProcessAsync(
                    "time",
                    "--format=%M",
                    command,
                    "convert",
                    book,
                    "--to",
                    format,
                    "--yes",
                    "--json"
                )
            ).EnsureDone();
            peaks.Add(double.Parse(outcome.ErrorLines[^1], CultureInfo.InvariantCulture) * 1024 / Megabyte);
            (Directory.Exists(book) ? path => Directory.Delete(path, recursive: true) : (Action<string>)File.Delete)(
                book
            );
            book = (string)outcome.Json()[0]["target"]!;
        }

        return new(
            "Peak memory converting 2 GB: solid CBR to PDF · to EPUB · to XPS · to a folder · to CBZ",
            $"{string.Join(" · ", peaks.Select(peak => (int)peak))} MB",
            "under 300 MB",
            peaks.Max() < 300
        );
    }

    /// <summary>A JPEG of noise, which packs no better than a real scan.</summary>
    public static byte[] Scan(int width)
    {
        using var noise = NetVips.Image.Gaussnoise(width, width * 3 / 2, sigma: 60, seed: 1);
        return noise.JpegsaveBuffer(q: 70);
    }

    private static IEnumerable<(string, byte[])> Pages(byte[] page, long bytes) =>
        Enumerable.Range(1, (int)(bytes / page.Length)).Select(number => ($"{number:0000}.jpg", page));
}
