using Mono.Unix.Native;

namespace MetaSync.Catalog.Changes;

/// <summary>What .NET does not tell of a file, or do for one.</summary>
internal static class Disk
{
    private const UnixFileMode AnyWrite = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    /// <summary>A file's size and time; a word for a folder; null for nothing.</summary>
    public static string? Stamp(string path) =>
        new FileInfo(path) switch
        {
            { Exists: true } file => $"{file.Length}/{file.LastWriteTimeUtc.Ticks}",
            _ => Directory.Exists(path) ? "folder" : null,
        };

    public static bool IsSameSize(string stamp, string other) => stamp.Split('/')[0] == other.Split('/')[0];

    /// <summary>The files at any depth, relative to the folder and in a fixed order.</summary>
    public static IEnumerable<string> FilesIn(string folder) =>
        Directory
            .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder, file))
            .Order(StringComparer.Ordinal);

    /// <summary>The folders that would have to be made for a file.</summary>
    public static IEnumerable<string> MissingAbove(string path) =>
        Path.GetDirectoryName(path) is { } folder && !Path.Exists(folder) ? [folder, .. MissingAbove(folder)] : [];

    public static bool IsEmptyFolder(string path) =>
        Directory.Exists(path) && !Directory.EnumerateFileSystemEntries(path).Any();

    /// <summary>A file, or a folder with all that it holds, if it is there.</summary>
    public static void Delete(string path)
    {
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }
        else if (File.Exists(path))
        {
            File.Delete(path);
        }
    }

    /// <summary>A file that nobody may write is left alone even by root, who could.</summary>
    public static bool IsReadOnly(string path) =>
        File.Exists(path)
        && (
            OperatingSystem.IsWindows()
                ? new FileInfo(path).IsReadOnly
                : (File.GetUnixFileMode(path) & AnyWrite) == 0 || Syscall.access(path, AccessModes.W_OK) != 0
        );

    public static bool HasOtherLinks(string path) =>
        !OperatingSystem.IsWindows()
        && File.Exists(path)
        && Syscall.stat(path, out var status) == 0
        && status.st_nlink > 1;

    /// <summary>Whether a rename can take a file to a folder.</summary>
    public static bool IsOneVolume(string path, string folder) =>
        OperatingSystem.IsWindows()
            ? string.Equals(Path.GetPathRoot(path), Path.GetPathRoot(folder), StringComparison.OrdinalIgnoreCase)
            : Syscall.stat(Path.GetDirectoryName(path)!, out var from) == 0
                && Syscall.stat(folder, out var to) == 0
                && from.st_dev == to.st_dev;

    /// <summary>Gives a draft the group, the owner where we may, and the mode of the file that it stands for.</summary>
    public static void CopyAccess(string from, string draft)
    {
        if (OperatingSystem.IsWindows() || !File.Exists(from) || Syscall.stat(from, out var status) != 0)
        {
            return;
        }

        if (Syscall.chown(draft, (int)status.st_uid, (int)status.st_gid) != 0)
        {
            _ = Syscall.chown(draft, owner: -1, (int)status.st_gid);
        }

        // Some shares have no modes, and refuse.
        _ = Syscall.chmod(draft, status.st_mode & FilePermissions.ALLPERMS);
    }

    /// <summary>In one step. On Windows the file's access list and its alternate streams stay.</summary>
    public static void Replace(string draft, string path)
    {
        if (OperatingSystem.IsWindows() && File.Exists(path))
        {
            File.Replace(draft, path, destinationBackupFileName: null, ignoreMetadataErrors: true);
        }
        else
        {
            File.Move(draft, path, overwrite: true);
        }
    }

    /// <summary>Makes a rename outlast a power cut, where the file system allows it.</summary>
    public static void FlushFolderOf(string path)
    {
        if (
            !OperatingSystem.IsWindows()
            && Syscall.open(Path.GetDirectoryName(path)!, OpenFlags.O_RDONLY) is >= 0 and var folder
        )
        {
            _ = Syscall.fsync(folder);
            _ = Syscall.close(folder);
        }
    }

    /// <summary>Removes the folders above a path that are empty, up to but without the nearest boundary.</summary>
    public static void Prune(string path, IReadOnlyList<string> boundaries)
    {
        for (var folder = Path.GetDirectoryName(path)!; IsInside(folder); folder = Path.GetDirectoryName(folder)!)
        {
            try
            {
                if (new DirectoryInfo(folder).LinkTarget is not null)
                {
                    return;
                }

                Directory.Delete(folder);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                return;
            }
        }

        bool IsInside(string folder) =>
            !boundaries.Contains(folder)
            && boundaries.Any(boundary => Roots.LibraryPaths.Within(boundary, folder) is not null);
    }
}
