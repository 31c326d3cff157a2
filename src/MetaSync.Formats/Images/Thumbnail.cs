using NetVips;

namespace MetaSync.Formats.Images;

/// <summary>A picture, row by row, with three bytes a pixel.</summary>
public sealed record Picture(int Width, int Height, byte[] Rgb);

/// <summary>
/// A cover made small enough to keep for every book, and large enough for a terminal that shows images.
/// </summary>
public static class Thumbnail
{
    private const int Width = 300;
    private const int Height = 460;

    static Thumbnail() => Vips.Prepare();

    /// <returns>A JPEG; or null for an image that cannot be decoded.</returns>
    /// <exception cref="BadFileException">The image is past the limit.</exception>
    public static byte[]? Make(byte[] image)
    {
        try
        {
            using var whole = Image.NewFromBuffer(image, access: Enums.Access.Sequential);
            GreyImage.CheckSize(whole.Width, whole.Height);
            using var small = Image.ThumbnailBuffer(image, Width, height: Height, size: Enums.Size.Down);
            using var colour = small.Colourspace(Enums.Interpretation.Srgb);
            return colour.JpegsaveBuffer(q: 85, background: [255]);
        }
        catch (VipsException)
        {
            return null;
        }
    }

    /// <summary>Null for bytes that are no thumbnail, as after a power cut.</summary>
    public static Picture? Decode(byte[] thumbnail)
    {
        try
        {
            using var image = Image.NewFromBuffer(thumbnail);
            return image.Bands == 3 ? new(image.Width, image.Height, image.WriteToMemory<byte>()) : null;
        }
        catch (VipsException)
        {
            return null;
        }
    }
}
