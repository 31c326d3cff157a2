using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using MetaSync.Catalog.Serving;
using MetaSync.Core.Metadata;
using MetaSync.Server.Api;

namespace MetaSync.Server.Opds;

/// <summary>
/// Writes OPDS 1.2. Some clients match names letter by letter, so Atom must be the default namespace; and some sort by
/// title, so a number is padded.
/// </summary>
internal sealed class Feed(HttpContext http, Shelves shelves, string title)
{
    public const string Navigation = "application/atom+xml;profile=opds-catalog;kind=navigation";
    public const string Acquisition = "application/atom+xml;profile=opds-catalog;kind=acquisition";
    public const string SearchDescription = "application/opensearchdescription+xml";

    private const string Relation = "http://opds-spec.org/";

    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";
    private static readonly XNamespace Terms = "http://purl.org/dc/terms/";
    private static readonly XNamespace Streaming = "http://vaemendis.net/opds-pse/ns";
    private static readonly XNamespace Search = "http://a9.com/-/spec/opensearch/1.1/";

    private string Root => $"{http.Request.PathBase}/opds";

    /// <summary>A time that moved at each request would spoil the ETag.</summary>
    private DateTimeOffset Today => new(shelves.Clock.GetUtcNow().UtcDateTime.Date, TimeSpan.Zero);

    public IResult Sections(Paged<Section> sections) => Reply(Navigation, sections, sections.Items.Select(Entry));

    public IResult Books(Paged<ShelfEntry> books)
    {
        var described = shelves.Library.Describe([.. books.Items.Select(book => book.Row.Id)]);
        return Reply(
            Acquisition,
            books,
            books.Items.Select(book => Entry(book, described.GetValueOrDefault(book.Row.Id, BookMetadata.Empty)))
        );
    }

    public IResult OpenSearch() =>
        Xml(
            SearchDescription,
            new(
                Search + "OpenSearchDescription",
                new XElement(Search + "ShortName", title),
                new XElement(Search + "Description", "Words, or a query such as batman year:1986..1990"),
                new XElement(Search + "InputEncoding", "UTF-8"),
                new XElement(
                    Search + "Url",
                    new XAttribute("type", Acquisition),
                    new XAttribute(
                        "template",
                        $"{http.Request.Scheme}://{http.Request.Host}{Root}/books?q={{searchTerms}}"
                    )
                )
            )
        );

    private static XElement Text(XName name, string text) =>
        new(
            name,
            string.Concat(
                text.EnumerateRunes().Where(letter => !letter.IsBmp || XmlConvert.IsXmlChar((char)letter.Value))
            )
        );

