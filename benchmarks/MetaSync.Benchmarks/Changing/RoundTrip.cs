using MetaSync.Testing;

namespace MetaSync.Benchmarks.Changing;

/// <summary><c>write</c> and then <c>undo</c>, on copies of files that other programs made.</summary>
internal static class RoundTrip
{
    public static async Task<Figure> MeasureAsync(string command)
    {
        using var bench = new Workbench();
        Corpus.CopyFiles(bench.Library);
        var before = bench.Snapshot();
        await bench.RunAsync("scan", bench.Library);
        (await bench.RunAsync("edit", bench.Library, "title=Low Tide")).EnsureDone();
        await bench.RunProcessAsync(command, "write", "--yes");
        var written = bench.Snapshot().Except(before).Select(file => file.Key).ToList();
        var zips = written.FindAll(file => !file.EndsWith(".pdf", StringComparison.Ordinal));
        var sound = 0;
        foreach (var zip in zips)
        {
            sound += (await bench.RunProcessAsync("unzip", "-tq", bench.PathOf(zip))).Status == 0 ? 1 : 0;
        }

        (await bench.RunProcessAsync(command, "undo", "--yes")).EnsureDone();
        var restored = bench.Snapshot().Intersect(before).Count(file => written.Contains(file.Key));
        return new(
            "`write` then `undo` on every writable real file",
            $"{restored} of {written.Count} the same bytes; `unzip -t` passed on {sound} of {zips.Count} zips",
            "all",
            restored == written.Count && sound == zips.Count
        );
    }
}
