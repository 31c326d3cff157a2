using System.Text.RegularExpressions;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Metadata;

/// <summary>Collects raw values, and gives each the one spelling that its field has everywhere.</summary>
public sealed partial class MetadataBuilder
{
    private readonly Dictionary<Field, List<string>> _values = [];
    private readonly HashSet<(Field, string)> _seen = [];
    private readonly List<ExternalId> _ids = [];

    /// <summary>Blank values and repeats are dropped. A field that is no list keeps its first value.</summary>
    public MetadataBuilder Add(Field field, params IEnumerable<string?> values)
    {
        foreach (var value in values.Select(raw => Clean(field, raw?.Replace("\0", "").Trim())))
        {
            if (string.IsNullOrEmpty(value) || !_seen.Add((field, field.IsList() ? value.ToUpperInvariant() : "")))
            {
                continue;
            }

            _values.TryAdd(field, []);
            _values[field].Add(value);
        }

        return this;
    }

    public MetadataBuilder Add(Field field, int? value) => Add(field, value?.AsText());

    public MetadataBuilder AddCredit(string? person, string? role)
    {
        foreach (var credit in Fields.OfRole(role ?? ""))
        {
            Add(credit, person);
        }

        return this;
    }

    public MetadataBuilder AddIds(params IEnumerable<ExternalId?> ids)
    {
        _ids.AddRange(ids.OfType<ExternalId>());
        return this;
    }

    public BookMetadata Build() =>
        new(
            _values.ToDictionary(value => value.Key, IReadOnlyList<string> (value) => [.. value.Value]),
            [.. _ids.Distinct()]
        );

    private static string? Clean(Field field, string? value) =>
        field switch
        {
            Field.Number or Field.AlternateNumber => IssueNumber.From(value)?.ToString(),
            Field.Volume => value is "-1" ? null : IssueNumber.From(value)?.ToString(),
            Field.Count => IssueNumber.From(value)?.Whole is > 0 and var count ? count.AsText() : null,
            Field.SeriesYear => PartialDate.From(value)?.Year.AsText(),
            Field.Date or Field.StoreDate => PartialDate.From(value)?.ToString(),
            Field.Language => Languages.Code(value),
            Field.AgeRating => value is "Unknown" ? null : value,
            Field.Summary or Field.Notes => value?.ReplaceLineEndings("\n"),
            Field.Custom => value,
            _ => value is null ? null : Gap().Replace(Folding.Compose(value), " "),
        };

    /// <summary>What an editor leaves where it wraps a long value.</summary>
    [GeneratedRegex(@"[ \t\r\n]{2,}|[\t\r\n]")]
    private static partial Regex Gap();
}
