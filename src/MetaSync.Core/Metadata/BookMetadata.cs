using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Metadata;

/// <summary>What one origin says of a book: its tags, its name, a sidecar or a database. No value is blank.</summary>
public sealed record BookMetadata(
    IReadOnlyDictionary<Field, IReadOnlyList<string>> Values,
    IReadOnlyList<ExternalId> Ids
)
{
    public static BookMetadata Empty { get; } = new(new Dictionary<Field, IReadOnlyList<string>>(), []);

    /// <summary>Each field from the first origin that has it, and the ids of them all.</summary>
    public static BookMetadata Combine(IEnumerable<BookMetadata> origins)
    {
        var values = new Dictionary<Field, IReadOnlyList<string>>();
        var ids = new List<ExternalId>();
        foreach (var origin in origins)
        {
            ids.AddRange(origin.Ids);
            foreach (var (field, value) in origin.Values)
            {
                values.TryAdd(field, value);
            }
        }

        return new(values, [.. ids.Distinct()]);
    }

    public IReadOnlyList<string> List(Field field) => Values.GetValueOrDefault(field, []);

    public string? Text(Field field) => List(field) is [var first, ..] ? first : null;

    public int? WholeNumber(Field field) => Text(field).AsInteger();

    public int? Year() => PartialDate.From(Text(Field.Date))?.Year;

    public BookMetadata Without(params Field[] fields) =>
        this with
        {
            Values = Values.Where(value => !fields.Contains(value.Key)).ToDictionary(),
        };
}
