using System.Text.Json;
using System.Text.Json.Nodes;
using MetaSync.Tests.Clients.Package;
using Microsoft.Data.Sqlite;

namespace MetaSync.Tests.Promises;

/// <summary>
/// A home and a library as one version left them after the <see cref="Tour"/>, with what it printed of them.
/// The catalog is kept as SQL, so that it can be read, and laid down in any folder.
/// </summary>
internal sealed class Release(string folder)
{
    private static readonly string[] Kept =
    [
        "Comics",
        "Device",
        "Fetched",
        "Made",
        "home/providers",
        "home/state/trash",
        "home/state/catalogs",
        "home/state/credentials",
        "home/state/quota",
        "home/state/sites",
    ];

    public static IEnumerable<Release> All =>
        Directory.GetDirectories(Repository.PathOf("tests/releases")).Select(each => new Release(each));

    public string Name => Path.GetFileName(folder);

    public string[] Offered => File.ReadAllLines(Path.Combine(folder, "surface.txt"));

    public string ApiOf(string package) => File.ReadAllText(Path.Combine(folder, $"{package}.txt"));

    public Dictionary<string, string> Originals =>
        JsonSerializer.Deserialize<Dictionary<string, string>>(
            File.ReadAllText(Path.Combine(folder, "originals.json"))
        );

    public void Freeze(Workbench bench, Tour tour)
    {
        Array.ForEach(Kept, part => Copy(Path.Combine(bench.Folder, part), Path.Combine(folder, part)));
        File.Copy(Repository.PathOf("appsettings.json"), Path.Combine(folder, "home", "appsettings.json"));
        File.Copy(Repository.PathOf(SurfaceTests.Listing), Path.Combine(folder, "surface.txt"));
        Array.ForEach(PublicApiTests.Packages, package =>
            File.Copy(Repository.PathOf($"src/{package}/PublicApi.txt"), Path.Combine(folder, $"{package}.txt"))
        );
        Write("originals.json", JsonSerializer.Serialize(tour.Originals));
        Write("catalog.sql", string.Join('\n', Dump(bench)));
        Write(
            "views.jsonl",
            string.Join(
                '\n',
                tour.Printed.TakeLast(Tour.Views.Length)
                    .SelectMany(
                        view => view.Lines,
                        (view, line) => new JsonArray(view.Step, line.DeepClone()).ToJsonString()
                    )
            )
        );

        void Write(string name, string text) =>
            File.WriteAllText(
                Path.Combine(folder, name),
                text.Replace(bench.Folder, "{bench}").Replace(bench.Folder.ToLowerInvariant(), "{folded}") + "\n"
            );
    }

    public void Thaw(Workbench bench)
    {
        foreach (var part in new DirectoryInfo(folder).GetDirectories())
        {
            Copy(part.FullName, Path.Combine(bench.Folder, part.Name));
        }

        using var catalog = Open(bench);
        using var restore = new SqliteCommand(
            $"PRAGMA journal_mode = WAL; BEGIN; {Read("catalog.sql", bench)} COMMIT;",
            catalog
        );
        restore.ExecuteNonQuery();
    }

    public ILookup<string, JsonNode> Views(Workbench bench) =>
        Read("views.jsonl", bench)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line))
            .ToLookup(pair => (string)pair[0], pair => pair[1]);

    private static SqliteConnection Open(Workbench bench)
    {
        var catalog = new SqliteConnection($"Data Source={bench.Home}/catalog.db;Pooling=false;Foreign Keys=false");
        catalog.Open();
        return catalog;
    }

    private static List<string> Dump(Workbench bench)
    {
        using var catalog = Open(bench);
        var tables = Ask("SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name = 'sqlite_sequence', name");
        return
        [
            .. Ask("SELECT sql || ';' FROM sqlite_schema WHERE name NOT LIKE 'sqlite%'"),
            .. tables.SelectMany(table =>
            {
                var cells = Ask($"SELECT 'quote(\"' || name || '\")' FROM pragma_table_info('{table}')");
                var row = $"concat_ws(', ', {string.Join(", ", cells)})";
                return Ask($"SELECT 'INSERT INTO \"{table}\" VALUES (' || {row} || ');' FROM \"{table}\"")
                    .Prepend($"DELETE FROM \"{table}\";");
            }),
        ];

        List<string> Ask(string sql)
        {
            using var command = new SqliteCommand(sql, catalog);
            using var rows = command.ExecuteReader();
            return [.. rows.Cast<System.Data.IDataRecord>().Select(row => row.GetString(0))];
        }
    }

    private static void Copy(string from, string to)
    {
        var files = Directory.Exists(from) ? Directory.GetFiles(from, "*", SearchOption.AllDirectories) : [];
        foreach (var file in files.Where(file => Path.GetExtension(file) is not ".lock"))
        {
            var target = new FileInfo(Path.Combine(to, Path.GetRelativePath(from, file)));
            target.Directory.Create();
            File.Copy(file, target.FullName);
        }
    }

    private string Read(string name, Workbench bench) =>
        File.ReadAllText(Path.Combine(folder, name))
            .Replace("{bench}", bench.Folder)
            .Replace("{folded}", bench.Folder.ToLowerInvariant());
}
