using System.Text;
using MetaSync.Catalog.Storage;
using MetaSync.Formats;
using MetaSync.Formats.Writing;

namespace MetaSync.Catalog.Changes;

/// <summary>
/// The only code that changes a user's file. A result is put together in a hidden draft beside its place, checked
/// and flushed; then its hash is stored; and only then does one rename put it there.
/// </summary>
/// <param name="announce">Stores a change as ready, and returns once that is on disk.</param>
internal sealed class FileChanger(Action<Change> announce, Applying applying)
{
    /// <summary>The expected result of a write that leaves nothing, and so deletes its file.</summary>
    public const string Nothing = "nothing";

    public const string ChangedSince = "it has changed since";

    public static bool IsHash(string? expected) => expected is { Length: 32 } && expected.All(char.IsAsciiHexDigit);

    /// <summary>Whether the file at a change's target is that change's result.</summary>
    public static bool IsInPlace(Change change) =>
        change.Expected
        == (IsHash(change.Expected) || change.Expected is Nothing ? HashOf(change.Target) : Disk.Stamp(change.Target));

    public static string HashOf(string path)
    {
        if (Directory.Exists(path))
        {
            var listing = Disk.FilesIn(path).Select(file => $"{file} {HashOf(Path.Combine(path, file))}");
            return Splice.Hash(new MemoryStream(Encoding.UTF8.GetBytes(string.Join('\n', listing))));
        }

        if (!File.Exists(path))
        {
            return Nothing;
        }

        using var file = Open(path);
        return Splice.Hash(file);
    }

    public void Apply(Step step)
    {
        var change = step.Change;
        try
        {
            CheckUnchanged(step);
            step.Guard?.Invoke();
            if (step.Hash is { } hash && HashOf(change.Path) != hash)
            {
                throw new BadFileException(ChangedSince);
            }

            (
                change.Kind switch
                {
                    ChangeKind.Write => Rewrite,
                    ChangeKind.Create => Create,
                    ChangeKind.Move or ChangeKind.Remove => Move,
                    _ => (Action<Step>)(_ => { }),
                }
            )(step);
        }
        finally
        {
            Disk.Delete(change.Draft);
        }
    }

    private void Rewrite(Step step)
    {
        var (change, splice) = (step.Change, step.Splice!());
        if (Disk.IsReadOnly(change.Path))
        {
            throw new BadFileException("it is read-only");
        }

        var exists = File.Exists(change.Path);
        using (var old = exists ? Open(change.Path) : Stream.Null)
        {
            change.Restore = splice.Reverse(old);
            change.OldTime = exists ? File.GetLastWriteTimeUtc(change.Path).Ticks : null;
            change.Expected = splice.Pieces.Count == 0 ? Nothing : Draft(step, draft => splice.Apply(old, draft));
        }

        announce(change);
        CheckUnchanged(step);
        if (change.Expected is Nothing)
        {
            File.Delete(change.Path);
        }
        else
        {
            Disk.Replace(change.Draft, change.Path);
        }

        Disk.FlushFolderOf(change.Path);
    }

    private void Create(Step step)
    {
        var change = step.Change;
        MakeRoom(change);
        if (step.Fill is { } fill)
        {
            fill(Directory.CreateDirectory(change.Draft).FullName, applying);
            step.Check?.Invoke(change.Draft);
            change.Expected = HashOf(change.Draft);
        }
        else
        {
            change.Expected = Draft(step, draft =>
            {
                step.Produce!(draft, applying);
                return Splice.Hash(draft);
            });
        }

        announce(change);
        Directory.Move(change.Draft, change.Target);
        Disk.FlushFolderOf(change.Target);
    }

    private void Move(Step step)
    {
        var change = step.Change;
        MakeRoom(change);
        if (Disk.IsOneVolume(change.Path, Path.GetDirectoryName(change.Target)!))
        {
            change.Expected = Disk.Stamp(change.Path);
            announce(change);

            // Unlike File.Move, this never falls back on a copy under the final name.
            Directory.Move(change.Path, change.Target);
            return;
        }

        Create(
            step with
            {
                Produce = Copying(change.Path),
                Fill = Directory.Exists(change.Path) ? CopyingFolder(change.Path) : null,
                Time = File.GetLastWriteTimeUtc(change.Path).Ticks,
                Check = SameAs(change.Path),
            }
        );
        try
        {
            Disk.Delete(change.Path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && File.Exists(change.Target))
        {
            File.Delete(change.Target);
            throw;
        }
    }

    public static Action<Stream, Applying> Copying(string path) =>
        (target, _) =>
        {
            using var source = Open(path);
            source.CopyTo(target, 1 << 20);
        };

    public static Action<string> SameAs(string path) =>
        draft =>
        {
            if (HashOf(draft) != HashOf(path))
            {
                throw new BadFileException("its copy came out different");
            }
        };

    private static Action<string, Applying> CopyingFolder(string folder) =>
        (draft, applying) =>
        {
            foreach (var file in Disk.FilesIn(folder))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(draft, file))!);
                using var copy = File.Create(Path.Combine(draft, file));
                Copying(Path.Combine(folder, file))(copy, applying);
                copy.Flush(flushToDisk: true);
            }
        };

    private static string Draft(Step step, Func<Stream, string> write)
    {
        var change = step.Change;
        using var draft = new FileStream(
            change.Draft,
            FileMode.CreateNew,
            FileAccess.ReadWrite,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0
        );
        Disk.CopyAccess(change.Path, change.Draft);
        var hash = write(draft);

        // The pages are checked while the disk catches up.
        var flushing = Task.Run(() => draft.Flush(flushToDisk: true));
        try
        {
            step.Check?.Invoke(change.Draft);
        }
        finally
        {
            flushing.GetAwaiter().GetResult();
        }

        if (step.Time is { } ticks)
        {
            File.SetLastWriteTimeUtc(draft.SafeFileHandle, new(ticks, DateTimeKind.Utc));
        }

        return hash;
    }

    /// <summary>Where case is ignored, a file that only changes its case seems to be in its own way.</summary>
    private static void MakeRoom(Change change)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(change.Target)!);
        var isOwnName =
            change.Path.Equals(change.Target, StringComparison.OrdinalIgnoreCase)
            && !folder.EnumerateFileSystemInfos().Any(entry => entry.Name == Path.GetFileName(change.Target));
        if (Path.Exists(change.Target) && !isOwnName)
        {
            throw new BadFileException($"{change.Target} is in the way");
        }
    }

    private static void CheckUnchanged(Step step)
    {
        if (step.Stamp is { } stamp && Disk.Stamp(step.Change.Path) is var now && (now ?? Nothing) != stamp)
        {
            throw new BadFileException(now is null ? "it is no longer there" : ChangedSince);
        }
    }

    private static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
}
