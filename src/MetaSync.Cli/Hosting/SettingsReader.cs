using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Organizing;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Formats.Tags;
using Microsoft.Extensions.Configuration;

namespace MetaSync.Cli.Hosting;

/// <summary>Reads typed values from layered settings, and knows where each was set, so that an error can say.</summary>
internal sealed partial class SettingsReader
{
    private const string Prefix = "METASYNC_";
    private static readonly TimeSpan LongestDuration = TimeSpan.FromDays(45);

    private readonly Dictionary<string, (string Value, string Place, int Layer)> _values = new(
        StringComparer.OrdinalIgnoreCase
    );
    private readonly HashSet<string> _read = new(StringComparer.OrdinalIgnoreCase);

    private readonly string _shipped;
    private int _layers;

    /// <param name="files">The shipped one first.</param>
    public SettingsReader(IReadOnlyList<string> files, IReadOnlyDictionary<string, string> variables)
    {
        _shipped = files[0];
        foreach (var file in files.Where(File.Exists))
        {
            Set(Parse(file), _ => file);
        }

        var set = variables.Where(variable =>
            variable.Key.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) && variable.Key.Contains("__")
        );
        Set(
            set.Select(variable =>
                KeyValuePair.Create(variable.Key[Prefix.Length..].Replace("__", ":"), (string?)variable.Value)
            ),
            key => Prefix + key.Replace(":", "__")
        );
    }

    public bool Switch(string key) =>
        Text(key)?.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" or "1" => true,
            "false" or "no" or "off" or "0" => false,
            _ => throw Wrong(key, "true or false"),
        };

    public int Number(string key, int least, int most = int.MaxValue) =>
        Text(key).AsInteger() is { } number && number >= least && number <= most
            ? number
            : throw Wrong(key, $"a whole number from {least}{(most < int.MaxValue ? $" to {most}" : "")}");

    /// <summary>A bare number is refused, since .NET would read <c>3</c> as three days.</summary>
    public TimeSpan Duration(string key, TimeSpan least = default, TimeSpan? most = null) =>
        ToDuration(Text(key) ?? "") is { } duration && duration >= least && duration <= (most ?? LongestDuration)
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
        if (Text(key)?.Trim('"', '\'') is not { Length: > 0 } path)
        {
            return null;
        }

        var whole = path is ['~', '/' or '\\', .. var rest]
            ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), rest)
            : path;
        return Path.GetFullPath(Path.Combine(Path.GetDirectoryName(_values[key].Place) ?? "", whole));
    }

    /// <summary>The value is not echoed, since a wrong address may hold a password.</summary>
    public Uri Address(string key) =>
        Uri.TryCreate($"{Text(key)?.TrimEnd('/')}/", UriKind.Absolute, out var address)
        && address is { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" }
            ? address
            : throw new UsageException(
                $"{Where(key)} must be an address that begins with https:// and holds no password or query."
            );

    public T Choice<T>(string key)
        where T : struct, Enum =>
        Enum.GetNames<T>().Contains(Text(key), StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(Text(key)!, ignoreCase: true)
            : throw Wrong(key, $"one of {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}");

    /// <summary>It is parsed only when it is needed, since that would slow every command.</summary>
    public Func<NamingTemplate> Template(string key)
    {
        var text = Text(key) ?? "";
        return () =>
        {
            try
            {
                return NamingTemplate.Parse(text);
            }
            catch (UsageException error)
            {
                throw new UsageException($"{Where(key)}: {error.Message}", error);
            }
        };
    }

    public string? Language(string key) =>
        Text(key) is { } name ? Languages.Code(name) ?? throw Wrong(key, "a language such as en or French") : null;

    /// <summary>An array, or one text with commas. That of a higher layer takes the place of the whole.</summary>
    public IReadOnlyList<string> List(string key) =>
        [
            .. Items(key)
                .SelectMany(item =>
                    item.Length > key.Length
                        ? [Text(item)!]
                        : Text(item)!
                            .Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                ),
        ];

    /// <summary>A list of sources, or of other origins of a field, in any usual spelling.</summary>
    public IReadOnlyList<string> Origins(string key, IReadOnlyList<string> allowed)
    {
        var words = List(key);
        return words.FirstOrDefault(word => !allowed.Contains(Origin.Find(word))) is { } wrong
            ? throw new UsageException(
                $"{Where(Items(key)[0])} must be a list of {string.Join(", ", allowed)}, not \"{wrong}\"."
            )
            : [.. words.Select(Origin.Find).OfType<string>().Distinct()];
    }

    /// <summary>A section whose keys are the names of fields.</summary>
    public SortedDictionary<Field, T> ByField<T>(string section, Func<string, T> read)
    {
        var values = new SortedDictionary<Field, T>();
        foreach (
            var key in _values
                .Keys.Where(key => key.StartsWith($"{section}:", StringComparison.OrdinalIgnoreCase))
                .OrderBy(key => _values[key].Layer)
        )
        {
            var name = key[(section.Length + 1)..].Split(':')[0];
            var fields = Fields.FindAll(name) is [_, ..] found
                ? found
                : throw new UsageException($"{Where(key)} names no field. `metasync show` prints their names.");
            fields.ToList().ForEach(field => values[field] = read($"{section}:{name}"));
        }

        return values;
    }

    /// <summary>
    /// A source that this version lacks is passed over in silence: one environment may serve several versions.
    /// </summary>
    public IReadOnlyList<string> Unread() =>
        [
            .. _values
                .Keys.Where(key => !_read.Contains(key) && _values[key].Place != _shipped)
                .Where(key => !IsForAnotherVersion(key))
                .Select(Where),
        ];

    private bool IsForAnotherVersion(string key) =>
        _values[key].Place.StartsWith(Prefix, StringComparison.Ordinal)
        && key.ToLowerInvariant().Split(':') switch
        {
            ["sources", var name, ..] => !_read.Contains($"Sources:{name}:Enabled"),
            var parts => parts[0] is "browser" or "sites",
        };

    private static IEnumerable<KeyValuePair<string, string?>> Parse(string file)
    {
        try
        {
            var text =
                new FileInfo(file).Length <= Limits.TagFileBytes
                    ? TextDecoder.Decode(File.ReadAllBytes(file))
                    : throw new UsageException(
                        $"{file}: it is past the limit of {Limits.TagFileBytes >> 20} MiB for settings."
                    );
            using var json = new MemoryStream(Encoding.UTF8.GetBytes(string.IsNullOrWhiteSpace(text) ? "{}" : text));
            return new ConfigurationBuilder().AddJsonStream(json).Build().AsEnumerable();
        }
        catch (JsonException error)
        {
            throw new UsageException($"{file}: not valid JSON (line {error.LineNumber + 1}).", error);
        }
        catch (Exception error) when (error is FormatException or IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{file}: {error.Message}", error);
        }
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

    /// <summary>An empty value leaves that of the layer below.</summary>
    private void Set(IEnumerable<KeyValuePair<string, string?>> values, Func<string, string> place)
    {
        _layers++;
        foreach (var (key, value) in values.Where(each => !string.IsNullOrWhiteSpace(each.Value)))
        {
            _values[key] = (value!.Trim(), place(key), _layers);
        }
    }

    /// <summary>The keys of a list's items, in the highest layer that sets it.</summary>
    private List<string> Items(string key)
    {
        var items = _values
            .Keys.Where(item => $"{item}:".StartsWith($"{key}:", StringComparison.OrdinalIgnoreCase))
            .ToList();
        var top = items.Select(item => _values[item].Layer).DefaultIfEmpty().Max();
        _read.UnionWith(items);
        return [.. items.Where(item => _values[item].Layer == top).Order(NaturalOrder.Instance)];
    }

    private string? Text(string key)
    {
        _read.Add(key);
        return _values.GetValueOrDefault(key).Value;
    }

    private string Where(string key) =>
        $"{_values.GetValueOrDefault(key).Place ?? "appsettings.json"}: the setting {key}";

    private UsageException Wrong(string key, string expected) =>
        new($"{Where(key)} must be {expected}, not \"{Text(key)}\".");

    [GeneratedRegex(@"^(?<amount>[0-9]{1,6}(?:[.,][0-9]+)?) ?(?<unit>[a-z]*)$")]
    private static partial Regex Amount();
}
