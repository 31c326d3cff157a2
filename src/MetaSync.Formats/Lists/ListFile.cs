using System.Text;
using MetaSync.Core;
using MetaSync.Core.Lists;
using MetaSync.Core.Text;

namespace MetaSync.Formats.Lists;

public enum ListFormat
{
    Xml,
    Json,
}

/// <summary>A reading list as a CBL file, in ComicRack's XML or in the community's JSON.</summary>
public static class ListFile
{
    /// <summary>The format is told by the content. A list with no name gets the file's.</summary>
    /// <exception cref="BadFileException">It cannot be read, or is no list of issues.</exception>
    public static ReadingList Read(string path)
    {
        var bytes = BadFileException.Guard(() =>
            new FileInfo(path).Length <= Limits.ListBytes
                ? File.ReadAllBytes(path)
                : throw new BadFileException($"it is past the limit of {Limits.ListBytes >> 20} MiB for a list")
        );
        var (text, name) = (TextDecoder.Decode(bytes).TrimEnd('\0'), Path.GetFileNameWithoutExtension(path));
        return text.AsSpan().TrimStart() is ['{' or '[' or '/', ..]
            ? JsonCbl.Read(text, name)
            : XmlCbl.Read(Encoding.UTF8.GetBytes(text), name);
    }

    public static string Write(ReadingList list, ListFormat format) =>
        format is ListFormat.Json ? JsonCbl.Write(list) : XmlCbl.Write(list);
}
