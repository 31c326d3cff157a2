using MetaSync.Core.Sources;
using Microsoft.Data.Sqlite;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>
/// The dump at a path, for one caller at a time. It is opened at its first use, and again if the file is replaced.
/// </summary>
internal sealed class OpenDump(string path, DumpIndex index) : IDisposable
{
    private readonly SemaphoreSlim _turn = new(1);
    private DumpTables? _tables;

    public async Task<T> ReadAsync<T>(Func<DumpTables, T> read, CancellationToken token)
    {
        await _turn.WaitAsync(token);
        try
        {
            var file = DumpFile.At(path);
            if (_tables?.File != file)
            {
                Close();
                _tables = await index.OpenAsync(file, token);
            }

            return Read(_tables, read);
        }
        finally
        {
            _turn.Release();
        }
    }

    public void Dispose()
    {
        Close();
        _turn.Dispose();
    }

    /// <summary>SQLite does not say which file is damaged. If it is the dump, indexing it again will.</summary>
    private T Read<T>(DumpTables tables, Func<DumpTables, T> read)
    {
        try
        {
            return read(tables);
        }
        catch (SqliteException error)
        {
            Close();
            if (DumpIndex.IsDamage(error))
            {
                index.Discard(tables.File);
            }

            throw new SourceException(
                SourceTrouble.Unavailable,
                $"GCD's dump {path} or its index cannot be read ({error.Message.TrimEnd('.')}).",
                error
            );
        }
    }

    private void Close()
    {
        _tables?.Dispose();
        _tables = null;
    }
}
