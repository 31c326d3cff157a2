using System.Text.RegularExpressions;
using MetaSync.Core.Text;

namespace MetaSync.Core.Metadata;

/// <summary>
/// Whose word counts for each field. A later origin fills gaps, and databases add to each other's lists.
/// </summary>
/// <param name="Sources">The databases, most trusted first. The file's tags, sidecar and name follow.</param>
/// <param name="Fields">
/// Origins that go first for one field. A list is then merged from those alone, if they have it.
/// </param>
public sealed partial record MergeOrder(
    IReadOnlyList<string> Sources,
    IReadOnlyDictionary<Field, IReadOnlyList<string>> Fields
)
{
    public static MergeOrder None { get; } = new([], new Dictionary<Field, IReadOnlyList<string>>());

    public IEnumerable<Origin> Sorted(IEnumerable<Origin> origins) =>
        origins.OrderBy(origin => (origin.IsOfFile(), Place(Sources, origin)));

    /// <param name="origins">As <see cref="Sorted"/> gives them.</param>
    public BookMetadata Merge(IReadOnlyList<Origin> origins) =>
        new(
            origins
                .SelectMany(origin => origin.Metadata.Values.Keys)
                .Distinct()
                .ToDictionary(field => field, field => Values(field, origins)),
            [.. origins.SelectMany(origin => origin.Metadata.Ids).Distinct()]
        );

    /// <summary>The origins that a field's value is taken from.</summary>
    internal List<Origin> Contributors(Field field, IReadOnlyList<Origin> origins)
    {
        var having = origins.Where(origin => origin.Metadata.Values.ContainsKey(field)).ToList();
        var chosen =
            Fields.TryGetValue(field, out var first) && having.Exists(origin => first.Contains(origin.Name))
                ? [.. having.Where(origin => first.Contains(origin.Name)).OrderBy(origin => Place(first, origin))]
                : having.FindAll(origin => origin == having[0] || !origin.IsOfFile());
        return field.IsList() ? chosen : [.. chosen.Take(1)];
    }

    private static uint Place(IReadOnlyList<string> names, Origin origin) => (uint)names.ToList().IndexOf(origin.Name);

    /// <summary>Only a later origin's entries can be doubles: one origin may list two people who print alike.</summary>
    private IReadOnlyList<string> Values(Field field, IReadOnlyList<Origin> origins) =>
        Contributors(field, origins)
            .Select(origin => origin.Metadata.List(field))
            .Aggregate(
                (merged, next) =>
                    [
                        .. merged,
                        .. next.ExceptBy(merged.Select(entry => Identity(field, entry)), entry =>
                            Identity(field, entry)
                        ),
                    ]
            );

    /// <summary>
    /// The same text for <c>Peter J. Tomasi</c> and <c>Peter Tomasi</c>, or <c>Robin [Tim Drake]</c> and <c>Robin</c>.
    /// </summary>
    private static string Identity(Field field, string entry) =>
        field is Field.Web ? entry
        : string.Concat(
            Folding
                .Words(Aside().Replace(entry, ""))
                .Where(word => word is not ("the" or "and"))
                .Order(StringComparer.Ordinal)
        )
            is { Length: > 0 } words
            ? words
        : entry;

    /// <summary>What stands in brackets at the end, a middle initial, and the hyphen in <c>Super-Hero</c>.</summary>
    [GeneratedRegex(@"\s[\[(].*[\])]$|(?<=\p{L}{2}) \p{Lu}\.?(?= \p{L}{2})|-")]
    private static partial Regex Aside();
}
