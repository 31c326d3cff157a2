using MetaSync.Testing;
using MetaSync.Testing.ComicVine;
using MetaSync.Testing.Libraries;
using MetaSync.Testing.Manga;
using MetaSync.Testing.Servers;

namespace MetaSync.Benchmarks;

/// <summary>
/// A messy library and a stand-in for each of its services, which stay up for a person to try the command on. The
/// quotas are the real ones, with a minute of one second, an hour of twenty and a day of five minutes.
/// </summary>
internal static class Rehearsal
{
    public static async Task StageAsync(int files)
    {
        using var bench = new Workbench(TimeProvider.System);
        _ = new MangaLibrary(bench, new(bench), files / 20, seed: 1);
        Directory.Move(bench.Library, Path.Combine(bench.Folder, "Manga"));
        bench.Use(bench.Metron);

        var comics = new SampleLibrary(bench, files - (files / 20), seed: 1, issue =>
            issue.Series.Id % 2 == 0 ? ComicTaggerTags.Of(issue) : null
        );
        var comicVine = bench.Use(new ComicVineStandIn(bench.Clock));
        comics.Catalog.ToList().ForEach(series => comicVine.Data.Copy(series));
        ReadSomeInKomga(bench);
        Damage([.. comics.Files.Where((_, index) => index % 400 == 7).Select(file => file.Path)]);
        ShortenWindows(bench, comicVine);
        await StayUpAsync(bench);
    }

    /// <summary>Tidy files, and a Metron with no quota, for profiling.</summary>
    public static async Task StageLargeAsync(int files)
    {
        using var bench = new Workbench(TimeProvider.System);
        LargeLibrary.Write(bench, files);
        (bench.Metron.Gate.Burst.Limit, bench.Metron.Gate.Daily.Limit) = (1_000_000, 1_000_000);
        await StayUpAsync(bench);
    }

    private static void ReadSomeInKomga(Workbench bench)
    {
        var komga = bench.Use(new KomgaStandIn(bench.Clock, bench.Library));
        komga.Scan();
        foreach (var (index, book) in komga.Books.Where((_, index) => index % 50 == 0).Index())
        {
            book.Finish(bench.Clock.GetUtcNow().AddDays(-1 - index));
        }
    }

    /// <summary>In turn: cut short, emptied, and replaced by the page of a download that failed.</summary>
    private static void Damage(List<string> files)
    {
        foreach (var (index, file) in files.Index())
        {
            byte[][] remains = [File.ReadAllBytes(file)[..500], [], [.. "<html>Not found</html>"u8]];
            File.WriteAllBytes(file, remains[index % remains.Length]);
        }
    }

    private static void ShortenWindows(Workbench bench, ComicVineStandIn comicVine)
    {
        var gate = bench.Metron.Gate;
        (gate.Burst.Length, gate.Daily.Length) = (TimeSpan.FromSeconds(1), TimeSpan.FromMinutes(5));
        (comicVine.Hour, comicVine.LeastInterval) = (TimeSpan.FromSeconds(20), TimeSpan.FromMilliseconds(15));
        bench.Variables["METASYNC_Sources__Metron__MinuteWindow"] = "1s";
        bench.Variables["METASYNC_Sources__Metron__DayWindow"] = "5m";
        bench.Variables["METASYNC_Sources__ComicVine__HourWindow"] = "20s";
        bench.Variables["METASYNC_Sources__ComicVine__MinInterval"] = "20ms";
    }

    private static async Task StayUpAsync(Workbench bench)
    {
        var variables = Path.Combine(bench.Folder, "variables.sh");
        await File.WriteAllLinesAsync(
            variables,
            bench.Variables.Concat(LoopbackOnly.Variables()).Select(each => $"export {each.Key}='{each.Value}'")
        );
        Console.WriteLine($"The library is in {bench.Folder}. In another shell, first run: . {variables}");
        Console.WriteLine("Enter prints what Metron has seen. The end of input removes it all.");
        while (await Console.In.ReadLineAsync() is not null)
        {
            var metron = bench.Metron;
            Console.WriteLine(
                $"{metron.Log.Count} requests in {metron.Busy.TotalSeconds:0.0} s, {metron.Count(429)} throttled, "
                    + $"{metron.Account.Reads.Count} reads, {(metron.Gate.Ban is null ? "no ban" : "banned")}"
            );
        }
    }
}
