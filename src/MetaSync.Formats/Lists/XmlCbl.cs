using System.Text;
using System.Xml.Linq;
using MetaSync.Core.Lists;
using MetaSync.Core.Values;
using MetaSync.Formats.Tags;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Lists;

/// <summary>ComicRack's reading list, with the community's <c>Database</c> elements.</summary>
internal static class XmlCbl
{
    public static ReadingList Read(byte[] bytes, string name)
    {
        var root = LenientXml.Load(bytes, "ReadingList");
        List<ListEntry> entries = [.. root.Descendants().Where(element => element.Is("Book")).Select(ToEntry)];
        return entries.Count == 0 && root.All("Matchers").Elements().Any()
            ? throw new BadFileException(
                "it is a smart list, which holds rules and no books. In ComicRack, copy its books into a plain list"
            )
            : new(EntryParts.Tidy(root.Text("Name")) ?? name, entries) { Description = root.Text("Summary") };
    }

    public static string Write(ReadingList list) =>
        Encoding.UTF8.GetString(
            new XElement(
                "ReadingList",
                new XElement("Name", XmlEditing.Legal(list.Name)),
                list.Description is { Length: > 0 } summary ? new XElement("Summary", XmlEditing.Legal(summary)) : null,
                new XElement("NumIssues", list.Entries.Count),
                new XElement("Books", list.Entries.Select(ToElement)),
                new XElement("Matchers")
            ).ToBytes()
        );

    private static ListEntry ToEntry(XElement book) =>
        EntryParts.Entry(Value(book, "Series"), Value(book, "Number"), Value(book, "Volume"), Value(book, "Year")) with
        {
            Format = EntryParts.Tidy(Value(book, "Format")),
            Ids =
            [
                .. book.All("Database")
                    .SelectMany(id => EntryParts.Ids(Value(id, "Name"), Value(id, "Series"), Value(id, "Issue"))),
            ],
        };

    /// <summary>Some programs write as an element what is an attribute.</summary>
    private static string? Value(XElement element, string name) => element.Attr(name) ?? element.Text(name);

    private static XElement ToElement(ListEntry entry) =>
        new(
            "Book",
            Attribute("Series", entry.Series),
            Attribute("Number", entry.Number),
            Attribute("Volume", entry.SeriesYear ?? entry.Volume),
            Attribute("Year", entry.CoverDate?.Year),
            Attribute("Format", entry.Format),
            EntryParts
                .Databases(entry)
                .Select(ids => new XElement(
                    "Database",
                    Attribute("Name", ids.Source is SourceNames.ComicVine ? "cv" : ids.Source),
                    Attribute("Series", ids.Series),
                    Attribute("Issue", ids.Issue)
                ))
        );

    private static XAttribute? Attribute(string name, object? value) =>
        value is null ? null : new(name, XmlEditing.Legal($"{value}"));
}
