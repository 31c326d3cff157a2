using MetaSync.Formats.Images;
using MetaSync.Formats.Making;

namespace MetaSync.Catalog.Converting;

/// <param name="OutFolder">Where the new books go; null for beside their originals.</param>
/// <param name="RemoveOriginal">Whether an original goes to the trash, once the new book's pages are checked.</param>
public sealed record ConvertOptions(MadeFormat To, string? OutFolder = null, bool RemoveOriginal = false)
{
    public static IReadOnlyList<MadeFormat> Formats { get; } =
    [
        MadeFormat.Cbz,
        MadeFormat.Pdf,
        MadeFormat.Epub,
        MadeFormat.Xps,
        MadeFormat.Folder,
        MadeFormat.Azw3,
        MadeFormat.Mobi,
    ];

    /// <summary>Null to go by the book, and then by its library's kind.</summary>
    public bool? IsRightToLeft { get; init; }

    public PageFit? Fit { get; init; }
}
