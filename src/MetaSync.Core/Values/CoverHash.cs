using System.Globalization;
using System.Numerics;

namespace MetaSync.Core.Values;

/// <summary>A 64-bit perceptual hash of a cover, as Metron publishes it. Like pictures differ in few bits.</summary>
public sealed record CoverHash(ulong Bits) : ITextValue<CoverHash>
{
    /// <summary>Two scans of one cover lie within this distance; the nearest unrelated covers seen lie at 14.</summary>
    public const int AlikeWithin = 10;

    public static CoverHash? From(string? text) =>
        text is { Length: 16 } && ulong.TryParse(text, NumberStyles.AllowHexSpecifier, null, out var bits)
            ? new(bits)
            : null;

    public int DistanceTo(CoverHash other) => BitOperations.PopCount(Bits ^ other.Bits);

    /// <summary>On bare bits, for going through thousands.</summary>
    internal static bool IsAlike(ulong cover, ReadOnlySpan<ulong> others)
    {
        foreach (var other in others)
        {
            if (BitOperations.PopCount(cover ^ other) <= AlikeWithin)
            {
                return true;
            }
        }

        return false;
    }

    public override string ToString() => Bits.ToString("x16", CultureInfo.InvariantCulture);
}
