using System.Globalization;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Querying;

/// <summary>Reads one <c>field:value</c> of a query.</summary>
internal static class TermParser
{
    private static readonly Dictionary<string, Field[]> TextFields = Fields
        .Searchable.Select(field => (field.Name().ToLowerInvariant(), new[] { field }))
        .Append(("artist", [.. Fields.Artists]))
        .Append(("world", [Field.Universe]))
        .Append(("author", [Field.Writer]))
        .Append(("creator", [.. Fields.Credits]))
        .ToDictionary();

    private static readonly string[] OtherFields =
    [
        "id",
        "number",
        "volume",
        "year",
        "seriesyear",
        "pages",
        "rating",
        "status",
        "read",
        "path",
        "sort",
        FileFacts.Type,
        FileFacts.Problem,
    ];

    public static bool TakesText(string field) =>
        TextFields.ContainsKey(field) || field is "path" || CustomFields.NameIn(field) is not null;

    public static bool IsField(string field) => TakesText(field) || OtherFields.Contains(field);

    public static Term Parse(string field, string value) =>
        field switch
        {
            "" => new Term.Words(Folding.Fold(value)),
            "tag" when value.Length > 0 => new Term.Tagged(Folding.Fold(value)),
            "path" => new Term.InPath(Folding.Fold(value)),
            "status" => new Term.WithStatus([.. value.Split(',').Select(name => Choice<BookStatus>(field, name))]),
            "read" => new Term.WasRead(Truth(value)),
            "id" when ExternalId.From(value) is { } id => new Term.WithExternalId(id),
            "id" => new Term.WithBookId([.. value.Split(',').Select(BookId)], IsTyped: true),
            "number" when !IsRange(value) && IssueNumber.From(value) is { } number => new Term.Numbered(number),
            "number" or "volume" or "year" or "seriesyear" or "pages" or "rating" => Between(field, value),
            _ when TextFields.TryGetValue(field, out var fields) => InFields(fields.Select(Fields.Name), value),
            _ when CustomFields.NameIn(field) is not null => InFields([field], value),
            FileFacts.Type or FileFacts.Problem => InFields([field], value),
            _ when EmbeddedIds.AsTyped($"{field}:{value}") is { } id => new Term.WithExternalId(id),
            _ when SourceNames.Find(field) is not null && value.Length > 0 => throw new UsageException(
                $"The query's {field}:{value} is no id of {field}."
            ),

            // "Batman: Year One", typed as it is written.
            _ when value.Length == 0 => new Term.Words(field),
            _ => throw new UsageException(
                $"The query has an unknown field in {field}:{value}. For such text type '\"{field}:{value}\"', "
                    + "or use one of: "
                    + $"{string.Join(", ", TextFields.Keys.Concat(OtherFields).Order(StringComparer.Ordinal))}."
            ),
        };

    public static IEnumerable<Ordering> ParseOrder(string value) =>
        value
            .Split(',')
            .Select(key => new Ordering(Choice<SortKey>("sort", key.TrimStart('-', '+')), key is ['-', ..]));

    private static Term.InFields InFields(IEnumerable<string> fields, string value) =>
        new([.. fields], Folding.Fold(value is ['=', .. var whole] ? whole : value), Whole: value is ['=', ..]);

    private static bool IsRange(string value) => value.Contains("..", StringComparison.Ordinal);

    private static Term.Between Between(string field, string value)
    {
        var ends = value.Split("..");
        return ends.Length > 2 || ends.All(end => end.Length == 0)
            ? throw NoNumber()
            : new(Choice<Quantity>(field, field), End(ends[0]), End(ends[^1]));

        double? End(string text) =>
            text.Length == 0 ? null
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var end)
            && double.IsFinite(end)
                ? end
            : throw NoNumber();

        UsageException NoNumber() =>
            new(
                $"The query's {field}:{value} needs a number or a range, such as {field}:5, {field}:1..5 or {field}:5.."
            );
    }

    private static long BookId(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var id)
            ? id
            : throw new UsageException($"The query's id:{text} needs a book's id, or a database's such as metron:1.");

    private static bool Truth(string value) =>
        value.ToLowerInvariant() switch
        {
            "true" or "yes" => true,
            "false" or "no" => false,
            _ => throw new UsageException($"The query's read:{value} needs true or false."),
        };

    private static T Choice<T>(string field, string name)
        where T : struct, Enum =>
        name.All(char.IsAsciiLetter) && Enum.TryParse<T>(name, ignoreCase: true, out var choice)
            ? choice
            : throw new UsageException(
                $"The query's {field}:{name} needs one of: {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}."
            );
}
