using System.Formats.Tar;
using System.Text;
using MetaSync.Cli.Demo;
using MetaSync.Formats.Images;

namespace MetaSync.Testing;

/// <summary>Builds comic files. A cover is named by words, and the same words give the same picture.</summary>
public static class Comics
{
    private static readonly byte[] Blank = Artwork.Paint("blank", 1, 1);

    public static byte[] Picture(string words) => Artwork.Paint(words);

    public static string HashOf(string words) => $"{CoverHasher.Hash(Picture(words))[0]}";

    /// <param name="cover">Null for a blank first page, which cannot be compared with any cover.</param>
    public static IEnumerable<(string Name, byte[] Content)> Pages(string? cover, string inside, int count = 3) =>
        Enumerable
            .Range(1, count)
            .Select(page =>
                (
                    $"{page:000}.png",
                    page > 1 ? [.. Blank, .. Encoding.UTF8.GetBytes(inside)]
                    : cover is null ? Blank
                    : Picture(cover)
                )
            );

    public static string Zip(string path, params IEnumerable<(string Name, byte[] Content)> entries)
    {
        Artwork.Bind(path, entries);
        return path;
    }

    public static string Tar(string path, params IEnumerable<(string Name, byte[] Content)> entries)
    {
        using var tar = new TarWriter(File.Create(path));
        foreach (var (name, content) in entries)
        {
            tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, name) { DataStream = new MemoryStream(content) });
        }

        return path;
    }

    public static (string Name, byte[] Content) Text(string name, string content) =>
        (name, Encoding.UTF8.GetBytes(content));
}
