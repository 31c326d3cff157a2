using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Core.Writing;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Writing;

/// <summary>Brings a MetronInfo up to date, by version 1.0 of its schema.</summary>
internal static class MetronInfoWriter
{
    private static readonly string[] Formats =
    [
        "Annual",
        "Digital Chapter",
        "Graphic Novel",
        "Hardcover",
        "Limited Series",
        "Omnibus",
        "One-Shot",
        "Single Issue",
        "Trade Paperback",
    ];

    private static readonly Dictionary<string, string> Sources = new()
    {
        [SourceNames.Metron] = "Metron",
        [SourceNames.ComicVine] = "Comic Vine",
        [SourceNames.Gcd] = "Grand Comics Database",
        [SourceNames.Marvel] = "Marvel",
        [SourceNames.LeagueOfComicGeeks] = "League of Comic Geeks",
        [SourceNames.AniList] = "AniList",
        [SourceNames.Kitsu] = "Kitsu",
        [SourceNames.MangaDex] = "MangaDex",
        [SourceNames.MangaUpdates] = "MangaUpdates",
        [SourceNames.MyAnimeList] = "MyAnimeList",
    };

    public static void Update(XElement xml, TagRequest request)
    {
        var wanted = request.Metadata;
        foreach (var field in request.ToChange(MetronInfo.Read(xml), wanted).ToList())
        {
            Write(xml, field, wanted);
        }

        // An imprint cannot stand without its publisher.
        xml.All("Publisher").Where(publisher => publisher.Text("Name") is null).Remove();
        WriteIds(xml, wanted.Ids);
    }

    private static void Write(XElement xml, Field field, BookMetadata wanted)
    {
        var (values, value) = (wanted.List(field), wanted.Text(field));
        switch (field)
        {
            case Field.Title when xml.Text("CollectionTitle") is not null:
                xml.Set("CollectionTitle", value);
                xml.Set("Stories/Story", value is null ? [] : [.. xml.Texts("Stories/Story")]);
                break;
            case Field.Title:
                xml.Set("Stories/Story", value?.Split("; ") ?? []);
                break;
            case Field.Volume:
                var isOfBook = wanted.Text(Field.Number) is null || value.AsInteger() is null;
                xml.Set("Series/Volume", isOfBook ? null : value);
                xml.Set("MangaVolume", isOfBook ? value : null);
                break;

            // A date there is whole. A month is given its first day, as Metron does, and a year is not enough.
            case Field.Date
            or Field.StoreDate:
                var date = PartialDate.From(value);
                xml.Set(
                    field is Field.Date ? "CoverDate" : "StoreDate",
                    date?.Month is null ? null : $"{PartialDate.Create(date.Year, date.Month, date.Day ?? 1)}"
                );
                break;
            case Field.Language:
                xml.Child("Series").SetAttributeValue("lang", value);
                break;
            case Field.Format:
                xml.Set(
                    "Series/Format",
                    value is "TPB"
                        ? "Trade Paperback"
                        : Formats.Intersect(values, StringComparer.OrdinalIgnoreCase).FirstOrDefault()
                );
                break;
            case Field.AgeRating:
                xml.Set("AgeRating", AgeRatings.ForMetronInfo(value));
                break;
            case Field.Arc or Field.Universe:
                WriteNamed(xml, $"{field}", values);
                break;
            case >= Field.Writer and <= Field.Translator:
                WriteCredit(xml, field, values);
                break;

            // Only version 1.1 has a second number.
            case Field.AlternateNumber when xml.Text("AlternativeNumber") is null:
                break;
            default:
                MetronInfo
                    .Elements.Where(each => each.Field == field)
                    .ToList()
                    .ForEach(each => xml.Set(each.Path, values));
                break;
        }
    }

    private static void WriteNamed(XElement xml, string kind, IReadOnlyList<string> names)
    {
        var list = xml.Child($"{kind}s");
        list.SetAll(
            [.. list.All(kind)],
            names.Select(XmlEditing.Legal),
            each => each.Text("Name"),
            name => new(kind, new XElement("Name", name))
        );
        xml.DropIfEmpty(list);
    }

    /// <summary>
    /// A finer role that says the same, such as <c>Script</c>, stays; so do roles that no field holds.
    /// </summary>
    private static void WriteCredit(XElement xml, Field field, IReadOnlyList<string> people)
    {
        var credits = xml.Child("Credits");
        foreach (var credit in credits.All("Credit").Where(credit => !people.Contains(credit.Text("Creator"))).ToList())
        {
            var roles = credit.Texts("Roles/Role").ToList();
            credit.Set(
                "Roles/Role",
                roles.SelectMany(role =>
                    Fields.OfRole(role).Contains(field) ? Fields.OfRole(role).Except([field]).Select(Role) : [role]
                )
            );
            if (roles.Count > 0 && credit.Text("Roles/Role") is null)
            {
                credit.Remove();
            }
        }

        foreach (var person in people.Select(XmlEditing.Legal))
        {
            if (credits.All("Credit").FirstOrDefault(each => each.Text("Creator") == person) is not { } credit)
            {
                credits.Add(credit = new("Credit", new XElement("Creator", person)));
            }

            var roles = credit.Texts("Roles/Role").ToList();
            credit.Set("Roles/Role", roles.SelectMany(Fields.OfRole).Contains(field) ? roles : [.. roles, Role(field)]);
        }

        xml.DropIfEmpty(credits);

        static string Role(Field credit) => credit is Field.CoverArtist ? "Cover" : $"{credit}";
    }

    /// <summary>The primary source stays, since the document's other id attributes are that source's.</summary>
    private static void WriteIds(XElement xml, IReadOnlyList<ExternalId> ids)
    {
        var list = xml.Child("IDS");
        var hadIds = list.HasElements;
        var primary = SourceOf(list.All("ID").FirstOrDefault(id => id.Attr("primary") is "true" or "1"));
        var wanted = ids.Where(id => Sources.ContainsKey(id.Source) && id.Kind == SourceNames.KindOfBareId(id.Source))
            .ToDictionary(id => id.Source);
        primary = wanted.ContainsKey(primary ?? "") ? primary : Sources.Keys.FirstOrDefault(wanted.ContainsKey);
        list.All("ID").Where(id => SourceOf(id) is { } source && !wanted.ContainsKey(source)).Remove();
        foreach (var (source, id) in wanted)
        {
            if (list.All("ID").FirstOrDefault(each => SourceOf(each) == source) is not { } element)
            {
                list.Add(element = new("ID", new XAttribute("source", Sources[source])));
            }

            element.Value = id.Value;
            element.SetAttributeValue("primary", source == primary ? "true" : null);
        }

        xml.DropIfEmpty(list);
        xml.Child("Series")
            .SetAttributeValue(
                "id",
                ids.FirstOrDefault(id => id.Kind is IdKind.Series && id.Source == primary)?.Value
                    ?? (hadIds || primary is not null ? null : xml.Child("Series").Attr("id"))
            );
        WriteBarcode("GTIN/ISBN", SourceNames.Isbn);
        WriteBarcode("GTIN/UPC", SourceNames.Upc);

        // What is there and is no barcode was never read, and so is not ours to remove.
        void WriteBarcode(string path, string source)
        {
            var (text, barcode) = (xml.Text(path), ids.FirstOrDefault(id => id.Source == source));
            if (text is null || (ExternalId.Create(source, IdKind.Issue, text) is { } held && held != barcode))
            {
                xml.Set(path, barcode?.Value);
            }
        }

        static string? SourceOf(XElement? id) => SourceNames.Find(id?.Attr("source") ?? "");
    }
}
