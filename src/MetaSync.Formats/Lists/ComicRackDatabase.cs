using System.Globalization;
using System.Net;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using MetaSync.Core.Lists;
using MetaSync.Core.Metadata;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Lists;

/// <summary>A book as ComicRack knows it.</summary>
/// <param name="Progress">Null for one that was never read in.</param>
/// <param name="OpenedAt">The last opening, which is the only date that ComicRack has for a read.</param>
/// <param name="Rating">In whole stars.</param>
public sealed record ComicRackBook(
    SizedPath File,
    ListEntry Entry,
    PageProgress? Progress,
    DateTimeOffset? OpenedAt,
    int? Rating
);

/// <summary>
/// ComicRack's <c>ComicDb.xml</c>. It is read a book at a time, since it runs to hundreds of megabytes.
/// </summary>
public static class ComicRackDatabase
{
    /// <summary>ComicRack has no flag for a read book, and takes this share of its pages for one.</summary>
    private const int PercentToBeRead = 95;

    /// <exception cref="BadFileException">It cannot be read, or is no such database.</exception>
    public static IReadOnlyList<ComicRackBook> Read(string path) =>
        BadFileException.Guard(() =>
        {
            using var text = new StreamReader(path, new UTF8Encoding(false, throwOnInvalidBytes: true));
            try
            {
                while (char.IsWhiteSpace((char)text.Peek()))
                {
                    text.Read();
                }

                using var xml = XmlReader.Create(
                    text,
                    new() { DtdProcessing = DtdProcessing.Ignore, CheckCharacters = false }
                );
                return Books(xml).ToList();
            }
            catch (XmlException error)
            {
                throw new BadFileException($"it is not well-formed XML (line {Math.Max(1, error.LineNumber)})", error);
            }
            catch (DecoderFallbackException error)
            {
                throw new BadFileException("it is not in UTF-8, as ComicRack saves it", error);
            }
        });

    private static IEnumerable<ComicRackBook> Books(XmlReader xml)
    {
        if (xml.MoveToContent() is not XmlNodeType.Element || xml.LocalName is not "ComicDatabase")
        {
            throw new BadFileException("its root is not <ComicDatabase>, so it is no ComicDb.xml");
        }

        while (xml.Read())
        {
            xml.CheckDepth();
            if (xml is { NodeType: XmlNodeType.Element, Depth: 2, LocalName: "Book" })
            {
                yield return ToBook(Fields(xml));
            }
        }
    }

    /// <summary>A book with the text of its children, and without its pages.</summary>
    private static XElement Fields(XmlReader xml)
    {
        var book = new XElement("Book", new XAttribute("File", xml.GetAttribute("File") ?? ""));
        using var inside = xml.ReadSubtree();
        while (inside.Read())
        {
            xml.CheckDepth();
            switch (inside.NodeType, inside.Depth)
            {
                case (XmlNodeType.Element, 1):
                    book.Add(new XElement(inside.LocalName));
                    break;
                case (XmlNodeType.Text or XmlNodeType.CDATA, 2):
                    ((XElement)book.LastNode!).Add(inside.Value);
                    break;
            }
        }

        return book;
    }

    private static ComicRackBook ToBook(XElement book)
    {
        var (pages, furthest) = (book.Text("PageCount").AsInteger() ?? 0, book.Text("LastPageRead").AsInteger() ?? 0);
        var isRead = pages > 0 && (furthest + 1L) * 100 / pages >= PercentToBeRead;
        var page = isRead ? pages : Math.Min(pages, (book.Text("CurrentPage").AsInteger() ?? 0) + 1);
        return new(
            new(
                book.Attr("File")!,
                long.TryParse(book.Text("FileSize"), CultureInfo.InvariantCulture, out var size) ? size : -1
            ),
            EntryParts.Entry(book.Text("Series"), book.Text("Number"), book.Text("Volume"), book.Text("Year")) with
            {
                Ids = [.. IdsOf(book).DistinctBy(id => (id.Source, id.Kind))],
            },
            furthest > 0 && pages > 0 ? new(page, pages, isRead) : null,
            book.Text("Opened") is [_, _, _, _, '-', ..] yearFirst
            && DateTimeOffset.TryParse(yearFirst, CultureInfo.InvariantCulture, out var opened)
            && opened.Year > 1
                ? opened
                : null,
            double.TryParse(book.Text("Rating")?.Replace(',', '.'), CultureInfo.InvariantCulture, out var stars)
            && stars is > 0 and <= 5
                ? Math.Max(1, (int)Math.Round(stars, MidpointRounding.AwayFromZero))
                : null
        );
    }

    private static IEnumerable<ExternalId> IdsOf(XElement book)
    {
        var custom = (book.Text("CustomValuesStore") ?? "")
            .Split(',')
            .Select(pair => pair.Split('=', 2))
            .ToLookup(pair => pair[0], pair => WebUtility.HtmlDecode(pair[^1]));
        return EntryParts
            .Ids(
                SourceNames.ComicVine,
                custom["comicvine_volume"].FirstOrDefault(),
                custom["comicvine_issue"].FirstOrDefault()
            )
            .Concat(EmbeddedIds.InText(book.Text("Web")))
            .Concat(EmbeddedIds.InText(book.Text("Notes")));
    }
}
