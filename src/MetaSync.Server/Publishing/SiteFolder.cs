using System.Runtime.ExceptionServices;
using MetaSync.Shared;

namespace MetaSync.Server.Publishing;

/// <summary>Writes a site's files, each whole, and only where its bytes change.</summary>
internal sealed class SiteFolder(string folder)
{
    private ExceptionDispatchInfo? _failure;

    /// <returns>The name.</returns>
    public string Put(string name, byte[] content)
    {
        var path = Path.Combine(folder, name);
        try
        {
            if (WholeFile.Read(path)?.AsSpan().SequenceEqual(content) is not true)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllBytes($"{path}.part", content);
                File.Move($"{path}.part", path, overwrite: true);
            }

            return name;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            _failure = ExceptionDispatchInfo.Capture(error);
            throw;
        }
    }

    /// <summary>Pages are written while their book is being read, so a full disk arrives as the book's fault.</summary>
    public void ThrowIfUnwritable() => _failure?.Throw();
}
