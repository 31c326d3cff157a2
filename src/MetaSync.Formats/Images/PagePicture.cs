using System.Buffers.Binary;
using MetaSync.Core;
using MetaSync.Formats.Making;
using NetVips;
using StbImageSharp;

namespace MetaSync.Formats.Images;

/// <summary>A picture that is known to be whole. It is encoded anew only where it must be.</summary>
/// <param name="Turn">The degrees clockwise by which its EXIF asks to be turned.</param>
internal sealed record PagePicture(byte[] Bytes, FileKind Kind, int Width, int Height, int Bands, int Turn)
{
    private const int Quality = 90;
    private const int LongestJpegSide = 65_500;

    static PagePicture() => Vips.Prepare();

    public (int Width, int Height) Shown => Turn is 90 or 270 ? (Height, Width) : (Width, Height);

    /// <summary>Whether encoding it as a JPEG would be the first loss that it suffers.</summary>
    private bool IsLossless =>
        Kind.Extension is ".png" or ".gif" or ".bmp" or ".tif"
        || (
            Kind.Extension is ".webp" && (uint)Bytes.AsSpan().IndexOf("VP8L"u8) < (uint)Bytes.AsSpan().IndexOf("VP8 "u8)
        );

    /// <exception cref="BadFileException">The cause reads on from "its page 3".</exception>
    public static PagePicture Read(byte[] bytes)
    {
        var kind = FileKind.Of(bytes) switch
        {
            { Extension: ".jxl" } => throw new BadFileException("is a JPEG XL picture, which MetaSync cannot decode"),
            { Extension: ".heic" } => throw new BadFileException("is a HEIC picture, which MetaSync cannot decode"),
            { IsPicture: true } known => known,
            _ => throw new BadFileException("is damaged (it is no picture)"),
        };
        return Decoding(bytes, image =>
        {
            if (LacksItsEnd(bytes))
            {
                _ = image.Avg();
            }

            var turn = (image.Contains("orientation") ? image.Get("orientation") : 1) switch
            {
                3 => 180,
                6 => 90,
                8 => 270,
                _ => 0,
            };
            return new PagePicture(bytes, kind, image.Width, image.Height, image.Bands, turn);
        });
    }

    /// <summary>A quick look, which decodes nothing. A few whole pictures fail it.</summary>
    public static bool LacksItsEnd(byte[] bytes) =>
        FileKind.Of(bytes)?.Extension switch
        {
            ".jpg" => bytes.AsSpan().LastIndexOf<byte>([0xFF, 0xD9]) < bytes.AsSpan().LastIndexOf<byte>([0xFF, 0xDA]),
            ".png" => !PngChunks.Of(bytes).Any(chunk => chunk.Type is "IEND"),
            ".gif" => bytes[^1] != 0x3B,
            ".webp" => BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(4)) > bytes.Length - 8,
            _ => false,
        };

    /// <summary>Itself if it is of one of some kinds; otherwise a JPEG or a PNG.</summary>
    public PagePicture As(params ReadOnlySpan<string> extensions) =>
        extensions.Contains(Kind.Extension) ? this : Plain();

    /// <summary>EPUB 3.3 allows WebP too, but the readers that people own do not show it.</summary>
    public PagePicture ForEpub() => As(".jpg", ".png", ".gif");

    /// <summary>Upright, opaque and with eight bits a sample.</summary>
    public PagePicture Plain() => Read(Decoding(Bytes, image => Encode(image, IsLossless)));

    public PagePicture Within(PageFit fit) =>
        fit.ScaleFor(Shown.Width, Shown.Height) is < 1 and var scale ? Scaled(scale) : As(".jpg", ".png");

    /// <summary>As a JPEG.</summary>
    public PagePicture Scaled(double scale) => Read(Decoding(Bytes, image =>
            {
                using var small = image.Resize(scale);
                return Encode(small, isLossless: false);
            }));

    /// <summary>One PNG of the strips that a page was cut into.</summary>
    public static byte[] Join(IEnumerable<byte[]> strips, bool isStacked)
    {
        var images = new List<Image>();
        try
        {
            images.AddRange(strips.Select(strip => Decoding(strip, Copied)));
            for (var (index, count) = (1, images.Count); index < count; index++)
            {
                var direction = isStacked ? Enums.Direction.Vertical : Enums.Direction.Horizontal;
                images.Add(images[index == 1 ? 0 : ^1].Join(images[index], direction));
                GreyImage.CheckSize(images[^1].Width, images[^1].Height);
            }

            return Encode(images[^1], isLossless: true);
        }
        finally
        {
            images.ForEach(image => image.Dispose());
        }

        static Image Copied(Image strip)
        {
            using var opaque = Opaque(strip);
            return opaque.CopyMemory();
        }
    }

    public static byte[] Encode(Image image, bool isLossless)
    {
        using var held = image.Contains("orientation") ? image.CopyMemory() : image.Copy();
        using var upright = held.Autorot();
        using var opaque = Opaque(upright);
        return isLossless || Math.Max(image.Width, image.Height) > LongestJpegSide
            ? opaque.PngsaveBuffer(keep: Enums.ForeignKeep.Icc)
            : opaque.JpegsaveBuffer(q: Quality, keep: Enums.ForeignKeep.Icc);
    }

    private static Image Opaque(Image image)
    {
        using var usual = image.Colourspace(image.Bands < 3 ? Enums.Interpretation.Bw : Enums.Interpretation.Srgb);
        return usual.HasAlpha() ? usual.Flatten(background: [255]) : usual.Copy();
    }

    private static T Decoding<T>(byte[] bytes, Func<Image, T> use)
    {
        try
        {
            using var image = FileKind.Of(bytes)?.Extension is ".bmp"
                ? Bitmap(bytes)
                : Image.NewFromBuffer(bytes, access: Enums.Access.Sequential, failOn: Enums.FailOn.Error);
            CheckSize(image.Width, image.Height);
            return use(image);
        }
        catch (Exception error) when (error is VipsException or InvalidOperationException)
        {
            throw new BadFileException("is damaged or cut short", error);
        }
    }

    private static void CheckSize(long width, long height)
    {
        if (width * height > Limits.ImagePixels)
        {
            throw new BadFileException($"is past the limit of {Limits.ImagePixels / 1_000_000} megapixels");
        }
    }

    /// <summary>The one usual kind of page that libvips has no decoder for.</summary>
    private static Image Bitmap(byte[] bytes)
    {
        var size = ImageInfo.FromStream(new MemoryStream(bytes)) ?? throw new InvalidOperationException();
        CheckSize(size.Width, size.Height);
        var bitmap = ImageResult.FromMemory(bytes, ColorComponents.RedGreenBlue);
        using var raw = Image.NewFromMemory(bitmap.Data, bitmap.Width, bitmap.Height, 3, Enums.BandFormat.Uchar);
        return raw.Copy(interpretation: Enums.Interpretation.Srgb);
    }
}
