using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Formats.Tags;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Tokens;

namespace MetaSync.Formats.Writing;

/// <summary>
/// Tags a PDF three ways: its information and its XMP, which viewers read, and an attached ComicInfo.
/// </summary>
internal static class PdfTagWriter
{
    private static readonly XNamespace Rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static readonly XNamespace Dc = "http://purl.org/dc/elements/1.1/";
    private static readonly XNamespace Calibre = "http://calibre-ebook.com/xmp-namespace";
    private static readonly XNamespace CalibreIndex = "http://calibre-ebook.com/xmp-namespace-series-index";

    /// <param name="changed">The fields that are to be set or removed in the information and the XMP.</param>
    public static Splice Write(
        PdfDocument pdf,
        Stream file,
        byte[] comicInfo,
        BookMetadata wanted,
        IReadOnlyList<Field> changed
    )
    {
        if (pdf.IsEncrypted)
        {
            throw new BadFileException("it is protected against changes");
        }

        using var update = new PdfUpdate(pdf, file);
        var catalog = pdf.Structure.Catalog.CatalogDictionary;
        var xmp = update.Add(
            PdfUpdate.Dictionary(("Type", NameToken.Metadata), ("Subtype", NameToken.Create("XML"))),
            Xmp(pdf.TryGetXmpMetadata(out var old) ? LenientXml.Load(old.GetXmlBytes()) : null, wanted, changed)
        );
        update.Add(
            catalog.With(NameToken.Names, Attach(update, catalog, comicInfo)).With(NameToken.Metadata, xmp),
            replacing: pdf.Structure.Trailer.Root
        );

        var information = pdf.Information.DocumentInformationDictionary ?? PdfUpdate.Dictionary();
        foreach (
            var (field, key) in new[]
            {
                (Field.Title, NameToken.Title),
                (Field.Writer, NameToken.Author),
                (Field.Summary, NameToken.Subject),
            }.Where(each => changed.Contains(each.Item1))
        )
        {
            information = wanted.List(field) is [var first, ..] values
                ? information.With(key, PdfUpdate.Text(field.IsList() ? CommaList.Join(values) : first))
                : information.Without(key);
        }

        return update.Finish(update.Add(information));
    }

    private static DictionaryToken Attach(PdfUpdate update, DictionaryToken catalog, byte[] comicInfo)
    {
        var name = new StringToken(ComicInfo.FileName);
        var content = update.Add(PdfUpdate.Dictionary(("Type", NameToken.Create("EmbeddedFile"))), comicInfo);
        var ours = update.Add(
            PdfUpdate.Dictionary(
                ("Type", NameToken.Create("Filespec")),
                ("F", name),
                ("UF", name),
                ("EF", PdfUpdate.Dictionary(("F", content)))
            )
        );
        var names = update.Resolve<DictionaryToken>(catalog.Data.GetValueOrDefault("Names")) ?? PdfUpdate.Dictionary();
        var files = Leaves(update, names.Data.GetValueOrDefault("EmbeddedFiles"), 0)
            .Where(pair => !ComicTags.Is(NameOf(pair), ComicInfo.FileName))
            .Append([name, ours])
            .OrderBy(NameOf, StringComparer.Ordinal);
        return names.With(
            NameToken.EmbeddedFiles,
            PdfUpdate.Dictionary(("Names", new ArrayToken([.. files.SelectMany(pair => pair)])))
        );

        static string NameOf(IToken[] pair) => (pair[0] as IDataToken<string>)?.Data ?? "";
    }

    /// <summary>The pairs of name and value in a name tree.</summary>
    private static IEnumerable<IToken[]> Leaves(PdfUpdate update, IToken? tree, int depth) =>
        depth < Core.Limits.Nesting && update.Resolve<DictionaryToken>(tree)?.Data is { } node
            ? (update.Resolve<ArrayToken>(node.GetValueOrDefault("Names"))?.Data ?? [])
                .Chunk(2)
                .Concat(
                    (update.Resolve<ArrayToken>(node.GetValueOrDefault("Kids"))?.Data ?? []).SelectMany(kid =>
                        Leaves(update, kid, depth + 1)
                    )
                )
            : [];

    public static byte[] Xmp(XElement? old, BookMetadata wanted, IReadOnlyList<Field> changed)
    {
        var root = old
            ?? new(
                XName.Get("xmpmeta", "adobe:ns:meta/"),
                Prefix("x", "adobe:ns:meta/"),
                new XElement(Rdf + "RDF", Prefix("rdf", Rdf))
            );
        var description = new XElement(
            Rdf + "Description",
            new XAttribute(Rdf + "about", ""),
            Prefix("dc", Dc),
            Prefix("calibre", Calibre),
            Prefix("calibreSI", CalibreIndex)
        );
        SetList(Field.Title, "title", "Alt");
        SetList(Field.Summary, "description", "Alt");
        SetList(Field.Writer, "creator", "Seq");
        root.Descendants(Calibre + "series").Remove();
        if (wanted.Text(Field.Series) is { } series)
        {
            description.Add(
                new XElement(
                    Calibre + "series",
                    new XAttribute(Rdf + "parseType", "Resource"),
                    new XElement(Rdf + "value", XmlEditing.Legal(series)),
                    wanted.Text(Field.Number) is { } number
                        ? new XElement(CalibreIndex + "series_index", XmlEditing.Legal(number))
                        : null
                )
            );
        }

        root.Descendants(Rdf + "Description")
            .Where(each =>
                !each.HasElements
                && each.Attributes().All(one => one.IsNamespaceDeclaration || one.Name == Rdf + "about")
            )
            .Remove();
        root.DescendantsAndSelf(Rdf + "RDF").FirstOrDefault(root).Add(description);
        return root.ToBytes();

        void SetList(Field field, string name, string kind)
        {
            if (changed.Contains(field))
            {
                root.Descendants(Dc + name).Remove();
                var items = wanted
                    .List(field)
                    .Select(value => new XElement(
                        Rdf + "li",
                        kind is "Alt" ? new XAttribute(XNamespace.Xml + "lang", "x-default") : null,
                        XmlEditing.Legal(value)
                    ));
                description.Add(items.Any() ? new XElement(Dc + name, new XElement(Rdf + kind, items)) : null);
            }
        }

        static XAttribute Prefix(string prefix, XNamespace of) => new(XNamespace.Xmlns + prefix, of);
    }
}
