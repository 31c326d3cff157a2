using System.Numerics;
using System.Security.Cryptography;
using System.Text;

namespace MetaSync.Cli.Demo;

/// <summary>A cover for the demo: a sun with its rays, over a skyline. The same words give the same picture.</summary>
internal sealed class Poster(string words)
{
    private const int Width = 128;
    private const int Height = 192;
    private const int Towers = 7;

    private readonly byte[] _chance = SHA256.HashData(Encoding.UTF8.GetBytes(words));

    public byte[] Paint() =>
        Artwork.Paint(Width, Height, (x, y) => ColourAt(new((float)x / Width, (float)y / Width)) * byte.MaxValue);

    /// <summary>A colour of the wheel, at some share of a turn.</summary>
    private static Vector3 Hue(float turn) =>
        (Vector3.Cos((new Vector3(turn) + new Vector3(0, 1, 2) / 3) * MathF.Tau) * 0.4f) + new Vector3(0.55f);

    private float Chance(int index) => _chance[index] / (float)byte.MaxValue;

    /// <param name="at">In widths, from the top left.</param>
    private Vector3 ColourAt(Vector2 at)
    {
        var (sky, fromSun) = (Hue(Chance(0)), at - new Vector2(0.1f + (Chance(1) * 0.8f), 0.2f + (Chance(2) * 0.6f)));
        var isLit =
            MathF.Sin((MathF.Atan2(fromSun.Y, fromSun.X) * (3 + (_chance[3] % 4))) + (Chance(4) * MathF.Tau)) > 0;
        return at.Y > 0.8f + (Chance(8 + (int)(at.X * Towers)) * 0.6f) ? sky * 0.2f
            : fromSun.Length() < 0.14f + (Chance(5) * 0.14f) ? Vector3.Lerp(Hue(Chance(0) + 0.5f), Vector3.One, 0.6f)
            : Vector3.Lerp(sky, Hue(Chance(0) + 0.2f), at.Y / 1.5f) * (isLit ? 1 : 0.65f);
    }
}
