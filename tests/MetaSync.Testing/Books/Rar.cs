using System.IO.Hashing;
using System.Text;

namespace MetaSync.Testing.Books;

/// <summary>
/// Writes RAR 4 archives, which no free program does. Each byte is a Huffman-coded literal, as nearly all of a JPEG's
/// are in a real one, so a reader has the same work to do.
/// </summary>
public static class Rar
{
    private const int EndOfBlock = 256;

    public static string Write(string path, IEnumerable<(string Name, byte[] Content)> entries, bool isSolid = false)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = File.Create(path);
        file.Write("Rar!\x1A\x07\0"u8);
        Header(file, 0x73, isSolid ? 8 : 0, fields => fields.Write(new byte[6]));
        foreach (var (index, (name, content)) in entries.Index())
        {
            var packed = Pack(content);
            Header(file, 0x74, 0x80C0 | (isSolid && index > 0 ? 0x10 : 0), fields =>
            {
                // The sizes, Windows, the checksum, a date, version 2.9, normal packing, the attributes and the name.
                fields.Write(packed.Length);
                fields.Write(content.Length);
                fields.Write((byte)2);
                fields.Write(Crc32.HashToUInt32(content));
                fields.Write(0x50210000);
                fields.Write([29, 0x33, (byte)name.Length, 0, 0x20, 0, 0, 0, .. Encoding.ASCII.GetBytes(name)]);
            });
            file.Write(packed);
        }

        Header(file, 0x7B, 0x4000, _ => { });
        return path;
    }

    private static void Header(Stream file, byte type, int flags, Action<BinaryWriter> write)
    {
        using var fields = new MemoryStream();
        write(new(fields));
        byte[] header = [type, (byte)flags, (byte)(flags >> 8), (byte)(fields.Length + 7), 0, .. fields.ToArray()];
        file.Write([.. Crc32.Hash(header)[..2], .. header]);
    }

    private static byte[] Pack(byte[] content)
    {
        var (packed, held, count) = (new MemoryStream(content.Length * 2), 0L, 0);

        // The code in which the tables' lengths are told knows four: 0, 1, 8 and 9.
        int[] lengths = [0, 1, 8, 9];
        Put(0, 2);
        Enumerable.Range(0, 20).ToList().ForEach(length => Put(lengths.Contains(length) ? 2 : 0, 4));
        int[] literals = [.. Enumerable.Repeat(8, 255), 9, 9, .. new int[42]];
        foreach (var length in literals.Concat(Unused(60)).Concat(Unused(17)).Concat(Unused(28)))
        {
            Put(Array.IndexOf(lengths, length), 2);
        }

        Array.ForEach(content, value => Code(value));
        Code(EndOfBlock);
        Put(0b01_0000000, 9);
        return packed.ToArray();

        static int[] Unused(int size) => [1, 1, .. new int[size - 2]];

        void Code(int symbol) => Put(symbol < 255 ? symbol : symbol + 255, symbol < 255 ? 8 : 9);

        void Put(int bits, int width)
        {
            (held, count) = ((held << width) | (uint)bits, count + width);
            while (count >= 8)
            {
                count -= 8;
                packed.WriteByte((byte)(held >> count));
            }
        }
    }
}
