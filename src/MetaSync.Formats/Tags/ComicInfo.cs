using System.Text.RegularExpressions;
using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Formats.Tags;

/// <summary>ComicRack's <c>ComicInfo.xml</c>, versions 1 to 2.1.</summary>
internal static partial class ComicInfo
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
            tags.Add(field, xml.Texts(element).SelectMany(text => Values(field, text)));
        }

        // With an AlternateSeries, the number is a place in that series, and no second number of this issue.
        string[] holdIds = ["Web", "Notes", "Tags", "GTIN"];
        return tags.Add(Field.AlternateNumber, xml.Text("AlternateSeries") is null ? xml.Text("AlternateNumber") : null)
            .Add(Field.Date, Date(xml)?.ToString())
            .Add(Field.Web, xml.Text("Web")?.Split().Select(link => link.TrimEnd(',')) ?? [])
            .AddIds(holdIds.SelectMany(xml.Texts).SelectMany(EmbeddedIds.InText))
            .AddIds(EmbeddedIds.Barcode(xml.Text("GTIN")))
            .Build();
    }

    /// <summary>People also name the month, and put a whole date for the year.</summary>
    public static PartialDate? Date(XElement xml) =>
        PartialDate.From(xml.Text("Year")) is { } date
            ? PartialDate.Create(
                date.Year,
                Whole(xml, "Month") ?? PartialDate.MonthOf(xml.Text("Month")) ?? date.Month,
                Whole(xml, "Day") ?? date.Day
            )
            : null;

    /// <summary>Also from <c>Vol. 2</c> and <c>V2016</c>, as ComicRack shows it.</summary>
    public static IssueNumber? Volume(string? text) => IssueNumber.From(VolumeWord().Replace(text ?? "", ""));

    private static int? Whole(XElement xml, string name) => IssueNumber.From(xml.Text(name))?.Whole;

    /// <summary>A semicolon parts people and genres too. In an arc or a team it may be the name's own.</summary>
    private static IEnumerable<string> Values(Field field, string text) =>
        field is Field.Genre || Fields.Credits.Contains(field) ? text.Split("; ").SelectMany(CommaList.Split)
        : field.IsList() ? CommaList.Split(text)
        : field is Field.Volume ? [$"{Volume(text)}"]
        : [text];

    [GeneratedRegex(@"^[Vv](?:ol(?:ume)?)?\.?\s*(?=[0-9])")]
    private static partial Regex VolumeWord();
}
