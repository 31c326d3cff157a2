using MetaSync.Testing;

namespace MetaSync.Benchmarks.Changing;

/// <summary>A full disk and a read-only folder, in Linux namespaces, as a user with no privilege.</summary>
internal static class BadDisks
{
    /// <summary>
    /// The library and the home lie on a small disk of their own, and what is left of them is copied out.
    /// </summary>
    private const string Script = """
        set -e
        folder=$1 free=$2 mode=$3 copy=$(mktemp -d)
        shift 3
        mv "$folder"/* "$copy"
        mount -t tmpfs -o size=64m disk "$folder"
        mv "$copy"/* "$folder"
        head -c "$free" /dev/zero > "$folder/spare"
        cat /dev/zero > "$folder/filler" 2> /dev/null || rm "$folder/spare"
        [ ! -d "$folder/Comics/New" ] || chmod "$mode" "$folder/Comics/New"
        unshare --user --map-user=1000 --map-group=1000 "$@" || status=$?
        rm "$folder/filler"
        [ ! -d "$folder/Comics/New" ] || chmod 755 "$folder/Comics/New"
        mv "$folder"/* "$copy"
        umount "$folder"
        mv "$copy"/* "$folder"
        rmdir "$copy"
        exit "${status:-0}"
        """;

    public static async Task<List<Figure>> MeasureAsync(string command) =>
        [
            await MeasureAsync(command, "a full disk", "755", [0, 60_000, 200_000, 700_000, 1_500_000, 2_500_000]),
            await MeasureAsync(command, "a read-only folder", "555", [40_000_000]),
        ];

    /// <param name="mode">That of the library's folder <c>New</c>, if it has one.</param>
    public static Task<Outcome> RunAsync(Workbench bench, int freeBytes, string mode, string[] command) =>
        bench.RunProcessAsync(
            "unshare",
            ["--map-root-user", "--mount", "sh", "-c", Script, "sh", bench.Folder, $"{freeBytes}", mode, .. command]
        );

    private static async Task<Figure> MeasureAsync(string command, string trouble, string mode, int[] freeBytes)
    {
        Console.Error.WriteLine($"Trying {trouble}");
        using var bench = new Workbench(TimeProvider.System);
        var (random, runs, refused, harm, recovered) = (new Random(2), 0, 0, 0, 0);
        foreach (var (verb, free) in Trial.Verbs.SelectMany(_ => freeBytes, (verb, free) => (verb, free)))
        {
            var trial = new Trial(bench, verb);
            await trial.PrepareAsync(random);
            var outcome = await RunAsync(bench, free, mode, [command, .. trial.Command]);
            Console.Error.WriteLine(
                $"{verb} with {free} bytes free: {outcome.Status} {outcome.ErrorLines.FirstOrDefault()}"
            );
            (runs, refused, harm) = (runs + 1, refused + (outcome.Status == 0 ? 0 : 1), harm + trial.CountHarm());
            recovered += await trial.RecoversAsync() ? 1 : 0;
        }

        return new(
            $"Files damaged or lost with {trouble}",
            $"{harm} in {runs} runs; {refused} met it, and the next run finished after {recovered}",
            "0",
            harm == 0 && recovered == runs
        );
    }
}
