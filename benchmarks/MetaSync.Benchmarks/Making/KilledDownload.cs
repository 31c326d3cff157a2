using System.Diagnostics;
using System.IO.Compression;
using MetaSync.Testing;
using MetaSync.Testing.Books;

namespace MetaSync.Benchmarks.Making;

/// <summary>A long story is saved by the installed tool, which is killed on the way.</summary>
internal static class KilledDownload
{
    private const int Chapters = 2000;

    /// <summary>After so many chapters have been asked for. The last comes while the book is being written.</summary>
    private static readonly int[] Kills = [1, 400, 1000, 1700, Chapters];

    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        Console.Error.WriteLine("Killing a download");
        using var bench = new Workbench(TimeProvider.System);
        var (site, random) = (bench.NewSite().Story(Chapters), new Random(5));
        var filler = string.Concat(
            Enumerable
                .Range(1, 100)
                .Select(line => $"<p>The tide rose over the quay, and ferry {line} did not come.</p>")
        );
        Enumerable
            .Range(1, Chapters)
            .ToList()
            .ForEach(number => site.Page($"/story/{number}", $"<div id=text><p>Part {number}.</p>{filler}</div>"));
        bench.Provide("tales.json", site.StoryProvider());
        string[] get = ["get", site.Url("/story"), "--out", bench.Library];
        var (watch, halves, killed) = (Stopwatch.StartNew(), 0, 0);
        foreach (var chapter in Kills)
        {
            var reached = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            site.Spoil = call =>
            {
                _ = call.Path == $"/story/{chapter}" && reached.TrySetResult();
                return null;
            };
            using var process = bench.Start(command, get);
            await reached.Task;
            await Task.Delay(chapter == Chapters ? 600 : random.Next(30));
            killed += process.HasExited ? 0 : 1;
            process.Kill();
            await process.WaitForExitAsync();
            halves += Directory.GetFiles(bench.Library, "*.epub").Length;
        }

        (await bench.RunProcessAsync(command, get)).EnsureDone();
        var seconds = watch.Elapsed.TotalSeconds;
        var book = Directory.GetFiles(bench.Library).Single();
        var (whole, again) = (ChaptersInPlace(book), site.Asked.Count - site.Asked.Distinct().Count());
        var verdict = await Checkers.ComplaintsAsync(book) is "" ? "passes" : "fails";
        return
        [
            new(
                $"A story of 2,000 chapters, killed {killed} times: chapters in their places · "
                    + "unfinished books left · pages asked for again",
                $"{whole:N0} · {halves} · {again}, in {seconds:0} s; epubcheck {verdict}",
                "2,000 · 0",
                whole == Chapters && halves == 0 && killed == Kills.Length && verdict is "passes"
            ),
        ];
    }

    private static int ChaptersInPlace(string book)
    {
        using var zip = ZipFile.OpenRead(book);
        return zip
            .Entries.Where(entry => entry.Name.StartsWith("chapter-", StringComparison.Ordinal))
            .Select(entry => new StreamReader(entry.Open()).ReadToEnd())
            .Where((text, index) => text.Contains($"Part {index + 1}.") && text.Contains("ferry 100 "))
            .Count();
    }
}
