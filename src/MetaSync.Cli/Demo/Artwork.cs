using System.IO.Compression;
using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using NetVips;

namespace MetaSync.Cli.Demo;

/// <summary>Makes pictures and comic files to try MetaSync on.</summary>
internal static class Artwork
{
    private const int Columns = 8;
    private const int Rows = 12;
    private const int Colours = 3;

    /// <summary>A PNG of coloured tiles. The same words give the same pixels on every machine.</summary>
    public static byte[] Paint(string words, int width = 64, int height = 96)
    {
        var tiles = HKDF.DeriveKey(HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(words), Columns * Rows * Colours);
        return Paint(width, height, (x, y) =>
        {
            var tile = ((y * Rows / height * Columns) + (x * Columns / width)) * Colours;
            return new(tiles[tile], tiles[tile + 1], tiles[tile + 2]);
        });
    }

    /// <param name="colourAt">Gives red, green and blue, from 0 to 255.</param>
    public static byte[] Paint(int width, int height, Func<int, int, Vector3> colourAt)
    {
        var pixels = new byte[width * height * Colours];
        for (var at = 0; at < pixels.Length; at += Colours)
        {
            var (y, x) = Math.DivRem(at / Colours, width);
            var colour = colourAt(x, y);
            (pixels[at], pixels[at + 1], pixels[at + 2]) = ((byte)colour.X, (byte)colour.Y, (byte)colour.Z);
        }

        using var image = Image.NewFromMemoryCopy<byte>(pixels, width, height, Colours, Enums.BandFormat.Uchar);
        return image.PngsaveBuffer();
    }

    public static void Bind(string path, IEnumerable<(string Name, byte[] Content)> entries)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var zip = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        foreach (var (name, content) in entries)
        {
            using var entry = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
            entry.Write(content);
        }
    }
}
