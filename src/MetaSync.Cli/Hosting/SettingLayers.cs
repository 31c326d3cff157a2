using System.Text.Json;
using MetaSync.Core;
using MetaSync.Core.Text;
using Microsoft.Extensions.Configuration;

namespace MetaSync.Cli.Hosting;

/// <summary>
/// The text of each setting, from the highest layer that has it. It knows where that is, so that an error can say.
/// </summary>
internal sealed class SettingLayers
{
    private const string Prefix = "METASYNC_";

    private readonly Dictionary<string, (string Value, string Place, int Layer)> _values = new(
        StringComparer.OrdinalIgnoreCase
    );
    private readonly HashSet<string> _read = new(StringComparer.OrdinalIgnoreCase);
    private readonly string _shipped;
    private int _layers;

    /// <param name="files">The shipped one first.</param>
    public SettingLayers(IReadOnlyList<string> files, IReadOnlyDictionary<string, string> variables)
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

    /// <summary>The keys of a list's items, in the highest layer that sets it.</summary>
    public List<string> Items(string key)
    {
        var items = _values
            .Keys.Where(item => $"{item}:".StartsWith($"{key}:", StringComparison.OrdinalIgnoreCase))
            .ToList();
        var top = items.Select(item => _values[item].Layer).DefaultIfEmpty().Max();
        _read.UnionWith(items);
        return [.. items.Where(item => _values[item].Layer == top).Order(NaturalOrder.Instance)];
    }

    public string? Text(string key)
    {
        _read.Add(key);
        return _values.GetValueOrDefault(key).Value;
    }

    public string Where(string key) =>
        $"{_values.GetValueOrDefault(key).Place ?? "appsettings.json"}: the setting {key}";

    /// <summary>The folder of the file that sets a key; empty for a variable.</summary>
    public string FolderOf(string key) => Path.GetDirectoryName(_values[key].Place) ?? "";

    /// <summary>The keys that are set within a section, those of higher layers last.</summary>
    public IEnumerable<string> KeysUnder(string section) =>
        _values
            .Keys.Where(key => key.StartsWith($"{section}:", StringComparison.OrdinalIgnoreCase))
            .OrderBy(key => _values[key].Layer);

    public IReadOnlyList<string> Unread() =>
        [.. _values.Keys.Where(key => !_read.Contains(key) && _values[key].Place != _shipped).Select(Where)];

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
            using var json = new MemoryStream(JsonText.ToUtf8(string.IsNullOrWhiteSpace(text) ? "{}" : text));
            return new ConfigurationBuilder().AddJsonStream(json).Build().AsEnumerable();
        }
        catch (JsonException error)
        {
            var cause = error.Message.Split(" LineNumber")[0];
            throw new UsageException($"{file}: not valid JSON (line {error.LineNumber + 1}). {cause}", error);
        }
        catch (Exception error) when (error is FormatException or IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{file}: {error.Message}", error);
        }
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
}
