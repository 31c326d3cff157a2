using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace MetaSync.Formats.Making.Articles;

/// <summary>
/// The block of YAML between <c>---</c>, or of TOML between <c>+++</c>, that an article may begin with.
/// </summary>
internal sealed partial class FrontMatter(ILookup<string, string> values)
{
    /// <returns>It, and the rest of the text.</returns>
    /// <exception cref="BadFileException">It is there, and is neither.</exception>
    public static (FrontMatter Matter, string Body) Split(string text)
    {
        var block = Block().Match(text);
        var inside = block.Groups["inside"].Value;
        var pairs = block.Groups["fence"].Value is "+++" ? Lines(ListBreak().Replace(inside, " "), '=') : Yaml(inside);
        return pairs is null
            ? (new(Array.Empty<string>().ToLookup(key => key)), text)
            : (
                new(
                    pairs
                        .Where(pair => pair.Value.Trim() is not ("" or "~" or "null"))
                        .ToLookup(pair => pair.Key.Trim(), pair => pair.Value.Trim(), StringComparer.OrdinalIgnoreCase)
                ),
                text[block.Length..]
            );
    }

    /// <summary>The values of the first of some keys that has any.</summary>
    public IReadOnlyList<string> List(params string[] keys) => [.. values[keys.FirstOrDefault(values.Contains) ?? ""]];

    public string? Text(params string[] keys) => List(keys) is [var first, ..] ? first : null;

    public bool? Switch(string key) =>
        Text(key)?.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" => true,
            "false" or "no" or "off" => false,
            _ => null,
        };

    /// <summary>Null for text that merely stands between two rules.</summary>
    private static List<(string Key, string Value)>? Yaml(string text)
    {
        try
        {
            if (!IsTree(text))
            {
                return Lines(text, ':');
            }

            var yaml = new YamlStream();
            yaml.Load(new StringReader(text));
            return yaml.Documents.FirstOrDefault()?.RootNode switch
            {
                null => [],
                YamlMappingNode map =>
                [
                    .. map.SelectMany(pair => Scalars(pair.Value, 0), (pair, value) => ($"{pair.Key}", value)),
                ],
                _ => null,
            };
        }
        catch (Exception error) when (error is YamlException or ArgumentException or InvalidOperationException)
        {
            // People write "title: Dune: a review", which YAML forbids.
            return Lines(text, ':') is [_, ..] pairs
                ? pairs
                : throw new BadFileException("its front matter is not YAML", error);
        }
    }

    /// <summary>False where a list or a map has an anchor: a few aliases of those can stand for billions.</summary>
    /// <exception cref="BadFileException">It is nested too deeply, which would overflow the loader's stack.</exception>
    private static bool IsTree(string text)
    {
        var (parser, depth) = (new Parser(new StringReader(text)), 0);
        while (parser.MoveNext())
        {
            if (parser.Current is NodeEvent { Anchor.IsEmpty: false } and not Scalar)
            {
                return false;
            }

            depth += parser.Current!.NestingIncrease;
            if (depth > Core.Limits.Nesting)
            {
                throw BadFileException.TooDeep();
            }
        }

        return true;
    }

    private static IEnumerable<string> Scalars(YamlNode node, int depth) =>
        node switch
        {
            YamlScalarNode { Value: { } text } => [text],
            YamlSequenceNode list when depth == 0 => list.SelectMany(item => Scalars(item, 1)),
            YamlMappingNode map when map.Children.TryGetValue("name", out var name) && name is YamlScalarNode =>
            [
                $"{name}",
            ],
            _ => [],
        };

    /// <summary>
    /// A key and a value to a line, before any table. A value is a word, a quoted text or a list of those.
    /// </summary>
    private static List<(string Key, string Value)> Lines(string text, char sign) =>
        [
            .. text.Split('\n')
                .TakeWhile(line => !line.StartsWith('['))
                .Select(line => line.Split(sign, 2, StringSplitOptions.TrimEntries))
                .Where(parts => parts.Length == 2)
                .SelectMany(
                    parts =>
                        parts[1] is ['[' or '"' or '\'', ..]
                            ? Item().Matches(parts[1]).Select(item => item.Groups["text"].Value.Replace("\\\"", "\""))
                            : [Comment().Replace(parts[1], "")],
                    (parts, value) => (parts[0], value)
                ),
        ];

    [GeneratedRegex(
        @"\A\s*(?<fence>---|\+\+\+)[ \t]*\n(?<inside>.*?)^(?:\k<fence>|\.\.\.)[ \t]*(?:\n|\z)",
        RegexOptions.Singleline | RegexOptions.Multiline
    )]
    private static partial Regex Block();

    [GeneratedRegex(
        """
            "(?<text>(?:\\.|[^"\\])*)" | '(?<text>[^']*)' | \#.* | (?<text>[^\s,\[\]][^,\]]*)
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Item();

    /// <summary>The sign of an issue's number begins none.</summary>
    [GeneratedRegex(@"\s#(?![0-9]).*")]
    private static partial Regex Comment();

    /// <summary>The end of a line within a list of TOML's.</summary>
    [GeneratedRegex(@"(?<=[\[,])[ \t]*\n")]
    private static partial Regex ListBreak();
}
