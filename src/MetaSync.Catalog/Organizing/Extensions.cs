using MetaSync.Formats;

namespace MetaSync.Catalog.Organizing;

internal static class Extensions
{
    /// <summary>The extension that tells the truth about a file.</summary>
    public static string Of(BookFormat? format) =>
        format switch
        {
            BookFormat.Zip => ".cbz",
            BookFormat.Rar => ".cbr",
            BookFormat.SevenZip => ".cb7",
            BookFormat.Tar => ".cbt",
            BookFormat.Pdf => ".pdf",
            BookFormat.Epub => ".epub",
            BookFormat.Xps => ".xps",
            _ => "",
        };
}
