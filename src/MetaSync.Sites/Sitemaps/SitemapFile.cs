using System.IO.Compression;
using System.Xml;
using MetaSync.Core;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Sitemaps;

/// <param name="IsIndex">True where its entries are other sitemaps.</param>
internal sealed record SitemapFile(bool IsIndex, IReadOnlyList<(string Address, string? Modified)> Entries)
{
    /// <summary>XML or a list of lines, gzipped or not.</summary>
    public static SitemapFile Read(Page page)
    {
        try
        {
            var text = Core.Text.TextDecoder.Decode(page.Bytes is [0x1F, 0x8B, ..] ? Unpack(page) : page.Bytes).Trim();
            var file = text is ['<', ..]
                ? FromXml(text)
                : new(
                    false,
                    [.. text.Split('\n').Take(Limits.SitemapAddresses + 1).Select(line => (line.Trim(), (string?)null))]
                );
            return file.Entries.Count <= Limits.SitemapAddresses
                ? file
                : throw Trouble.Failed(
                    $"{page.Address.Shown()} is past the limit of {Limits.SitemapAddresses} addresses."
                );
        }
        catch (Exception error) when (error is XmlException or InvalidDataException)
        {
            throw Trouble.Failed($"{page.Address.Shown()} is no sitemap: {error.Message}", error);
        }
    }

    private static byte[] Unpack(Page page)
    {
        using var packed = new GZipStream(new MemoryStream(page.Bytes), CompressionMode.Decompress);
        using var whole = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (packed.Read(buffer) is > 0 and var count)
        {
            whole.Write(
                buffer,
                0,
                whole.Length + count <= Limits.SitemapBytes
                    ? count
                    : throw Trouble.Failed(
                        $"{page.Address.Shown()} is past the limit of {Limits.SitemapBytes >> 20} MiB for a sitemap."
                    )
            );
        }

        return whole.ToArray();
    }

    /// <summary>Only an entry's own children count. Deeper ones are its pictures'.</summary>
    private static SitemapFile FromXml(string text)
    {
        using var xml = XmlReader.Create(new StringReader(text), new() { DtdProcessing = DtdProcessing.Ignore });
        xml.MoveToContent();
        var isIndex = xml.LocalName is "sitemapindex" or "urlset"
            ? xml.LocalName is "sitemapindex"
            : throw new XmlException($"Its root is {xml.LocalName}.");
        var (entries, child) = (new List<(string Address, string? Modified)>(), "");
        while (xml.Read() && entries.Count <= Limits.SitemapAddresses)
        {
            switch (xml)
            {
                case { NodeType: XmlNodeType.Element, Depth: 1 }:
                    entries.Add(("", null));
                    break;
                case { NodeType: XmlNodeType.Element, Depth: 2 }:
                    child = xml.LocalName;
                    break;
                case { NodeType: XmlNodeType.Text or XmlNodeType.CDATA, Depth: 3 } when child is "loc" or "lastmod":
                    entries[^1] = child is "loc"
                        ? (xml.Value.Trim(), entries[^1].Modified)
                        : (entries[^1].Address, xml.Value.Trim());
                    break;
            }
        }

        return new(isIndex, entries);
    }
}
