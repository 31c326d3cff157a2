using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using MetaSync.Shared;

namespace MetaSync.Sites;

/// <summary>A value in a JSON file that only its owner can read, and that any process may change.</summary>
internal sealed class StateFile<T>(string path)
    where T : new()
{
    public static StateFile<T> In(string folder, string key) =>
        new(
            Path.Combine(
                folder,
                $"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key)), 0, 12)}.json"
            )
        );

    /// <summary>A new value where there is no file, or a power cut has left it empty.</summary>
    public T Read() => (WholeFile.Read(path) is [_, ..] json ? Parse(json) : default) ?? new();

    public void Write(T value) =>
        WholeFile.Write(path, JsonSerializer.SerializeToUtf8Bytes(value, JsonSerializerOptions.Web));

    public void Delete()
    {
        if (File.Exists(path))
        {
            File.Delete(path);
        }
    }

    public async Task ChangeAsync(Action<T> change)
    {
        using var turn = await FileLock.TakeAsync($"{path}.lock", CancellationToken.None);
        var value = Read();
        change(value);
        Write(value);
    }

    private T? Parse(byte[] json)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json, JsonSerializerOptions.Web);
        }
        catch (JsonException error)
        {
            throw Trouble.Failed($"{path}: it is damaged (line {error.LineNumber + 1}). Mend it, or delete it.", error);
        }
    }
}
