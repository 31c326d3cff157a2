namespace MetaSync.Shared;

/// <summary>A lock between processes. The system frees it when its holder ends, however it ends.</summary>
internal sealed class FileLock : IDisposable
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(10);

    private readonly FileStream _file;

    private FileLock(FileStream file) => _file = file;

    /// <param name="onWait">Called once, if another holds the lock.</param>
    public static async Task<FileLock> TakeAsync(string path, CancellationToken token, Action? onWait = null)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        while (true)
        {
            try
            {
                return new(new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None));
            }
            catch (IOException error) when (IsHeldByAnother(error))
            {
                onWait?.Invoke();
                onWait = null;
                await Task.Delay(PollInterval, token);
            }
        }
    }

    public void Dispose() => _file.Dispose();

    /// <summary>EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.</summary>
    private static bool IsHeldByAnother(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}
