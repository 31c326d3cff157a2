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

    /// <summary>The draft's name is the same each time, so that the next try clears up after a kill.</summary>
    /// <exception cref="IOException">It names the file and the cause.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        var draft = Path.Combine(Path.GetDirectoryName(path)!, $".metasync-{Chapter.KeyOf(path)}.part");
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using (var target = new FileStream(draft, FileMode.Create, FileAccess.Write, FileShare.None))
            {
                write(target);
                target.Flush(flushToDisk: true);
            }

            File.Move(draft, path);
            Disk.FlushFolderOf(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"{path} is not saved, since {Journal.Cause(error)}.", error);
        }
        finally
        {
            Disk.Delete(draft);
        }
    }
}
