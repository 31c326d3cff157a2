namespace MetaSync.Formats.Images;

/// <summary>
/// Lanczos resampling in the fixed-point arithmetic of Pillow, which made Metron's hashes. A library's own resize
/// rounds differently, and that moves bits of the hash.
/// </summary>
internal static class Lanczos
{
    private const int Lobes = 3;
    private const int Precision = 22;

    /// <summary>Squeezes a picture to a square: along the rows first, and to whole bytes after each pass.</summary>
    public static byte[] ToSquare(GreyImage image, int side)
    {
        var columns = SqueezeRowsAndTranspose(image, side);
        return SqueezeRowsAndTranspose(new(columns, image.Height, image.Height, side), side);
    }

    private static byte[] SqueezeRowsAndTranspose(GreyImage image, int side)
    {
        var kernels = Enumerable.Range(0, side).Select(output => Kernel(image.Width, side, output)).ToArray();
        var squeezed = new byte[side * image.Height];
        for (var y = 0; y < image.Height; y++)
        {
            var row = image.Row(y);
            for (var x = 0; x < side; x++)
            {
                var (first, weights) = kernels[x];
                squeezed[(x * image.Height) + y] = Weigh(row.Slice(first, weights.Length), weights);
            }
        }

        return squeezed;
    }

    private static byte Weigh(ReadOnlySpan<byte> pixels, ReadOnlySpan<int> weights)
    {
        var sum = 1 << (Precision - 1);
        for (var index = 0; index < pixels.Length; index++)
        {
            sum += pixels[index] * weights[index];
        }

        return (byte)Math.Clamp(sum >> Precision, 0, 255);
    }

    private static (int First, int[] Weights) Kernel(int inputs, int outputs, int output)
    {
        var scale = (double)inputs / outputs;
        var stretch = Math.Max(scale, 1);
        var centre = (output + 0.5) * scale;
        var first = Math.Max(0, (int)(centre - (Lobes * stretch) + 0.5));
        var end = Math.Min(inputs, (int)(centre + (Lobes * stretch) + 0.5));
        var weights = Enumerable
            .Range(first, end - first)
            .Select(input => Window((input + 0.5 - centre) / stretch))
            .ToArray();
        var total = weights.Sum();
        return (
            first,
            Array.ConvertAll(weights, weight =>
                (int)Math.Round(weight / total * (1 << Precision), MidpointRounding.AwayFromZero)
            )
        );
    }

    private static double Window(double t) => Math.Abs(t) < Lobes ? Sinc(t) * Sinc(t / Lobes) : 0;

    private static double Sinc(double t) => t == 0 ? 1 : Math.Sin(Math.PI * t) / (Math.PI * t);
}
