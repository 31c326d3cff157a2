using System.IO.Compression;
using System.Security;

namespace MetaSync.Testing.OpenLibrary;

/// <summary>Builds EPUBs of running text.</summary>
public static class Epubs
{
    /// <param name="tags">Dublin Core elements, such as <c>("creator", "Jane Austen")</c>.</param>
    public static string Write(string path, params (string Name, string Value)[] tags)
    {
        var metadata = tags.Select(tag => $"<dc:{tag.Name}>{SecurityElement.Escape(tag.Value)}</dc:{tag.Name}>");
        var prose = string.Concat(
            Enumerable.Repeat($"<p>A page of {SecurityElement.Escape(Path.GetFileName(path))}.</p>", 200)
        );
        return Comics.Zip(
            path,
            Comics.Text("mimetype", "application/epub+zip"),
            Comics.Text(
                "META-INF/container.xml",
                """<container><rootfiles><rootfile full-path="book.opf"/></rootfiles></container>"""
            ),
            Comics.Text(
                "book.opf",
                $"""
                <package xmlns="http://www.idpf.org/2007/opf" version="3.0">
                  <metadata xmlns:dc="http://purl.org/dc/elements/1.1/">{string.Concat(metadata)}</metadata>
                  <manifest><item id="text" href="text.xhtml" media-type="application/xhtml+xml"/></manifest>
                  <spine><itemref idref="text"/></spine>
                </package>
                """
            ),
            Comics.Text("text.xhtml", $"""<html xmlns="http://www.w3.org/1999/xhtml"><body>{prose}</body></html>""")
        );
    }

    /// <summary>One that says that its text is under DRM.</summary>
    public static string WriteLocked(string path)
    {
        using var zip = ZipFile.Open(Write(path), ZipArchiveMode.Update);
        using var list = new StreamWriter(zip.CreateEntry("META-INF/encryption.xml").Open());
        list.Write(
            "<encryption><EncryptedData><EncryptionMethod "
                + "Algorithm='http://www.w3.org/2001/04/xmlenc#aes128-cbc'/></EncryptedData></encryption>"
        );
        return path;
    }
}
