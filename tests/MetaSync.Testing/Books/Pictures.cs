using MetaSync.Cli.Demo;
using MetaSync.Formats;
using NetVips;

namespace MetaSync.Testing.Books;

/// <summary>Pictures in any format, which can be told apart after they have been encoded anew.</summary>
public static class Pictures
{
    /// <param name="format">An extension, with libvips' options, as in <c>.png[interlace]</c>.</param>
    public static byte[] Of(string words, string format = ".jpg", int width = 64, int height = 96)
    {
        using var image = Image.NewFromBuffer(Artwork.Paint(words, width, height));
        return image.WriteToBuffer(format);
    }

    public static (int Width, int Height) SizeOf(byte[] picture)
    {
        using var image = Image.NewFromBuffer(picture);
        return (image.Width, image.Height);
    }

    /// <summary>The mean difference of their colours, of 255, once both are small.</summary>
    public static double Difference(byte[] one, byte[] other) =>
        Samples(one).Zip(Samples(other), (left, right) => Math.Abs(left - right)).Average();

    /// <summary>The pages of an archive or a folder.</summary>
    public static List<byte[]> In(string cbz) =>
        [.. Enumerable.Range(1, BookReader.Read(cbz).Pages).Select(page => BookReader.ReadPicture(cbz, page)!)];

    private static byte[] Samples(byte[] picture)
    {
        using var whole = Image.NewFromBuffer(picture);
        using var colours = whole.Colourspace(Enums.Interpretation.Srgb);
        using var opaque = colours.HasAlpha() ? colours.Flatten(background: [255]) : colours.Copy();
        using var small = opaque.Resize(16.0 / whole.Width, vscale: 16.0 / whole.Height);
        return small.WriteToMemory<byte>();
    }
}
