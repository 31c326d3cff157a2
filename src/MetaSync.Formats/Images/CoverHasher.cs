using MetaSync.Core.Values;

namespace MetaSync.Formats.Images;

/// <summary>Metron's <c>cover_hash</c>, which is the pHash of Python's ImageHash, bit for bit.</summary>
public static class CoverHasher
{
    private const int Side = 32;
    private const int Frequencies = 8;

    /// <summary>Pixels within this many levels of each other are one flat colour.</summary>
    private const int Flat = 12;

    private static readonly double[] Cosines =
    [
        .. from frequency in Enumerable.Range(0, Frequencies)
        from at in Enumerable.Range(0, Side)
        select Math.Cos(Math.PI * frequency * ((2 * at) + 1) / (2 * Side)),
    ];

    /// <summary>
    /// The hash of the whole picture, then of what may be the cover within it: the picture without its border, and
    /// each half of a wraparound. None for a picture that is blank or cannot be decoded.
    /// </summary>
    public static IReadOnlyList<CoverHash> Hash(byte[] file) =>
        GreyImage.Decode(file) is { } page ? [.. Crops(page).Select(Hash).OfType<CoverHash>().Distinct()] : [];

    /// <summary>Why the native image library does not load, or null if it does.</summary>
    public static string? FindProblem() =>
        NetVips.ModuleInitializer.VipsInitialized
            ? null
            : NetVips.ModuleInitializer.Exception?.Message ?? "libvips did not start.";

    private static IEnumerable<GreyImage> Crops(GreyImage page)
    {
        yield return page;
        var inner = WithoutBorder(page);
        if (inner != page)
        {
            yield return inner;
        }

        if (inner.Width > inner.Height)
        {
            var half = inner.Width / 2;
            yield return inner.Crop(half, 0, inner.Width - half, inner.Height);
            yield return inner.Crop(0, 0, half, inner.Height);
        }
    }

    private static GreyImage WithoutBorder(GreyImage page)
    {
        var border = page.Row(0)[0];
        var (low, high) = ((byte)Math.Max(0, border - (2 * Flat)), (byte)Math.Min(255, border + (2 * Flat)));
        var (left, right, top, bottom) = (page.Width, -1, page.Height, -1);
        for (var y = 0; y < page.Height; y++)
        {
            if (page.Row(y).IndexOfAnyExceptInRange(low, high) is >= 0 and var first)
            {
                (left, right) = (
                    Math.Min(left, first),
                    Math.Max(right, page.Row(y).LastIndexOfAnyExceptInRange(low, high))
                );
                (top, bottom) = (Math.Min(top, y), y);
            }
        }

        return right - left >= Side && bottom - top >= Side
            ? page.Crop(left, top, right - left + 1, bottom - top + 1)
            : page;
    }

    private static CoverHash? Hash(GreyImage image)
    {
        var pixels = Lanczos.ToSquare(image, Side);
        if (pixels.Max() - pixels.Min() <= Flat)
        {
            return null;
        }

        var spectrum = new double[Frequencies * Frequencies];
        for (var index = 0; index < spectrum.Length; index++)
        {
            spectrum[index] = Amplitude(pixels, index / Frequencies, index % Frequencies);
        }

        var median = spectrum.Order().Skip((spectrum.Length / 2) - 1).Take(2).Average();
        return new(spectrum.Aggregate(0UL, (bits, amplitude) => (bits << 1) | (amplitude > median ? 1UL : 0)));
    }

    private static double Amplitude(byte[] pixels, int down, int across)
    {
        var sum = 0.0;
        for (var y = 0; y < Side; y++)
        {
            for (var x = 0; x < Side; x++)
            {
                sum += pixels[(y * Side) + x] * Cosines[(down * Side) + y] * Cosines[(across * Side) + x];
            }
        }

        // What is zero in exact arithmetic must not become a bit through rounding.
        return Math.Round(sum, 6);
    }
}
