using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace MetaSync.Sites.Fetching;

/// <summary>What a robots.txt asks of one program, by RFC 9309.</summary>
internal sealed partial class Robots
{
    private const double LongestDelay = 3600;

    private readonly List<(string Path, bool IsAllowed)> _rules;

    public Robots(string text, string agent)
    {
        var lines = Lines(text).ToList();
        var name = lines.Exists(line => line.Agents.Contains(agent)) ? agent : "*";
        var ours = lines.FindAll(line => line.Agents.Contains(name));
        _rules =
        [
            .. ours.Where(line => line is { Key: "allow" or "disallow", Value: not "" })
                .Select(line => (Normal(line.Value), line.Key is "allow")),
        ];
        Delay = ours.Where(line => line.Key is "crawl-delay")
            .Select(line =>
                double.TryParse(line.Value, CultureInfo.InvariantCulture, out var seconds) && seconds > 0 ? seconds : 0
            )
            .Select(seconds => TimeSpan.FromSeconds(Math.Min(seconds, LongestDelay)))
            .DefaultIfEmpty()
            .Max();
        Sitemaps = [.. lines.Where(line => line.Key is "sitemap").Select(line => line.Value)];
    }

    public static Robots None { get; } = new("", "");

    public TimeSpan Delay { get; }

    public IReadOnlyList<string> Sitemaps { get; }

    /// <summary>The longest rule that fits decides, and of two as long the one that allows.</summary>
    public bool Allows(Uri address) =>
        Normal(address.PathAndQuery) is var path
        && _rules
            .Where(rule => Fits(rule.Path, path))
            .Select(rule => (rule.Path.Length, rule.IsAllowed))
            .Append((Length: 0, IsAllowed: true))
            .Max()
            .IsAllowed;

    /// <summary>
    /// Each line with the agents of its group. Only a rule ends a list of agents; a blank line does not.
    /// </summary>
    private static IEnumerable<(HashSet<string> Agents, string Key, string Value)> Lines(string text)
    {
        var (agents, hasRules) = (new HashSet<string>(), true);
        foreach (
            var line in text.Split('\n', '\r')
                .Select(line => line.Split('#')[0].Split(':', 2, StringSplitOptions.TrimEntries))
        )
        {
            if (line is not [var name, var value])
            {
                continue;
            }

            var key = name.ToLowerInvariant();
            if (key is "user-agent")
            {
                (agents, hasRules) = (hasRules ? new(StringComparer.OrdinalIgnoreCase) : agents, false);
                agents.Add(value.Split('/', ' ')[0]);
            }

            hasRules |= key is "allow" or "disallow" or "crawl-delay";
            yield return (agents, key, value);
        }
    }

    private static bool Fits(string rule, string path)
    {
        var parts = (rule.EndsWith('$') ? rule[..^1] : $"{rule}*").Split('*');
        var at = path.StartsWith(parts[0], StringComparison.Ordinal) ? parts[0].Length : -1;
        foreach (var part in parts.Skip(1).SkipLast(1).TakeWhile(_ => at >= 0))
        {
            at = path.IndexOf(part, at, StringComparison.Ordinal) is >= 0 and var found ? found + part.Length : -1;
        }

        return parts.Length == 1 ? at == path.Length : at >= 0 && path.AsSpan(at).EndsWith(parts[^1]);
    }

    /// <summary>One spelling for all that mean the same: only what must be escaped is.</summary>
    private static string Normal(string path) =>
        Escapable()
            .Replace(path, found => found.Value[0] is not '%'
                    ? string.Concat(Encoding.UTF8.GetBytes(found.Value).Select(each => $"%{each:X2}"))
                : (char)Convert.ToByte(found.Value[1..], 16) is var letter
                && (char.IsAsciiLetterOrDigit(letter) || "-._~".Contains(letter))
                    ? $"{letter}"
                : found.Value.ToUpperInvariant());

    [GeneratedRegex("%[0-9A-Fa-f]{2}|[^!-~]+")]
    private static partial Regex Escapable();
}
