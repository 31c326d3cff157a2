using System.Globalization;
using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Core.Writing;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Writing;

/// <summary>Brings the metadata of an EPUB's package up to date.</summary>
internal sealed class OpfWriter(XElement package)
{
    private const string OurId = "metasync-";
    private static readonly XNamespace Dc = "http://purl.org/dc/elements/1.1/";

    private readonly XElement _metadata = package.Child("metadata");

    private IEnumerable<XElement> Metas => _metadata.Descendants().Where(element => element.Is("meta"));

    public void Update(TagRequest request, DateTimeOffset now)
    {
        // A package has one position in its series, which is read back as the number.
        var (before, said) = (package.ToBytes(), request.Metadata);
        var wanted = said.Text(Field.Number) is null ? said.With(Field.Number, said.List(Field.Volume)) : said;
        var changed = request.ToChange(Opf.Read(package), wanted).ToList();
        changed.ForEach(field => Write(field, wanted.List(field)));
        WriteSeries(wanted, replace: changed.Contains(Field.Series) || changed.Contains(Field.Number));
        WriteIds(wanted.Ids);
        if (!before.SequenceEqual(package.ToBytes()))
        {
            Touch(now);
        }
    }

    public void Touch(DateTimeOffset now) =>
        Metas.FirstOrDefault(meta => meta.Attr("property") is "dcterms:modified")?.Value = Moment(now);

    public static string Moment(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    /// <summary>A package must have a title and a language, so those are never removed.</summary>
    private void Write(Field field, IReadOnlyList<string> values)
    {
        switch (field)
        {
            case Field.Title or Field.Language when values is [var value]:
                var name = field is Field.Title ? "title" : "language";
                SetDc(name, [value, .. Named(name).Skip(1).Select(other => other.Value.Trim())]);
                break;
            case Field.Publisher:
                SetDc("publisher", values);
                break;
            case Field.Summary:
                SetDc("description", values);
                break;
            case Field.Genre:
                SetDc("subject", values);
                break;
            case Field.Date:
                SetDc("date", values, date =>
                    date.Attr("event")?.EndsWith("publication", StringComparison.Ordinal) is not false
                );
                break;
            case Field.Writer:
                SetDc("creator", values, person =>
                    (
                        person.Attr("role")
                        ?? Refinements(person).FirstOrDefault(meta => meta.Attr("property") is "role")?.Value.Trim()
                    )
                        is null
                            or "aut"
                );
                break;
        }
    }

    /// <summary>
    /// Komga reads only EPUB 3's form and calibre only its own. Kavita ignores a series with no position.
    /// </summary>
    private void WriteSeries(BookMetadata wanted, bool replace)
    {
        var collections = Metas
            .Where(meta => meta.Attr("property") is "belongs-to-collection" && meta.Attr("refines") is null)
            .ToList();
        var collection = collections.Find(meta => meta.Value.Trim() == Opf.Read(package).Text(Field.Series));
        var calibre = Metas.Where(meta => meta.Attr("name") is "calibre:series" or "calibre:series_index").ToList();
        var series = wanted.Text(Field.Series) is { } name ? XmlEditing.Legal(name) : null;
        var position = IssueNumber.From(wanted.Text(Field.Number))?.Position?.ToString(CultureInfo.InvariantCulture);
        if (replace && (series is null || position is not null || collection is not null || calibre.Count > 0))
        {
            Remove(collection is null ? calibre : [collection, .. calibre]);
            (collection, calibre) = (null, []);
            position ??= series is null ? null : "1";
        }

        if (series is null || position is null)
        {
            return;
        }

        var meta = package.Name.Namespace + "meta";
        if (calibre.Count == 0)
        {
            _metadata.Add(Calibre("series", series), Calibre("series_index", position));
        }

        if (collection is null)
        {
            _metadata.Add(
                new XElement(
                    meta,
                    new XAttribute("property", "belongs-to-collection"),
                    new XAttribute("id", $"{OurId}series"),
                    series
                ),
                Refinement("collection-type", "series"),
                Refinement("group-position", position)
            );
        }

        XElement Calibre(string key, string value) =>
            new(meta, new XAttribute("name", $"calibre:{key}"), new XAttribute("content", value));

        XElement Refinement(string property, string value) =>
            new(meta, new XAttribute("refines", $"#{OurId}series"), new XAttribute("property", property), value);
    }

    /// <summary>Only identifiers of our own are changed. Embedded fonts may be keyed on the package's.</summary>
    private void WriteIds(IReadOnlyList<ExternalId> ids)
    {
        var ours = Named("identifier")
            .FindAll(element => element.Attr("id")?.StartsWith(OurId, StringComparison.Ordinal) is true);
        var theirs = Named("identifier").Except(ours).SelectMany(Opf.Ids);
        // A manga has only its series' ids, and so has a book whose edition is not known.
        var urns = ids.OrderBy(id => id.Kind)
            .DistinctBy(id => id.Source)
            .Where(id => id.Kind is IdKind.Issue || SourceTraits.GrainOf(id.Source) is not Grain.Issue)
            .Except(theirs)
            .Select(id =>
                id is { IsCode: false, Kind: IdKind.Issue } ? $"urn:{id.Source}:issue:{id.Value}" : $"urn:{id}"
            );

        _metadata.SetAll(
            ours,
            urns,
            element => element.Value,
            urn => new(Dc + "identifier", new XAttribute("id", OurId + urn.Split(':')[1]), urn)
        );
    }

    private void SetDc(string name, IEnumerable<string> values, Predicate<XElement>? which = null)
    {
        var (old, wanted) = (Named(name).FindAll(which ?? (_ => true)), values.Select(XmlEditing.Legal).ToList());
        old.Where(element => !wanted.Contains(element.Value.Trim())).SelectMany(Refinements).Remove();
        _metadata.SetAll(old, wanted, element => element.Value.Trim(), value => new(Dc + name, value));
    }

    private void Remove(List<XElement> elements) => elements.SelectMany(Refinements).Concat(elements).Remove();

    private List<XElement> Named(string name) => [.. _metadata.Descendants().Where(element => element.Is(name))];

    private IEnumerable<XElement> Refinements(XElement of) =>
        Metas.Where(meta => meta.Attr("refines") == $"#{of.Attr("id")}");
}
