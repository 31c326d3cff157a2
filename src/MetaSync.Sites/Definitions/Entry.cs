using System.Globalization;
using System.Text;
using System.Text.Json;
using MetaSync.Core;
using MetaSync.Core.Sites;
using MetaSync.Core.Text;

namespace MetaSync.Sites.Definitions;

internal sealed class DefinitionException(ProviderProblem problem) : Exception(problem.ToString())
{
    public ProviderProblem Problem => problem;
}

/// <summary>
/// A value in a provider's file, which knows its line and its field so that a fault can name them. Keys are in any
/// case, and numbers and switches may be text.
/// </summary>
internal sealed class Entry
{
    private readonly List<Entry> _items = [];
    private readonly OrderedDictionary<string, Entry> _members = new(StringComparer.OrdinalIgnoreCase);
    private readonly JsonTokenType _kind;
    private readonly ProviderProblem _place;
    private string? _text;
    private bool _wasRead;

    private Entry(ProviderProblem place, JsonTokenType kind) => (_place, _kind) = (place, kind);

    public string File => _place.File;

    public bool IsObject => _kind is JsonTokenType.StartObject;

    public bool IsArray => _kind is JsonTokenType.StartArray;

    /// <summary>An array's items, or else the value alone.</summary>
    public IReadOnlyList<Entry> Items => IsArray ? _items : [this];

    public IEnumerable<(string Name, Entry Value)> Members =>
        (IsObject ? _members : throw Wrong("it must be an object")).Select(member => (member.Key, this[member.Key]!));

    public string Text => _text ?? throw Wrong("it must be text");

    public IReadOnlyList<string> Texts => [.. Items.Select(item => item.Text)];

    public double Number =>
        double.TryParse(_text, CultureInfo.InvariantCulture, out var number) && number is >= 0 and <= int.MaxValue
            ? number
            : throw Wrong("it must be a number, and not below zero");

    public bool IsOn => bool.TryParse(_text, out var isOn) ? isOn : throw Wrong("it must be true or false");

    public Entry? this[string name]
    {
        get
        {
            var member = IsObject ? _members.GetValueOrDefault(name) : throw Wrong("it must be an object");
            member?._wasRead = true;
            return member;
        }
    }

    public static Entry Parse(string file, byte[] content)
    {
        var json = JsonText.ToUtf8(TextDecoder.Decode(content));
        var reader = new Utf8JsonReader(
            json,
            new JsonReaderOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                MaxDepth = Limits.Nesting,
            }
        );
        try
        {
            reader.Read();
            var (line, counted) = (1, 0);
            var root = Read(ref reader, new(file, 0, "", ""), start =>
            {
                (line, counted) = (line + json.AsSpan(counted..start).Count((byte)'\n'), start);
                return line;
            });
            reader.Read();
            return root;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            var line = (int)((error as JsonException)?.LineNumber ?? -1) + 1;
            throw new DefinitionException(
                new(file, line, "", $"it is not valid JSON ({error.Message.Split(" LineNumber")[0].TrimEnd('.')})")
            );
        }
    }

    public Entry Need(string name) => this[name] ?? throw Wrong($"it needs \"{name}\"");

    public DefinitionException Wrong(string message) => new(_place with { Message = message });

    /// <summary>Null, and a problem, where it is wrong. What stands beside it is kept.</summary>
    public T? Try<T>(List<ProviderProblem> problems, Func<Entry, T> read)
    {
        try
        {
            return read(this);
        }
        catch (DefinitionException error)
        {
            problems.Add(error.Problem);
            _members.Clear();
            _items.Clear();
            return default;
        }
    }

    /// <summary>Takes over what only another says. Sections are merged, and a rule is taken whole.</summary>
    public void Inherit(Entry other)
    {
        foreach (var (name, theirs) in other._members)
        {
            if (
                !_members.TryAdd(name, theirs)
                && theirs.IsObject
                && _members[name] is { IsObject: true } ours
                && IsSection(name)
            )
            {
                ours.Inherit(theirs);
            }
        }
    }

    /// <summary>The keys that nothing has asked for.</summary>
    public IEnumerable<ProviderProblem> Unread() =>
        _items
            .SelectMany(item => item.Unread())
            .Concat(
                _members.Values.SelectMany(member =>
                    member._wasRead
                        ? member.Unread()
                        : [member._place with { Message = "it is unknown, and has no effect" }]
                )
            );

    private bool IsSection(string name) =>
        _place.Field is ""
        || name.ToLowerInvariant() is "fields" or "ids" or "issues" or "results" or "works" or "filters";

    private static Entry Read(ref Utf8JsonReader reader, ProviderProblem place, Func<int, int> lineOf)
    {
        var entry = new Entry(place with { Line = lineOf((int)reader.TokenStartIndex) }, reader.TokenType);
        while (
            (entry.IsObject || entry.IsArray)
            && reader.Read()
            && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray)
        )
        {
            if (entry.IsArray)
            {
                entry._items.Add(
                    Read(ref reader, place with { Field = $"{place.Field}[{entry._items.Count}]" }, lineOf)
                );
                continue;
            }

            var name = reader.GetString()!.Trim();
            reader.Read();
            if (reader.TokenType is not JsonTokenType.Null)
            {
                entry._members[name] = Read(
                    ref reader,
                    place with
                    {
                        Field = $"{place.Field}.{name}".TrimStart('.'),
                    },
                    lineOf
                );
            }
        }

        entry._text = entry._kind switch
        {
            JsonTokenType.String => reader.GetString(),
            JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False => Encoding.UTF8.GetString(
                reader.ValueSpan
            ),
            _ => null,
        };
        return entry;
    }
}
