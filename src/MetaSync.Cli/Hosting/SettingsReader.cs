using System.Globalization;
using System.Text.RegularExpressions;
using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Organizing;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Hosting;

/// <summary>Reads settings as typed values. An error names the setting, and where it was set.</summary>
internal sealed partial class SettingsReader(SettingLayers layers)
{
    private static readonly TimeSpan LongestDuration = TimeSpan.FromDays(45);

    public string? Text(string key) => layers.Text(key);

    /// <param name="parse">Gives null for a wrong value. One that is not set is an empty text.</param>
    public T Parsed<T>(string key, string expected, Func<string, T?> parse)
        where T : class => parse(layers.Text(key) ?? "") ?? throw Wrong(key, expected);

    /// <summary>The keys of a section whose names the user chooses, those of higher layers first.</summary>
    public IEnumerable<string> Names(string section) =>
        layers
            .KeysUnder(section)
            .Select(key => key[(section.Length + 1)..].Split(':')[0])
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Reverse();

    public bool Switch(string key) =>
        layers.Text(key)?.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" or "1" => true,
            "false" or "no" or "off" or "0" => false,
            _ => throw Wrong(key, "true or false"),
        };

    public int Number(string key, int least, int most = int.MaxValue) =>
        layers.Text(key).AsInteger() is { } number && number >= least && number <= most
            ? number
            : throw Wrong(key, $"a whole number from {least}{(most < int.MaxValue ? $" to {most}" : "")}");

    /// <summary>A bare number is refused, since .NET would read <c>3</c> as three days.</summary>
    public TimeSpan Duration(string key, TimeSpan least = default, TimeSpan? most = null) =>
        ToDuration(layers.Text(key) ?? "") is { } duration && duration >= least && duration <= (most ?? LongestDuration)
            ? duration
            : throw Wrong(
                key,
                $"a length of time such as 3s, 5m or 00:00:03, {(least > TimeSpan.Zero ? "above zero and " : "")}"
                    + $"up to {Output.Words.Duration(most ?? LongestDuration)}"
            );

    /// <summary>A length of time above zero.</summary>
    public TimeSpan Window(string key) => Duration(key, least: TimeSpan.FromMilliseconds(1));

    /// <summary>
    /// A path as people paste it, with quotes or a leading <c>~</c>; or null. One in a file is relative to that file.
    /// </summary>
    public string? FilePath(string key)
    {
        if (layers.Text(key)?.Trim('"', '\'') is not { Length: > 0 } path)
        {
            return null;
        }

        var whole = path is ['~', '/' or '\\', .. var rest]
            ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), rest)
            : path;
        return Path.GetFullPath(Path.Combine(layers.FolderOf(key), whole));
    }

    /// <summary>The value is not echoed, since a wrong address may hold a password.</summary>
    public Uri Address(string key) =>
        Uri.TryCreate($"{layers.Text(key)?.TrimEnd('/')}/", UriKind.Absolute, out var address)
        && address is { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" }
            ? address
            : throw new UsageException(
                $"{layers.Where(key)} must be an address that begins with https:// and holds no password or query."
            );

    /// <summary>An address on this machine, or one word; or null.</summary>
    public string? Loopback(string key, string word) =>
        layers.Text(key) is not { } text ? null
        : text.Equals(word, StringComparison.OrdinalIgnoreCase) ? word
        : Uri.TryCreate(text, UriKind.Absolute, out var address)
        && address is { IsLoopback: true, Scheme: "http" or "ws" }
            ? text
        : throw Wrong(key, $"{word}, or an address on this machine such as http://127.0.0.1:9222");

    public T Choice<T>(string key)
        where T : struct, Enum =>
        Enum.GetNames<T>().Contains(layers.Text(key), StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(layers.Text(key)!, ignoreCase: true)
            : throw Wrong(key, $"one of {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}");

    /// <summary>It is parsed only when it is needed, since that would slow every command.</summary>
    public Func<NamingTemplate> Template(string key)
    {
        var text = layers.Text(key) ?? "";
        return () =>
        {
            try
            {
                return NamingTemplate.Parse(text);
            }
            catch (UsageException error)
            {
                throw new UsageException($"{layers.Where(key)}: {error.Message}", error);
            }
        };
    }

    public string? Language(string key) =>
        layers.Text(key) is { } name
            ? Languages.Code(name) ?? throw Wrong(key, "a language such as en or French")
            : null;

    /// <summary>An array, or one text with commas. That of a higher layer takes the place of the whole.</summary>
    public IReadOnlyList<string> List(string key) =>
        [
            .. layers
                .Items(key)
                .SelectMany(item =>
                    item.Length > key.Length
                        ? [layers.Text(item)!]
                        : layers
                            .Text(item)!
                            .Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                ),
        ];

    public PathMap Paths(string key) =>
        new([
            .. List(key)
                .Select(rule =>
                    PathRule.From(rule)
                    ?? throw new UsageException(
                        $"{layers.Where(layers.Items(key)[0])} must be a list such as /data/comics=/mnt/Comics, "
                            + $"not \"{rule}\"."
                    )
                )
                .OrderByDescending(rule => rule.Theirs.Length),
        ]);

    /// <summary>A list of sources, or of other origins of a field, in any usual spelling.</summary>
    public IReadOnlyList<string> Origins(string key, IReadOnlyList<string> allowed)
    {
        var words = List(key);
        return
            words.FirstOrDefault(word => !allowed.Contains(Origin.Find(word)) && !SourceNames.IsSite(word)) is { } wrong
            ? throw new UsageException(
                $"{layers.Where(layers.Items(key)[0])} must be a list of {string.Join(", ", allowed)}, not \"{wrong}\"."
            )
            : [.. words.Select(Origin.Find).OfType<string>().Distinct()];
    }

    /// <summary>A section whose keys are the names of fields.</summary>
    public SortedDictionary<Field, T> ByField<T>(string section, Func<string, T> read)
    {
        var values = new SortedDictionary<Field, T>();
        foreach (var key in layers.KeysUnder(section))
        {
            var name = key[(section.Length + 1)..].Split(':')[0];
            var fields = Fields.FindAll(name) is [_, ..] found
                ? found
                : throw new UsageException($"{layers.Where(key)} names no field. `metasync show` prints their names.");
            fields.ToList().ForEach(field => values[field] = read($"{section}:{name}"));
        }

        return values;
    }

    private static TimeSpan? ToDuration(string text)
    {
        if (text.Contains(':'))
        {
            return
                text.Count(letter => letter == ':') == 2
                && TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out var span)
                ? span
                : null;
        }

        var parts = Amount().Match(text.ToLowerInvariant()).Groups;
        return double.TryParse(parts["amount"].Value.Replace(',', '.'), CultureInfo.InvariantCulture, out var amount)
            ? parts["unit"].Value switch
            {
                "ms" => TimeSpan.FromMilliseconds(amount),
                "s" or "sec" or "second" or "seconds" => TimeSpan.FromSeconds(amount),
                "m" or "min" or "minute" or "minutes" => TimeSpan.FromMinutes(amount),
                "h" or "hour" or "hours" => TimeSpan.FromHours(amount),
                "d" or "day" or "days" => TimeSpan.FromDays(amount),
                _ => amount == 0 ? TimeSpan.Zero : null,
            }
            : null;
    }

    private UsageException Wrong(string key, string expected) =>
        new($"{layers.Where(key)} must be {expected}, not \"{layers.Text(key)}\".");

    [GeneratedRegex(@"^(?<amount>[0-9]{1,6}(?:[.,][0-9]+)?) ?(?<unit>[a-z]*)$")]
    private static partial Regex Amount();
}
