using System.Net;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using MetaSync.Core;
using MetaSync.Core.Opds;
using MetaSync.Core.Text;
using MetaSync.Shared;

namespace MetaSync.Sources.Opds;

/// <summary>
/// Reads Atom as servers send it. It looks only at what is used, so that an odd date, length or text type in one entry
/// cannot cost the feed.
/// </summary>
/// <param name="address">Where the document came from, after redirects.</param>
internal sealed class FeedReader(Uri address)
{
    private const int LongestText = 4000;

    /// <exception cref="InvalidDataException">The message says what it is instead.</exception>
    public OpdsFeed Feed(byte[] body)
    {
        var root = Load(body);
        var links = Links(root);
        return new(
            Text(root, "title") ?? address.Host,
            root.Name.LocalName switch
            {
                "feed" => [.. Children(root, "entry").Select(Entry)],
                "entry" => [Entry(root)],
                _ => throw new InvalidDataException("XML that is no OPDS feed"),
            },
            links.Find(link => link.Relation is "next")?.Address,
            links
                .Where(link => link.Relation is "search" && (link.IsAtom || link.Type.Contains("opensearch")))
                .MinBy(link => !SearchTemplate.Is(link.Address))
                ?.Address
        );
    }

    /// <summary>The template for feeds in an OpenSearch description.</summary>
    public Uri? Template(byte[] body) =>
        Children(Load(body), "Url")
            .Select(url => LinkOf(url, "template"))
            .Where(link => link is { IsAtom: true } or { Type: "" } && SearchTemplate.Is(link.Address))
            .MinBy(link => !link!.Type.Contains("opds"))
            ?.Address;

    private static XElement Load(byte[] body)
    {
        var text = TextDecoder.Decode(body).TrimStart();
        var head = text[..Math.Min(text.Length, 200)].ToLowerInvariant();
        if (head.Contains("<!doctype html") || (head.Contains("<html") && !head.Contains("<feed")))
        {
            throw new InvalidDataException(
                "a web page, and no OPDS feed. Check the address, and whether it needs a login"
            );
        }

        try
        {
            using var probe = Open();
            while (probe.Read())
            {
                if (probe.Depth > Limits.Nesting)
                {
                    throw new InvalidDataException($"a feed past the limit of {Limits.Nesting} levels of nesting");
                }
            }

            using var reader = Open();
            return XElement.Load(reader);
        }
        catch (XmlException error)
        {
            throw new InvalidDataException(
                head.StartsWith('{')
                    ? "JSON, and no OPDS 1 feed. OPDS 2 is not read, so give the address of its Atom catalog"
                    : $"a damaged feed (line {Math.Max(1, error.LineNumber)})"
            );
        }

        XmlReader Open() =>
            XmlReader.Create(
                new StringReader(text),
                new() { DtdProcessing = DtdProcessing.Ignore, CheckCharacters = false }
            );
    }

    /// <summary>Those in the parent's own namespace, which is not always Atom's.</summary>
    private static IEnumerable<XElement> Children(XElement parent, string name) =>
        parent.Elements(parent.Name.Namespace + name);

    /// <summary>One line of plain text, whether it came as text, HTML or XHTML.</summary>
    private static string? Text(XElement parent, string name)
    {
        var element = Children(parent, name).FirstOrDefault();
        var text = string.Concat(
            element
                ?.DescendantNodes()
                .Select(node =>
                    node is XElement { Name.LocalName: "p" or "br" or "div" or "li" } ? " " : (node as XText)?.Value
                )
                ?? []
        );
        text = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text[..Math.Min(text.Length, LongestText)]));
        var plain = Markup.PlainText(text)!;
        plain = plain == text && (string?)element?.Attribute("type") is "html" ? WebUtility.HtmlDecode(text) : plain;
        return plain.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is [_, ..] words
            ? string.Join(' ', words)
            : null;
    }

    /// <summary>Kavita begins a title with how much is read, and a book's name must not change with that.</summary>
    private static string WithoutProgress(string title) =>
        title is ['⭘' or '◔' or '◑' or '◕' or '⬤', ' ', .. var rest] ? rest : title;

    private static string TypeOf(XElement link) => ((string?)link.Attribute("type") ?? "").ToLowerInvariant();

    private OpdsEntry Entry(XElement entry)
    {
        var links = Links(entry);
        List<OpdsFile> files =
        [
            .. from link in links
            where link.Relation.StartsWith(Acquisitions.Relation, StringComparison.Ordinal)
            let indirect = link.Element.Descendants().Where(inner => inner.Name.LocalName is "indirectAcquisition")
            select Acquisitions.Of(link.Address, link.Relation, [link.Type, .. indirect.Select(TypeOf)]),
        ];
        var whole = links.Find(link => link is { IsAtom: true, Relation: "alternate" } && link.Type.Contains("=entry"));
        var feed = links
            .Where(link => link.Relation is "subsection" || (link.IsAtom && !link.Type.Contains("=entry")))
            .MinBy(link => (link.Relation is not "subsection", link.Relation is "related"));
        var isBook = files is not [] || (whole is not null && feed?.Relation is not "subsection");
        return new(
            Text(entry, "id"),
            Text(entry, "title") is { } title ? WithoutProgress(title) : "Untitled",
            [.. Children(entry, "author").Select(author => Text(author, "name")).OfType<string>()],
            Text(entry, "summary") ?? Text(entry, "content"),
            isBook,
            (isBook ? whole : feed)?.Address,
            files
        );
    }

    private List<Link> Links(XElement parent) =>
        [.. Children(parent, "link").Select(link => LinkOf(link, "href")).OfType<Link>()];

    /// <summary>Null for one that leaves the web, or that leads from another machine to this one.</summary>
    private Link? LinkOf(XElement link, string attribute) =>
        (string?)link.Attribute(attribute) is { } reference
        && link.AncestorsAndSelf()
            .Reverse()
            .Select(element => (string?)element.Attribute(XNamespace.Xml + "base"))
            .OfType<string>()
            .Append(reference)
            .Aggregate((Uri?)address, (outer, inner) => Uri.TryCreate(outer, inner.Trim(), out var both) ? both : null)
            is { Scheme: "http" or "https" } target
        && (address.IsLoopback || !target.IsLoopback)
            ? new(link, ((string?)link.Attribute("rel"))?.Trim() ?? "alternate", TypeOf(link), target)
            : null;

    private sealed record Link(XElement Element, string Relation, string Type, Uri Address)
    {
        public bool IsAtom => Type.StartsWith("application/atom+xml", StringComparison.Ordinal);
    }
}
