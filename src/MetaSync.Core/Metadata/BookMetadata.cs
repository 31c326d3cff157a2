using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Metadata;

public sealed record FieldChange(Field Field, IReadOnlyList<string> Before, IReadOnlyList<string> After);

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

    /// <summary>With no values, the field is left out.</summary>
    public BookMetadata With(Field field, IReadOnlyList<string> values) =>
        values.Count == 0
            ? Without(field)
            : this with
            {
                Values = new Dictionary<Field, IReadOnlyList<string>>(Values) { [field] = values },
            };

    public IEnumerable<FieldChange> ChangesTo(BookMetadata other) =>
        Values
            .Keys.Union(other.Values.Keys)
            .Order()
            .Select(field => new FieldChange(field, List(field), other.List(field)))
            .Where(change => !change.Before.SequenceEqual(change.After));

    /// <summary>Whether the other names, in some database, another issue than this does.</summary>
    public bool Contradicts(BookMetadata other) =>
        other.Ids.Any(theirs =>
            theirs is { Kind: IdKind.Issue, IsCode: false }
            && Ids.Any(ours => (ours.Source, ours.Kind) == (theirs.Source, theirs.Kind) && ours != theirs)
        );

    /// <summary>What is the owner's, and holds whichever issue the book turns out to be.</summary>
    public BookMetadata Personal() =>
        new MetadataBuilder()
            .Add(Field.Notes, string.Join('\n', Text(Field.Notes)?.Split('\n').Where(HoldsNoId) ?? []))
            .Add(Field.Tag, List(Field.Tag).Where(HoldsNoId))
            .Add(Field.Web, List(Field.Web).Where(HoldsNoId))
            .Build();

    /// <summary>What holds for every issue of the series.</summary>
    public BookMetadata OfSeries() =>
        new(
            Values
                .Where(each => each.Key is Field.Series or Field.SeriesYear or Field.Publisher or Field.Language)
                .ToDictionary(),
            [.. Ids.Where(id => id.Kind is IdKind.Series)]
        );

    private static bool HoldsNoId(string text) => !EmbeddedIds.InText(text).Any();

    public BookMetadata Without(params Field[] fields) =>
        this with
        {
            Values = Values.Where(value => !fields.Contains(value.Key)).ToDictionary(),
        };
}
