using MetaSync.Catalog.Changes;
using MetaSync.Core.Organizing;
using MetaSync.Formats.Making.Stories;

namespace MetaSync.Catalog.Downloading;

/// <summary>Writes a book that is made of nothing in the library. It gets its name only once it is whole.</summary>
public static class NewFile
{
    private const int LongestName = 200;

    /// <summary>A name for a file, made of a title.</summary>
    public static string Name(string title) =>
        LegalNames.Cut(LegalNames.Name(title), LongestName).TrimEnd() is [_, ..] legal ? legal : "Untitled";

    /// <exception cref="IOException">It names the file and the cause.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            using var draft = Begin(path);
            write(draft);
            Finish(draft, path, check: null);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw NotSaved(path, error);
        }
        finally
        {
            Disk.Delete(DraftOf(path));
        }
    }

    /// <param name="check">Gets the path of the whole draft, and throws to refuse it.</param>
    /// <exception cref="IOException">It names the file and the cause.</exception>
    internal static async Task WriteAsync(string path, Func<Stream, Task> write, Action<string> check)
    {
        try
        {
            await using var draft = Begin(path);
            await write(draft);
            Finish(draft, path, check);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw NotSaved(path, error);
        }
        finally
        {
            Disk.Delete(DraftOf(path));
        }
    }

    /// <summary>The name is the same each time, so that the next try clears up after a kill.</summary>
    private static string DraftOf(string path) =>
        Path.Combine(Path.GetDirectoryName(path)!, $".metasync-{Chapter.KeyOf(path)}.part");

    private static FileStream Begin(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return new(DraftOf(path), FileMode.Create, FileAccess.Write, FileShare.None);
    }

    private static void Finish(FileStream draft, string path, Action<string>? check)
    {
        draft.Flush(flushToDisk: true);
        draft.Dispose();
        check?.Invoke(DraftOf(path));
        File.Move(DraftOf(path), path);
        Disk.FlushFolderOf(path);
    }

    private static IOException NotSaved(string path, Exception error) =>
        new($"{path} is not saved, since {Journal.Cause(error)}.", error);
}
