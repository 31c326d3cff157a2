using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Core.Writing;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Writing;

/// <summary>Brings a ComicInfo up to date, by version 2.1 of its schema.</summary>
internal static class ComicInfoWriter
{
    private static readonly string[] SchemaOrder = """
        Title Series Number Count Volume AlternateSeries AlternateNumber AlternateCount Summary Notes Year Month Day
        Writer Penciller Inker Colorist Letterer CoverArtist Editor Translator Publisher Imprint Genre Tags Web
        PageCount LanguageISO Format BlackAndWhite Manga Characters Teams Locations ScanInformation StoryArc
        StoryArcNumber SeriesGroup AgeRating Pages CommunityRating MainCharacterOrTeam Review GTIN
        """.Split();

    private static readonly string[] DateParts = ["Year", "Month", "Day"];
    private static readonly string[] WholeNumbers = ["Count", "Volume", "AlternateCount", .. DateParts];

    public static void Update(XElement xml, TagRequest request, int pages)
    {
        var (current, wanted) = (ComicInfo.Read(xml), request.ForComicInfo);
        foreach (var field in request.ToChange(current, wanted).ToList())
        {
            Write(xml, field, wanted.List(field));
        }

        // One value of the wrong type makes Komga drop all the tags.
        foreach (
            var name in WholeNumbers.Where(name =>
                xml.All(name).Any()
                && xml.Text(name) is var text
                && (text is null || (name is "Volume" && text is not "-1" && text.AsInteger() is null))
            )
        )
        {
            xml.Set(name, ComicInfo.Volume(xml.Text(name))?.Whole?.AsText());
        }

        if (
            DateParts.Any(name => xml.Text(name) is { } text and not "-1" && text.AsInteger() is null)
            && ComicInfo.Date(xml) is { } date
            && (date.Month is not null || xml.Text("Month") is null)
        )
        {
            Write(xml, Field.Date, [$"{date}"]);
        }

        var barcode = wanted.Ids.FirstOrDefault(id => id.Source is SourceNames.Isbn)
            ?? wanted.Ids.FirstOrDefault(id => id.Source is SourceNames.Upc);
        if (xml.Text("GTIN") is not { } gtin || (EmbeddedIds.Barcode(gtin) is { } held && !wanted.Ids.Contains(held)))
        {
            xml.Set("GTIN", barcode?.Value);
        }

        if (xml.HasElements && xml.Text("PageCount").AsInteger() is null or 0)
        {
            xml.Set("PageCount", pages.AsText());
        }

        xml.ReplaceNodes([.. xml.Nodes().OrderBy(PlaceInSchema)]);
    }

    /// <summary>Null where it does not say.</summary>
    public static bool? IsRightToLeft(XElement xml) =>
        xml.Text("Manga")?.ToUpperInvariant() switch
        {
            "YESANDRIGHTTOLEFT" or "YES" => true,
            "NO" => false,
            _ => null,
        };

    public static void SetDirection(XElement xml, bool isRightToLeft)
    {
        if (isRightToLeft != (IsRightToLeft(xml) ?? false))
        {
            xml.Set("Manga", isRightToLeft ? "YesAndRightToLeft" : "No");
        }
    }

    private static void Write(XElement xml, Field field, IReadOnlyList<string> values)
    {
        var value = values is [var first, ..] ? first : null;
        switch (field)
        {
            case Field.Date:
                var date = PartialDate.From(value);
                xml.Set("Year", date?.Year.AsText());
                xml.Set("Month", date?.Month?.AsText());
                xml.Set("Day", date?.Day?.AsText());
                break;
            case Field.Web:
                xml.Set("Web", string.Join(' ', values.Select(link => link.Replace(" ", "%20").Replace(",", "%2C"))));
                break;

            case Field.Volume:
                xml.Set("Volume", value.AsInteger()?.AsText());
                break;
            case Field.AgeRating:
                xml.Set("AgeRating", AgeRatings.ForComicInfo(value));
                break;

            // Komga makes a reading list of AlternateSeries, so a second number never fills that.
            case Field.AlternateNumber when xml.Text("AlternateSeries") is null:
                xml.Set("AlternateNumber", value);
                break;
            case Field.Arc:
                WriteArcs(xml, values);
                break;
            default:
                foreach (var (_, element) in ComicInfo.Elements.Where(each => each.Field == field))
                {
                    xml.Set(element, field.IsList() ? CommaList.Join(values) : value);
                }

                break;
        }
    }

    /// <summary>Numbers are paired with arcs by position, so each follows its arc.</summary>
    private static void WriteArcs(XElement xml, IReadOnlyList<string> arcs)
    {
        var numbered = CommaList.Split(xml.Text("StoryArc")).Zip(xml.Text("StoryArcNumber")?.Split(',') ?? []).ToList();
        var numbers = arcs.Select(arc => numbered.Find(pair => pair.First.Trim() == arc).Second?.Trim()).ToList();
        xml.Set("StoryArc", CommaList.Join(arcs));
        xml.Set("StoryArcNumber", numbers.TrueForAll(string.IsNullOrEmpty) ? null : string.Join(',', numbers));
    }

    private static int PlaceInSchema(XNode node) =>
        node is XElement element && Array.FindIndex(SchemaOrder, element.Is) is >= 0 and var place
            ? place
            : SchemaOrder.Length;
}
