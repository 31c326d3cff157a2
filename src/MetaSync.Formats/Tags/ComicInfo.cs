using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Formats.Tags;

/// <summary>ComicRack's <c>ComicInfo.xml</c>, versions 1 to 2.1.</summary>
internal static class ComicInfo
{
    public const string FileName = "ComicInfo.xml";

    public static readonly (Field Field, string Element)[] Elements =
    [
        (Field.Series, "Series"),
        (Field.Volume, "Volume"),
        (Field.Number, "Number"),
        (Field.Count, "Count"),
        (Field.Title, "Title"),
        (Field.Summary, "Summary"),
        (Field.Notes, "Notes"),
        (Field.Publisher, "Publisher"),
        (Field.Imprint, "Imprint"),
        (Field.Format, "Format"),
        (Field.Language, "LanguageISO"),
        (Field.AgeRating, "AgeRating"),
        (Field.Genre, "Genre"),
        (Field.Tag, "Tags"),
        (Field.Character, "Characters"),
        (Field.Team, "Teams"),
        (Field.Location, "Locations"),
        (Field.Arc, "StoryArc"),
        .. Fields.Credits.Select(credit => (credit, credit.ToString())),
    ];

    public static BookMetadata Read(byte[] bytes) => Read(LenientXml.Load(bytes, "ComicInfo"));

    public static BookMetadata Read(XElement xml)
    {
        var tags = new MetadataBuilder();
        foreach (var (field, element) in Elements)
        {
            tags.Add(field, field.IsList() ? xml.Texts(element).SelectMany(CommaList.Split) : xml.Texts(element));
        }

        // With an AlternateSeries, the number is a place in that series, and no second number of this issue.
        var date = PartialDate.Create(
            xml.Text("Year").AsInteger(),
            xml.Text("Month").AsInteger(),
            xml.Text("Day").AsInteger()
        );
        string[] holdIds = ["Web", "Notes", "Tags", "GTIN"];
        return tags.Add(Field.AlternateNumber, xml.Text("AlternateSeries") is null ? xml.Text("AlternateNumber") : null)
            .Add(Field.Date, date?.ToString())
            .Add(Field.Web, xml.Text("Web")?.Split().Select(link => link.TrimEnd(',')) ?? [])
            .AddIds(holdIds.SelectMany(xml.Texts).SelectMany(EmbeddedIds.InText))
            .AddIds(EmbeddedIds.Barcode(xml.Text("GTIN")))
            .Build();
    }
}
