using MetaSync.Core.Text;
using MetaSync.Formats.Containers;

namespace MetaSync.Formats;

/// <summary>Which entries are pages, and in what order they are read.</summary>
public static class PageNames
{
    private static readonly HashSet<string> ImageExtensions = new(
        [".jpg", ".jpeg", ".jpe", ".jfif", ".png", ".gif", ".webp", ".avif", ".jxl", ".bmp", ".tif", ".tiff", ".heic"],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsPage(string name) => ImageExtensions.Contains(Path.GetExtension(name)) && !IsClutter(name);

    /// <summary>Resource forks and other hidden files, which archivers pack along with the pages.</summary>
    internal static bool IsClutter(string name) =>
        name.AsSpan(name.LastIndexOf('/') + 1) is ['.', ..]
        || $"/{name}".Contains("/__MACOSX/", StringComparison.OrdinalIgnoreCase)
        || $"/{name}".Contains("/@eaDir/", StringComparison.Ordinal);

    /// <summary>
    /// The extension is left out, so that <c>01.jpg</c> comes before <c>01-02.jpg</c> and <c>01a.jpg</c>.
    /// </summary>
    internal static List<Entry> InOrder(IEnumerable<Entry> entries) =>
        [
            .. entries
                .Where(entry => entry.Size > 0 && IsPage(entry.Name))
                .OrderBy(entry => Path.ChangeExtension(entry.Name, null), NaturalOrder.Instance)
                .ThenBy(entry => entry.Name, StringComparer.Ordinal),
        ];
}
