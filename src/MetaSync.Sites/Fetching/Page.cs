using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using MetaSync.Core;
using MetaSync.Core.Text;

namespace MetaSync.Sites.Fetching;

/// <summary>A site's own answer.</summary>
/// <param name="Address">Where it was found, after any redirects.</param>
internal sealed partial record Page(Uri Address, int Status, byte[] Bytes)
{
    private const byte Escape = 0x1B;

    public IReadOnlyDictionary<string, string> Headers { get; init; } = new Dictionary<string, string>();

    /// <summary>The provider's word for its character set, or else the header's.</summary>
    public string? Charset { get; init; }

    public string Text => field ??= Decode();

    public IDocument Document => field ??= Parse(Text, Address.Shown());

    /// <summary>What its links are relative to.</summary>
    public Uri Base =>
        field ??= (IsJson ? null : Reach.Address(Document.QuerySelector("base[href]")?.GetAttribute("href"), Address))
            ?? Address;

    public bool IsJson => Text.AsSpan().TrimStart() is ['{' or '[', ..];

    /// <summary>As a browser does, AngleSharp lays flat what is nested very deeply.</summary>
    /// <param name="name">For an error.</param>
    public static IDocument Parse(string html, string name)
    {
        var watch = Stopwatch.StartNew();
        return new HtmlParser(new() { OnCreated = (_, _) => CheckTime() }).ParseDocument(html);

        void CheckTime()
        {
            if (watch.Elapsed > Limits.PageParsingTime)
            {
                throw Trouble.Failed($"{name} is past the limit of {Limits.PageParsingTime.Seconds} seconds to parse.");
            }
        }
    }

    /// <summary>Latin-1 is read as Windows' own, as browsers do.</summary>
    public static Encoding? FindEncoding(string? name) =>
        name?.Trim('"', '\'', ' ').ToLowerInvariant() switch
        {
            null or "" => null,
            "utf-8" or "utf8" => Encoding.UTF8,
            "iso-8859-1" or "latin1" or "us-ascii" => FindEncoding("windows-1252"),
            "gb2312" or "gbk" => FindEncoding("gb18030"),
            var other => CodePagesEncodingProvider.Instance.GetEncoding(other),
        };

    /// <summary>
    /// Bytes that are good UTF-8 are hardly ever anything else, whatever a server says by default. ISO 2022 is, and
    /// shows by its escapes.
    /// </summary>
    private string Decode()
    {
        var declared = Declaration().Match(Encoding.Latin1.GetString(Bytes, 0, Math.Min(Bytes.Length, 4096)));
        var encoding = FindEncoding(Charset) ?? FindEncoding(declared.Groups["name"].Value);
        return
            encoding is null
            || Bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]
            || (Utf8.IsValid(Bytes) && !Bytes.Contains(Escape))
            ? TextDecoder.Decode(Bytes)
            : encoding.GetString(Bytes);
    }

    [GeneratedRegex(
        """<meta[^>]+charset\s*=\s*["']?(?<name>[\w-]+)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Declaration();
}
