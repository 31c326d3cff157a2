using MetaSync.Core;

namespace MetaSync.Catalog.Roots;

internal static class LibraryPaths
{
    private static readonly StringComparison Comparison = OperatingSystem.IsLinux()
        ? StringComparison.Ordinal
        : StringComparison.OrdinalIgnoreCase;

    public static string Normalize(string path) =>
        string.IsNullOrWhiteSpace(path)
            ? throw new UsageException("A folder's name is empty.")
            : Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    /// <summary>
    /// The way from a folder to a path within it, with <c>/</c>; empty for the folder itself; else null.
    /// </summary>
    public static string? Within(string folder, string path)
    {
        if (path.Equals(folder, Comparison))
        {
            return "";
        }

        var prefix = Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar;
        return path.StartsWith(prefix, Comparison)
            ? path[prefix.Length..].Replace(Path.DirectorySeparatorChar, '/')
            : null;
    }

    /// <summary>Whether a relative path is a relative folder, or lies under it.</summary>
    public static bool IsUnder(string folder, string path) =>
        folder.Length == 0
        || (
            path.StartsWith(folder, StringComparison.Ordinal)
            && (path.Length == folder.Length || path[folder.Length] == '/')
        );

    /// <summary>The path with every link in it followed, so that two ways to one folder compare equal.</summary>
    public static string Resolve(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        try
        {
            var entry = new DirectoryInfo(Path.Join(Resolve(parent), Path.GetFileName(path)));
            return entry.LinkTarget is null
                ? entry.FullName
                : Resolve(Normalize(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return path;
        }
    }

    /// <summary>
    /// A mount point with nothing mounted is an empty folder, but for a marker that some people leave there.
    /// </summary>
    public static bool IsAvailable(string root)
    {
        try
        {
            return Directory.EnumerateFileSystemEntries(root).Any(entry => Path.GetFileName(entry) is not ['.', ..]);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
