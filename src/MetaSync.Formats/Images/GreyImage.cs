using MetaSync.Core;
using NetVips;

namespace MetaSync.Formats.Images;

/// <summary>A rectangle of grey pixels, which may be part of a larger picture.</summary>
internal readonly record struct GreyImage(ReadOnlyMemory<byte> Pixels, int Stride, int Width, int Height)
{
    /// <summary>A larger picture is shrunk first, to bound the memory. Its hash may then be a bit or two off.</summary>
    private const double MostPixelsHeld = 40e6;

    static GreyImage() => Vips.Prepare();

    public ReadOnlySpan<byte> Row(int y) => Pixels.Span.Slice(y * Stride, Width);

    public GreyImage Crop(int left, int top, int width, int height) =>
        new(Pixels[((top * Stride) + left)..], Stride, width, height);

    /// <summary>As Pillow sees it: no rotation, no colour profile, no alpha. Null if it cannot be decoded.</summary>
    public static GreyImage? Decode(byte[] file)
    {
        try
        {
            using var stored = Image.NewFromBuffer(file, access: Enums.Access.Sequential);
            CheckSize(stored.Width, stored.Height);
            var shrink = Math.Ceiling(Math.Sqrt((double)stored.Width * stored.Height / MostPixelsHeld));
            using var held = shrink > 1 ? stored.Shrink(shrink, shrink) : stored.Copy();
            using var image = held.Interpretation is Enums.Interpretation.Srgb or Enums.Interpretation.Bw
                ? held.Cast(Enums.BandFormat.Uchar)
                : held.Colourspace(Enums.Interpretation.Srgb);
            return new(ToGrey(image.WriteToMemory<byte>(), image.Bands), image.Width, image.Width, image.Height);
        }
        catch (VipsException)
        {
            return null;
        }
    }

    public static void CheckSize(long width, long height)
    {
        if (width * height > Limits.ImagePixels)
        {
            throw new BadFileException(
                $"it is past the limit of {Limits.ImagePixels / 1_000_000} megapixels for an image"
            );
        }
    }

    /// <summary>In place, with the integer weights of ITU-R 601.</summary>
    private static Memory<byte> ToGrey(byte[] pixels, int bands)
    {
        var count = pixels.Length / bands;
        for (int to = 0, from = 0; to < count; to++, from += bands)
        {
            pixels[to] =
                bands < 3
                    ? pixels[from]
                    : (byte)(
                        ((19595 * pixels[from]) + (38470 * pixels[from + 1]) + (7471 * pixels[from + 2]) + 32768) >> 16
                    );
        }

        return pixels.AsMemory(0, count);
    }
}
