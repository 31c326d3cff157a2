using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Json.Path;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Extracting;

/// <summary>The names are in providers' files, so they never change.</summary>
internal enum RuleSource
{
    Page,
    Url,

    /// <summary>The page's HTML as text.</summary>
    Source,
}

/// <summary>
/// A way from a page to values. Its parts are applied in the order in which they stand here: first those that find
/// pieces, then those that shape their text. With none, it gives the piece that it is applied to.
/// </summary>
internal sealed record Rule
{
    /// <summary>Rules of which the first that finds anything counts.</summary>
    public IReadOnlyList<Rule>? Choices { get; init; }

    public string? Value { get; init; }

    public RuleSource From { get; init; }

    public Func<IElement, IEnumerable<IElement>>? Finder { get; init; }

    public string? Css { get; init; }

    public Regex? Containing { get; init; }

    /// <summary>Keeps the links that lead to pages under this one's address.</summary>
    public bool LeadsBelow { get; init; }

    public IReadOnlyList<string>? Labels { get; init; }

    /// <summary>The name of a <c>meta</c> element, such as Open Graph's <c>og:title</c>.</summary>
    public string? Meta { get; init; }

    /// <summary>A type of JSON-LD's, such as <c>Book</c>.</summary>
    public string? LinkedType { get; init; }

    /// <summary>What a script assigns JSON to.</summary>
    public string? Variable { get; init; }

    public JsonPath? Json { get; init; }

    public bool IsFirstOnly { get; init; }

    /// <summary>Goes on from each piece that is found.</summary>
    public Rule? Then { get; init; }

    public string? Attribute { get; init; }

    /// <summary>Keeps its first group, or with none all that it matches.</summary>
    public Regex? Pattern { get; init; }

    public int? Group { get; init; }

    public (Regex Pattern, string Text)? Replace { get; init; }

    public Regex? Split { get; init; }

    public IReadOnlyList<string>? DateFormats { get; init; }

    /// <summary>A template with <c>{value}</c>.</summary>
    public string? Format { get; init; }

    /// <summary>The pieces that it finds. Where it shapes text, those are its values.</summary>
    public List<Node> Nodes(Node from) =>
        Choices is not null
            ? Choices.Select(choice => choice.Nodes(from)).FirstOrDefault(nodes => nodes.Count > 0) ?? []
        : Pattern is not null ? Values(from, Use.Link).ConvertAll(text => new Node(from.Page, Text: text))
        : Patterns.InTime(() => Find(from).SelectMany(node => Then?.Nodes(node) ?? [node]).ToList());

    /// <summary>None is blank.</summary>
    public List<string> Values(Node from, Use use) =>
        Choices is not null
            ? Choices.Select(choice => choice.Values(from, use)).FirstOrDefault(values => values.Count > 0) ?? []
            : Patterns.InTime(() =>
                Find(from)
                    .SelectMany(node => Then?.Values(node, use) ?? [node.Value(use, Attribute) ?? ""])
                    .SelectMany(Shape)
                    .Take(IsFirstOnly ? 1 : int.MaxValue)
                    .ToList()
            );

    /// <summary>Its values as absolute addresses. What leads to no page, such as <c>#</c>, is left out.</summary>
    public List<Uri> Addresses(Node from, Use use) =>
        [
            .. Values(from, use)
                .Where(text => text is not ['#', ..])
                .Select(text => Reach.Address(text.Split('#')[0], from.Page.Base))
                .OfType<Uri>(),
        ];

    private static bool IsBelow(IElement link, Page page) =>
        Reach
            .Address(link.GetAttribute("href"), page.Base)
            ?.Shown()
            .StartsWith($"{page.Address.Shown().TrimEnd('/')}/", StringComparison.Ordinal)
            is true;

    private IEnumerable<Node> Find(Node from)
    {
        var page = from.Page;
        IEnumerable<Node> nodes =
        [
            (
                Value
                ?? From switch
                {
                    RuleSource.Url => page.Address.AbsoluteUri,
                    RuleSource.Source => page.Text,
                    _ => null,
                }
            )
                is { } text
                ? new(page, Text: text)
                : from,
        ];
        Elements(Finder);
        Elements(Css is null ? null : element => element.QuerySelectorAll(Css));
        Elements(
            Containing is null ? null : element => Containing.IsMatch(element.TextContent.Trim()) ? [element] : []
        );
        Elements(LeadsBelow ? link => IsBelow(link, page) ? [link] : [] : null);
        Elements(Labels is null ? null : element => LabelledValues.In(element, Labels));
        Elements(Meta is null ? null : element => EmbeddedData.Meta(element, Meta));
        Data(LinkedType is null ? null : node => EmbeddedData.Linked(node.AsElement(), LinkedType));
        Data(Variable is null ? null : node => EmbeddedData.Assigned(node.AsElement(), Variable));
        Data(Json is null ? null : node => Json.Evaluate(node.AsJson()).Matches.Select(match => match.Value));
        return nodes.SelectMany(node => node.Flattened());

        void Elements(Func<IElement, IEnumerable<IElement>>? step) =>
            nodes = step is null
                ? nodes
                : nodes
                    .SelectMany(node => step(node.AsElement()))
                    .Distinct()
                    .Select(element => new Node(page, element));

        void Data(Func<Node, IEnumerable<JsonNode?>>? step) =>
            nodes = step is null ? nodes : nodes.SelectMany(step).Select(json => new Node(page, Json: json));
    }

    private IEnumerable<string> Shape(string value) =>
        (
            Pattern is null
                ? [value]
                : Pattern
                    .Matches(value.Trim())
                    .Select(match => match.Groups[Group ?? Math.Min(1, match.Groups.Count - 1)].Value)
        )
            .Select(text => Replace is var (pattern, replacement) ? pattern.Replace(text.Trim(), replacement) : text)
            .SelectMany(text => Split?.Split(text) ?? [text])
            .Select(text => AsDate(text.Trim()))
            .Where(text => text is not "")
            .Select(text => Format?.Replace("{value}", text) ?? text);

    /// <summary>A date keeps no more than its format has. One that fits no format is left as it is.</summary>
    private string AsDate(string text) =>
        (DateFormats ?? [])
            .Select(format =>
                DateTime.TryParseExact(
                    text,
                    format,
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.AllowWhiteSpaces,
                    out var date
                )
                    ? date.ToString(
                        format.Contains('d') ? "yyyy-MM-dd"
                            : format.Contains('M') ? "yyyy-MM"
                            : "yyyy",
                        CultureInfo.InvariantCulture
                    )
                    : null
            )
            .FirstOrDefault(date => date is not null)
        ?? text;
}
