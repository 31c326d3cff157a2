using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Values;
using MetaSync.Shared;

namespace MetaSync.Formats.Tags;

/// <summary>The metadata of an EPUB 2 or 3 package, with calibre's additions.</summary>
internal static class Opf
{
    public static BookMetadata Read(byte[] bytes) => Read(LenientXml.Load(bytes, "package"));

    public static BookMetadata Read(XElement package)
    {
        var all = package.All("metadata").Descendants().ToList();
        var metas = all.FindAll(element => element.Is("meta"));
        var collection = metas
            .Where(meta => meta.Attr("property") is "belongs-to-collection" && meta.Attr("refines") is null)
            .MinBy(meta => Refinement(meta, "collection-type") is "series" ? 0 : 1);
        var tags = new MetadataBuilder()
            .Add(Field.Series, collection?.Value, Calibre("series"))
            .Add(
                Field.Number,
                collection is null ? null : Refinement(collection, "group-position"),
                Calibre("series_index")?.Replace(',', '.')
            )
            .Add(Field.Title, Values("title"))
            .Add(Field.Publisher, Values("publisher"))
            .Add(Field.Language, Values("language"))
            .Add(Field.Summary, Values("description").Select(Markup.PlainText))
            .Add(Field.Genre, Values("subject"))
            .Add(Field.Web, Values("source").Where(source => source.StartsWith("http", StringComparison.Ordinal)))
            .Add(Field.Date, Named("date").Where(IsPublication).Select(date => date.Value))
            .AddIds(Named("identifier").SelectMany(Ids));
        foreach (var person in Named("creator").Concat(Named("contributor")).Where(person => person.Value != "Unknown"))
        {
            var relator = person.Attr("role") ?? Refinement(person, "role") ?? (person.Is("creator") ? "aut" : null);
            tags.AddCredit(person.Value, Role(relator));
        }

        return tags.Build();

        IEnumerable<XElement> Named(string name) => all.Where(element => element.Is(name));

        IEnumerable<string> Values(string name) => Named(name).Select(element => element.Value);

        string? Calibre(string name) => metas.Find(meta => meta.Attr("name") == $"calibre:{name}")?.Attr("content");

        string? Refinement(XElement of, string property) =>
            metas
                .Find(meta => meta.Attr("refines") == $"#{of.Attr("id")}" && meta.Attr("property") == property)
                ?.Value.Trim();
    }

    private static bool IsPublication(XElement date) =>
        date.Attr("event")?.EndsWith("publication", StringComparison.Ordinal) is not false;

    public static IEnumerable<ExternalId?> Ids(XElement identifier)
    {
        var value = identifier.Value.Trim();
        return
        [
            ExternalId.Create(identifier.Attr("scheme") ?? "", IdKind.Issue, value) ?? ExternalId.From(value),
            value.Length == 13 ? EmbeddedIds.Barcode(value) : null,
            .. EmbeddedIds.InText(value),
        ];
    }

    /// <summary>MARC relator codes.</summary>
    private static string? Role(string? relator) =>
        relator?.Trim().ToLowerInvariant() switch
        {
            "aut" => "writer",
            "art" or "ill" => "artist",
            "clr" => "colorist",
            "cov" => "cover",
            "edt" => "editor",
            "trl" => "translator",
            _ => null,
        };
}
