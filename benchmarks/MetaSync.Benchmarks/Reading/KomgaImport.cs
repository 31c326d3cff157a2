using System.Data;
using System.Diagnostics;
using MetaSync.Testing;
using MetaSync.Testing.Servers;
using Microsoft.Data.Sqlite;

namespace MetaSync.Benchmarks.Reading;

/// <summary>The installed tool imports 10,000 reads from a stand-in that has the library under another path.</summary>
internal static class KomgaImport
{
    private const int Reads = 10_000;

    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        Console.Error.WriteLine("Importing reads from Komga");
        using var bench = new Workbench(TimeProvider.System);
        var komga = bench.Use(new KomgaStandIn(bench.Clock, bench.Library));
        foreach (var index in Enumerable.Range(0, Reads))
        {
            bench.Comic($"Run {index / 25:000}x/Run {index / 25:000}x {(index % 25) + 1:000}.cbz");
        }

        (await bench.RunAsync("scan", bench.Library)).EnsureDone();
        komga.Scan();
        var (random, began) = (new Random(1), new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero));
        komga.Books.ForEach(book => book.Finish(began.AddSeconds(random.Next(5 * 365 * 86_400))));

        var first = await ImportAsync();
        var stored = Rows(bench);
        var second = await ImportAsync();
        stored.SymmetricExceptWith(Rows(bench));

        var paths = (await bench.RunAsync("ls", "--json"))
            .Json()
            .ToDictionary(book => (string)book["id"]!, book => (string)book["path"]!);
        var dates = komga.Books.ToDictionary(book => bench.PathOf(book.Path), book => book.At);
        var right = (await bench.RunAsync("reads", "--json"))
            .Json()
            .Count(read => dates[paths[(string)read["book"]!]] == (DateTimeOffset)read["readAt"]!);
        return
        [
            new(
                "Reads imported from Komga, of 10,000",
                $"{first.Reads:N0}, of which {right:N0} with the right book and date",
                "10,000, in list pages",
                (first.Reads, right) == (Reads, Reads)
            ),
            new(
                "… a second import",
                $"{second.Reads} reads, {stored.Count} changed rows",
                "changes nothing",
                second.Reads + stored.Count == 0
            ),
            new(
                "… requests, and time, of the first · the second",
                $"{first.Requests}, {first.Seconds:0.0} s · {second.Requests}, {second.Seconds:0.0} s"
            ),
        ];

        async Task<(int Reads, int Requests, double Seconds)> ImportAsync()
        {
            komga.Log.Clear();
            var watch = Stopwatch.StartNew();
            var outcome = (await bench.RunProcessAsync(command, "reads", "import", "komga", "--json")).EnsureDone();
            return ((int)outcome.Json()[0]["reads"]!, komga.Log.Count, watch.Elapsed.TotalSeconds);
        }
    }

    /// <summary>Every row of the catalog, but for the one that holds the time of the import.</summary>
    private static HashSet<string> Rows(Workbench bench)
    {
        using var connection = new SqliteConnection($"Data Source={Path.Combine(bench.Home, "catalog.db")}");
        connection.Open();
        return
        [
            .. Query("SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'Trackers'")
                .SelectMany(table => Query($"SELECT '{table}', * FROM \"{table}\"")),
        ];

        List<string> Query(string sql)
        {
            using var select = new SqliteCommand(sql, connection);
            using var rows = select.ExecuteReader();
            return
            [
                .. rows.Cast<IDataRecord>()
                    .Select(row => string.Join('|', Enumerable.Range(0, row.FieldCount).Select(row.GetValue))),
            ];
        }
    }
}
