using System.Text;
using MetaSync.Testing;
using Microsoft.Data.Sqlite;

namespace MetaSync.Benchmarks.Faults;

/// <summary>What must hold of a bench's files after any mishap.</summary>
internal static class Inspection
{
    public static bool IsCatalogSound(Workbench bench)
    {
        using var connection = new SqliteConnection($"Data Source={bench.Home}/catalog.db;Pooling=false");
        using var integrity = new SqliteCommand("PRAGMA integrity_check", connection);
        using var keys = new SqliteCommand("PRAGMA foreign_key_check", connection);
        connection.Open();
        return integrity.ExecuteScalar() is "ok" && keys.ExecuteScalar() is null;
    }

    /// <summary>The files that hold any of some secrets, but for those in the folder that is meant for them.</summary>
    public static List<string> Leaks(Workbench bench, params string[] secrets) =>
        [
            .. new DirectoryInfo(bench.Folder)
                .EnumerateFiles("*", SearchOption.AllDirectories)
                .Where(file =>
                    file.Length > 0 && file.DirectoryName != Path.Combine(bench.Home, "state", "credentials")
                )
                .Select(file => file.FullName)
                .Where(file => secrets.Any(Encoding.Latin1.GetString(File.ReadAllBytes(file)).Contains)),
        ];
}
