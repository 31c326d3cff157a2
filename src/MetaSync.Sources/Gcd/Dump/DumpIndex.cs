using MetaSync.Core.Sources;
using MetaSync.Shared;
using Microsoft.Data.Sqlite;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>
/// Keeps our index of a dump in a folder of the cache. An index gets its name only once it is whole, and is built
/// under a lock, so that a kill leaves none half made and two processes build one between them.
/// </summary>
internal sealed class DumpIndex(string folder, Action<string> say)
{
    private const string Prefix = "dump-index-";
    private const int Damaged = 11;
    private const int NoDatabase = 26;

    public static bool IsDamage(SqliteException error) => error.SqliteErrorCode is Damaged or NoDatabase;

    public async Task<DumpTables> OpenAsync(DumpFile dump, CancellationToken token)
    {
        dump.EnsureSqlite();
        if (TryOpen(dump) is { } ready)
        {
            return ready;
        }

        try
        {
            using var turn = await FileLock.TakeAsync(Path.Combine(folder, "dump.lock"), token, () =>
                say("Waiting for another process, which is indexing GCD's dump.")
            );
            return TryOpen(dump) ?? await Task.Run(() => Build(dump, token), token);
        }
        catch (SqliteException error) when (IsDamage(error))
        {
            throw dump.Refusal("it is damaged or cut short", DumpFile.HowToGet, error);
        }
        catch (Exception error) when (error is SqliteException or IOException or UnauthorizedAccessException)
        {
            token.ThrowIfCancellationRequested();
            throw new SourceException(
                SourceTrouble.Failed,
                $"GCD's dump cannot be indexed in {folder} ({error.Message.TrimEnd('.')}).",
                error
            );
        }
    }

    /// <summary>Has the index built anew at its next use.</summary>
    public void Discard(DumpFile dump) => Delete(PathOf(dump));

    private string PathOf(DumpFile dump) =>
        Path.Combine(folder, $"{Prefix}{IndexBuilder.Version}-{dump.Size}-{dump.Modified.UtcTicks}.db");

    /// <summary>Null where there is no index, or one that cannot be read.</summary>
    private DumpTables? TryOpen(DumpFile dump)
    {
        try
        {
            return File.Exists(PathOf(dump)) ? DumpTables.Open(PathOf(dump), dump) : null;
        }
        catch (SqliteException)
        {
            return null;
        }
    }

    private DumpTables Build(DumpFile dump, CancellationToken token)
    {
        var draft = Path.Combine(folder, $"{Prefix}draft");
        try
        {
            File.Delete(draft);
            using (var sql = new Sql(draft, SqliteOpenMode.ReadWriteCreate, dump))
            {
                var layout = new DumpLayout(sql);
                if (layout.Lack is { } lack)
                {
                    throw dump.Refusal($"its layout is not that of a GCD dump (it has no {lack})", DumpFile.HowToGet);
                }

                say($"Indexing GCD's dump {dump.Path}. This is done once for each dump, and can take minutes.");
                Array.ForEach(Directory.GetFiles(folder, $"{Prefix}*.db"), Delete);
                new IndexBuilder(sql, layout, dump).Build(token);
            }

            token.ThrowIfCancellationRequested();
            File.Move(draft, PathOf(dump), overwrite: true);
            return DumpTables.Open(PathOf(dump), dump);
        }
        finally
        {
            Delete(draft);
        }
    }

    private static void Delete(string index)
    {
        try
        {
            File.Delete(index);
        }
        catch (IOException)
        {
            // Windows keeps a file that another process has open. The next build tries again.
        }
    }
}
