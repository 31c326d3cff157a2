using System.Net;
using System.Security;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using MetaSync.Core;
using MetaSync.Core.Text;

namespace MetaSync.Formats.Tags;

/// <summary>XML as taggers and people really write it. Elements are found by local name, in any case.</summary>
internal static partial class LenientXml
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
    };

    /// <exception cref="BadFileException">It is not well-formed even after repair, or has another root.</exception>
    public static XElement Load(ReadOnlySpan<byte> bytes, string? root = null)
    {
        var text = Flaw().Replace(TextDecoder.Decode(bytes), Repair);
        try
        {
            CheckDepth(text);
            using var reader = Reader(text);
            var element = XElement.Load(reader);
            return root is null || element.Is(root) ? element : throw new BadFileException($"its root is not <{root}>");
        }
        catch (XmlException error)
        {
            throw new BadFileException(
                string.IsNullOrWhiteSpace(text)
                    ? "it is empty"
                    : $"it is not well-formed XML (line {Math.Max(1, error.LineNumber)})",
                error
            );
        }
    }

    public static bool Is(this XElement element, string name) =>
        element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The elements at a path such as <c>Series/Name</c>.</summary>
    public static IEnumerable<XElement> All(this XElement parent, string path) =>
        path.Split('/')
            .Aggregate((IEnumerable<XElement>)[parent], (found, name) =>
                found.Elements().Where(child => child.Is(name))
            );

    public static IEnumerable<string> Texts(this XElement parent, string path) =>
        parent.All(path).Select(element => element.Value.Trim()).Where(text => text.Length > 0);

    public static string? Text(this XElement parent, string path) => parent.Texts(path).FirstOrDefault();

    public static string? Attr(this XElement element, string name) =>
        element
            .Attributes()
            .FirstOrDefault(attribute => attribute.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.Value;

    public static void CheckDepth(this XmlReader reader)
    {
        if (reader is { NodeType: XmlNodeType.Element, Depth: >= Limits.Nesting })
        {
            throw BadFileException.TooDeep();
        }
    }

    private static XmlReader Reader(string text) =>
        XmlReader.Create(
            new StringReader(text),
            Settings,
            new XmlParserContext(null, new AnyPrefix(), null, XmlSpace.None)
        );

    private static void CheckDepth(string text)
    {
        using var reader = Reader(text);
        while (reader.Read())
        {
            reader.CheckDepth();
        }
    }

    private static string Repair(Match flaw) =>
        flaw switch
        {
            _ when flaw.Groups["cdata"].Success => string.Concat(flaw.Value.Where(IsAllowed)),
            _ when flaw.Groups["reference"].Success => SecurityElement.Escape(
                string.Concat(WebUtility.HtmlDecode(flaw.Value).Where(IsAllowed))
            ),
            { Value: "<" } => "&lt;",
            _ when flaw.Groups["break"].Success => "&#10;",

            // The declaration's line ends stay, so that an error names the right line.
            _ => string.Concat(flaw.Value.Where(letter => letter == '\n')),
        };

    private static bool IsAllowed(char letter) => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter);

    /// <summary>A declaration, a control character, a bare ampersand or less-than, or one of HTML's entities.</summary>
    [GeneratedRegex(
        """
              (?<cdata><!\[CDATA\[.*?(?:\]\]>|\z))
            | \A[\s\uFEFF]*<\?xml\s[^>]*>
            | [\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]
            | (?<reference>&(?:\#?\w{1,10};)?)
            | <(?=[\s0-9=])
            | (?<break><br>)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Flaw();

    /// <summary>A prefix that was never declared, as in a pasted <c>xsi:nil</c>, gets a namespace.</summary>
    private sealed class AnyPrefix() : XmlNamespaceManager(new NameTable())
    {
        public override string? LookupNamespace(string prefix) =>
            base.LookupNamespace(prefix)
            ?? (prefix is "xsi" ? System.Xml.Schema.XmlSchema.InstanceNamespace : $"urn:undeclared:{prefix}");
    }
}
