using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Values;

namespace MetaSync.Formats.Tags;

/// <summary><c>MetronInfo.xml</c>, versions 1.0 and 1.1.</summary>
internal static class MetronInfo
{
    public const string FileName = "MetronInfo.xml";

    public static readonly (Field Field, string Path)[] Elements =
    [
        (Field.Series, "Series/Name"),
        (Field.SeriesYear, "Series/StartYear"),
        (Field.Volume, "Series/Volume"),
        (Field.Volume, "MangaVolume"),
        (Field.Format, "Series/Format"),
        (Field.Count, "Series/IssueCount"),
        (Field.Number, "Number"),
        (Field.AlternateNumber, "AlternativeNumber"),
        (Field.Title, "CollectionTitle"),
        (Field.Summary, "Summary"),
        (Field.Notes, "Notes"),
        (Field.Date, "CoverDate"),
        (Field.StoreDate, "StoreDate"),
        (Field.Publisher, "Publisher/Name"),
        (Field.Imprint, "Publisher/Imprint"),
        (Field.AgeRating, "AgeRating"),
        (Field.Genre, "Genres/Genre"),
        (Field.Tag, "Tags/Tag"),
        (Field.Character, "Characters/Character"),
        (Field.Team, "Teams/Team"),
        (Field.Location, "Locations/Location"),
        (Field.Arc, "Arcs/Arc/Name"),
        (Field.Universe, "Universes/Universe/Name"),
        (Field.Web, "URLs/URL"),
    ];

    public static BookMetadata Read(byte[] bytes) => Read(LenientXml.Load(bytes, "MetronInfo"));

    public static BookMetadata Read(XElement xml)
    {
        var tags = new MetadataBuilder();
        foreach (var (field, path) in Elements)
        {
            tags.Add(field, xml.Texts(path));
        }

        foreach (var credit in xml.All("Credits/Credit"))
        {
            tags.AddCredit(credit.Text("Creator"), string.Join(',', credit.Texts("Roles/Role")));
        }

        // An id attribute names no source. By convention it is that of the primary id.
        var ids = xml.All("IDS/ID")
            .Select(id => (Source: id.Attr("source") ?? "", id.Value, Primary: id.Attr("primary")))
            .ToList();
        var primary = ids.Find(id => id.Primary?.ToLowerInvariant() is "true" or "1").Source;
        var series = xml.All("Series").FirstOrDefault();
        return tags.Add(Field.Title, string.Join("; ", xml.Texts("Stories/Story")))
            .Add(Field.Language, series?.Attr("lang"))
            .AddIds(ids.Select(id => ExternalId.Create(id.Source, SourceNames.KindOfBareId(id.Source), id.Value)))
            .AddIds(ExternalId.Create(primary ?? "", IdKind.Series, series?.Attr("id")))
            .AddIds(ExternalId.Create(SourceNames.Isbn, IdKind.Issue, xml.Text("GTIN/ISBN")))
            .AddIds(ExternalId.Create(SourceNames.Upc, IdKind.Issue, xml.Text("GTIN/UPC")))
            .AddIds(xml.Texts("URLs/URL").Concat(xml.Texts("Notes")).SelectMany(EmbeddedIds.InText))
            .Build();
    }
}
