using MetaSync.Core.Metadata;

namespace MetaSync.Formats.Tags;

/// <summary><c>CoMet.xml</c>, version 1.1.</summary>
internal static class CoMet
{
    private static readonly (Field Field, string Element)[] Elements =
    [
        (Field.Series, "series"),
        (Field.Volume, "volume"),
        (Field.Number, "issue"),
        (Field.Title, "title"),
        (Field.Summary, "description"),
        (Field.Publisher, "publisher"),
        (Field.Date, "date"),
        (Field.Format, "format"),
        (Field.Language, "language"),
        (Field.AgeRating, "rating"),
        (Field.Genre, "genre"),
        (Field.Character, "character"),
        (Field.Writer, "writer"),
        (Field.Penciller, "penciller"),
        (Field.Inker, "inker"),
        (Field.Colorist, "colorist"),
        (Field.Letterer, "letterer"),
        (Field.Editor, "editor"),
        (Field.CoverArtist, "coverDesigner"),
    ];

    public static BookMetadata Read(byte[] bytes)
    {
        var xml = LenientXml.Load(bytes, "comet");
        var tags = new MetadataBuilder();
        foreach (var (field, element) in Elements)
        {
            tags.Add(field, xml.Texts(element));
        }

        var identifier = xml.Text("identifier");
        return tags.AddIds(EmbeddedIds.InText(identifier).DefaultIfEmpty(EmbeddedIds.Barcode(identifier))).Build();
    }
}