    private static string Time(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    private static string TitleOf(ShelfEntry book) =>
        book is { IsProse: false, Row: { Series: not null, Number: { } number } row }
            ? $"{row.SeriesLabel()} #{Padded(number)}{(row.Title is null ? "" : $": {row.Title}")}"
            : Book.LabelOf(book);

    private static string Padded(string number) =>
        number.TakeWhile(char.IsAsciiDigit).Count() is > 0 and < 3 and var digits
            ? new string('0', 3 - digits) + number
            : number;

    private XElement Link(string relation, string path, string type) =>
        new(
            Atom + "link",
            new XAttribute("rel", relation),
            new XAttribute("href", Root + path),
            new XAttribute("type", type)
        );

    private XElement Entry(Section section) =>
        new(
            Atom + "entry",
            Text(Atom + "id", $"urn:metasync:feed:{section.Path}"),
            Text(Atom + "title", section.Title),
            Text(Atom + "updated", Time(Today)),
            Text(Atom + "content", section.Content),
            Link("subsection", section.Path, section.Type),
            section.Cover is { } book ? Link($"{Relation}image/thumbnail", $"/books/{book}/cover", "image/jpeg") : null
        );

    private XElement Entry(ShelfEntry book, BookMetadata about)
    {
        var (row, (name, type)) = (book.Row, BookDownloads.Describe(book.Row.Path, book.Format));
        var (path, credits) = ($"/books/{row.Id}", shelves.Host.Credits(about.Ids.Select(id => id.Source)));
        var stream = Link(
            "http://vaemendis.net/opds-pse/stream",
            $"{path}/pages/{{pageNumber}}?width={{maxWidth}}",
            "image/jpeg"
        );
        stream.SetAttributeValue(Streaming + "count", row.Pages);
        stream.SetAttributeValue(
            Streaming + "lastRead",
            (book.Progress?.IsFinished ?? row.Read) ? row.Pages : book.Progress?.Page
        );
        stream.SetAttributeValue(Streaming + "lastReadDate", book.Progress is { } place ? Time(place.At) : null);
        return new(
            Atom + "entry",
            Text(Atom + "id", $"urn:metasync:book:{row.Id}"),
            Text(Atom + "title", TitleOf(book)),
            Text(Atom + "updated", Time(book.Modified)),
            about
                .List(Field.Writer)
                .Reverse()
                .Select(writer => new XElement(Atom + "author", Text(Atom + "name", writer))),
            about.List(Field.Summary).Select(summary => Text(Atom + "summary", summary)),
            credits is "" ? null : Text(Atom + "rights", credits),
            about.List(Field.Language).Select(code => Text(Terms + "language", code)),
            about.List(Field.Publisher).Select(publisher => Text(Terms + "publisher", publisher)),
            about.List(Field.Date).Select(date => Text(Terms + "issued", date)),
            Link($"{Relation}image", $"{path}/cover?v={book.Version}", "image/jpeg"),
            Link($"{Relation}image/thumbnail", $"{path}/cover?v={book.Version}", "image/jpeg"),
            Link($"{Relation}acquisition", $"{path}/file/{Uri.EscapeDataString(name)}", type),
            book.IsProse ? null : stream
        );
    }

    private IResult Reply<T>(string type, Paged<T> page, IEnumerable<XElement> entries)
    {
        var (path, number) = (http.Request.Path.Value!["/opds".Length..], page.Paging.Number);
        return Xml(
            type,
            new(
                Atom + "feed",
                new XAttribute("xmlns", Atom),
                new XAttribute(XNamespace.Xmlns + "dcterms", Terms),
                new XAttribute(XNamespace.Xmlns + "pse", Streaming),
                new XAttribute(XNamespace.Xmlns + "opensearch", Search),
                Text(Atom + "id", $"urn:metasync:feed:{At(1)}"),
                Text(Atom + "title", title),
                Text(Atom + "updated", Time(Today)),
                new XElement(Atom + "author", Text(Atom + "name", "MetaSync")),
                Link("self", At(number), type),
                Link("start", "", Navigation),
                path is "" or "/"
                    ? null
                    : Link("up", path.LastIndexOf('/') > 0 ? path[..path.LastIndexOf('/')] : "", Navigation),
                Link("search", "/search.xml", SearchDescription),
                number > 1 ? Link("previous", At(number - 1), type) : null,
                page.HasMore ? Link("next", At(number + 1), type) : null,
                page.Total is null ? null : new XElement(Search + "totalResults", page.Total),
                new XElement(Search + "itemsPerPage", page.Paging.Size),
                entries
            )
        );

        string At(int other) =>
            path
            + QueryString.Create(
                http.Request.Query.Where(each => each.Key is not "page")
                    .Concat(other > 1 ? [new("page", $"{other}")] : [])
            );
    }

    private IResult Xml(string type, XElement root) =>
        Replies.Tagged(
            http,
            Encoding.UTF8.GetBytes(
                $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root.ToString(SaveOptions.DisableFormatting)}"
            ),
            type
        );
}

/// <summary>An entry of a navigation feed.</summary>
/// <param name="Cover">The book whose cover stands for it.</param>
internal sealed record Section(
    string Title,
    string Content,
    string Path,
    string Type = Feed.Acquisition,
    long? Cover = null
);
