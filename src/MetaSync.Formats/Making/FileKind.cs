namespace MetaSync.Formats.Making;

/// <summary>What some bytes are, by how they begin. A site's word for it is often wrong.</summary>
public sealed record FileKind(string Extension, string MediaType)
{
    public bool IsPicture => MediaType.StartsWith("image/", StringComparison.Ordinal);

    /// <summary>Whether a picture has been cut short, as by a broken connection.</summary>
    public static bool IsCutShort(byte[] picture)
    {
        try
        {
            return Images.PagePicture.LacksItsEnd(picture) && Images.PagePicture.Read(picture).Width == 0;
        }
        catch (BadFileException)
        {
            return true;
        }
    }

    /// <summary>Null for what is no picture and no book.</summary>
    public static FileKind? Of(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xD8, 0xFF, ..] => new(".jpg", "image/jpeg"),
            [0x89, .. var rest] when rest.StartsWith("PNG"u8) => new(".png", "image/png"),
            _ when bytes.StartsWith("GIF8"u8) => new(".gif", "image/gif"),
            [_, _, _, _, _, _, _, _, .. var rest] when rest.StartsWith("WEBP"u8) => new(".webp", "image/webp"),
            [_, _, _, _, .. var rest] when rest.StartsWith("ftypavi"u8) => new(".avif", "image/avif"),
            [0xFF, 0x0A, ..] or [0, 0, 0, 0x0C, 0x4A, 0x58, 0x4C, ..] => new(".jxl", "image/jxl"),
            [_, _, _, _, .. var rest] when rest.StartsWith("ftyphei"u8) => new(".heic", "image/heic"),
            [0x49, 0x49, 0x2A, 0, ..] or [0x4D, 0x4D, 0, 0x2A, ..] => new(".tif", "image/tiff"),
            [0x42, 0x4D, _, _, _, _, 0, 0, 0, 0, ..] => new(".bmp", "image/bmp"),
            _ when bytes.StartsWith("%PDF"u8) => new(".pdf", "application/pdf"),
            [0x50, 0x4B, 3, 4, ..] when bytes.IndexOf("application/epub+zip"u8) >= 0 => new(
                ".epub",
                "application/epub+zip"
            ),
            [0x50, 0x4B, 3, 4, ..] => new(".cbz", "application/vnd.comicbook+zip"),
            _ => null,
        };
}
