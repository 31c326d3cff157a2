using System.IO.Hashing;
using System.Security;
using System.Text;
using MetaSync.Core.Metadata;
using MetaSync.Core.Organizing;
using MetaSync.Formats.Images;
using MetaSync.Formats.Writing;
using NetVips;

namespace MetaSync.Formats.Making.Epub;

/// <summary>A cover for a book that has none: its title and authors, on a colour that its title decides.</summary>
internal static class PlainCover
{
    private const int Width = 1200;
    private const int Height = 1800;
    private const int Margin = 130;

    private static readonly double[] Ink = [248, 243, 230];

    private static readonly double[][] Grounds =
    [
        [38, 70, 83],
        [106, 44, 58],
        [47, 62, 110],
        [52, 88, 62],
        [120, 72, 38],
        [78, 54, 102],
    ];

    static PlainCover() => Vips.Prepare();

    public static PagePicture For(BookMetadata book)
    {
        var title = book.Text(Field.Title) ?? "";
        using var black = Image.Black(Width, Height);
        using var titled = Lettered(black, title, "serif bold", top: 330, height: title.Length < 12 ? 220 : 560);
        using var signed = Lettered(
            titled,
            string.Join(", ", book.List(Field.Writer).Take(3)),
            "serif",
            top: 1300,
            height: 80
        );
        using var ruled = signed.Mutate(image => image.DrawRect([255], (Width / 2) - 120, 1120, 240, 6, fill: true));
        var ground = Grounds[Crc32.HashToUInt32(Encoding.UTF8.GetBytes(title)) % Grounds.Length];
        using var painted = ruled.Linear(
            [.. Ink.Zip(ground, (ink, under) => (ink - under) / 255)],
            ground,
            uchar: true
        );
        using var cover = painted.Copy(interpretation: Enums.Interpretation.Srgb);
        return PagePicture.Read(PagePicture.Encode(cover, isLossless: false));
    }

    /// <summary>The text is as large as its box allows. On a machine with no fonts it is left out.</summary>
    private static Image Lettered(Image mask, string text, string font, int top, int height)
    {
        try
        {
            var shown = SecurityElement.Escape(XmlEditing.Legal(LegalNames.Cut(text, 300)));
            using var letters = Image.Text(shown, font, Width - (2 * Margin), height, Enums.Align.Centre);
            return mask.Insert(letters, (Width - letters.Width) / 2, top + ((height - letters.Height) / 2));
        }
        catch (VipsException)
        {
            return mask.Copy();
        }
    }
}
