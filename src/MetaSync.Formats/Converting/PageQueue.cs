namespace MetaSync.Formats.Converting;

/// <summary>Passes pages on in order. Those that come before their turn wait on disk.</summary>
internal sealed class PageQueue(Action<byte[]> pass) : IDisposable
{
    private readonly Dictionary<int, (long Offset, int Length)> _waiting = [];
    private FileStream? _file;
    private int _next;

    public void Add(int place, byte[] page)
    {
        if (place != _next)
        {
            _file ??= Scratch();
            _waiting[place] = (_file.Seek(0, SeekOrigin.End), page.Length);
            _file.Write(page);
            return;
        }

        pass(page);
        while (_waiting.Remove(++_next, out var held))
        {
            var bytes = GC.AllocateUninitializedArray<byte>(held.Length);
            _file!.Position = held.Offset;
            _file.ReadExactly(bytes);
            pass(bytes);
        }
    }

    public void Dispose() => _file?.Dispose();

    /// <summary>It loses its name at once, so that not even a kill leaves it behind.</summary>
    private static FileStream Scratch()
    {
        var file = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(file.Name);
        return file;
    }
}
