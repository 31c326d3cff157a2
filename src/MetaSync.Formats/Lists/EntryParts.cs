using MetaSync.Core.Lists;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Formats.Lists;

/// <summary>What the formats that name issues have in common.</summary>
internal static class EntryParts
{
    /// <param name="volume">The series' first year in most lists, and its ordinal in some.</param>
    public static ListEntry Entry(string? series, string? number, string? volume, string? date) =>
        new(Tidy(series), IssueNumber.From(Tidy(number)))
        {
            SeriesYear = PartialDate.From(volume)?.Year,
            Volume = volume.AsInteger() is > 0 and < 1000 and var ordinal ? ordinal : null,
            CoverDate = PartialDate.From(date),
        };

    /// <summary>None where the database is unknown, or the id is a word such as <c>none</c>.</summary>
    public static IEnumerable<ExternalId> Ids(string? database, string? series, string? issue) =>
        new[]
        {
            ExternalId.Create(database ?? "", IdKind.Issue, issue?.Split("4000-")[^1]),
            ExternalId.Create(database ?? "", IdKind.Series, series?.Split("4050-")[^1]),
        }.OfType<ExternalId>();

    /// <summary>Each database that an entry has an id in.</summary>
    public static IEnumerable<(string Source, string? Series, string? Issue)> Databases(ListEntry entry) =>
        entry
            .Ids.Where(id => id is { IsCode: false, IsProvisional: false })
            .GroupBy(id => id.Source)
            .OrderBy(ids => ids.Key is not SourceNames.ComicVine)
            .Select(ids =>
                (
                    ids.Key,
                    ids.FirstOrDefault(id => id.Kind is IdKind.Series)?.Value,
                    ids.FirstOrDefault(id => id.Kind is IdKind.Issue)?.Value
                )
            );

    /// <summary>Null for nothing but space.</summary>
    public static string? Tidy(string? text) =>
        string.Join(' ', Folding.Compose(text ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            is { Length: > 0 } tidy
            ? tidy
            : null;
}
