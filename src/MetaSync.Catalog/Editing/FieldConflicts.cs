using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Editing;

/// <param name="Values">What the file and each database says, in that order.</param>
public sealed record FieldConflict(
    long BookId,
    string Label,
    Field Field,
    string? Shown,
    IReadOnlyList<(string Origin, string Value)> Values
);

/// <summary>
/// The fields on which a matched book's tags and its databases disagree, and the user has not spoken.
/// </summary>
public sealed class FieldConflicts(CatalogStore store)
{
    /// <summary>Lists are merged, and summaries are worded differently everywhere, so neither can conflict.</summary>
    private static readonly Field[] Compared =
    [
        Field.Series,
        Field.SeriesYear,
        Field.Number,
        Field.Title,
        Field.Date,
        Field.Publisher,
        Field.Imprint,
        Field.Language,
    ];

    /// <summary>
    /// The first ones in the shelf's order. Finding them means merging each book, so it may take long.
    /// </summary>
    public IReadOnlyList<FieldConflict> First(int count, CancellationToken token) =>
        store.Read(catalog =>
            BookLoader
                .Of(catalog, new([new Term.WithStatus([BookStatus.Matched])], []))
                .TakeWhile(_ => !token.IsCancellationRequested)
                .SelectMany(Of)
                .Take(count)
                .ToList()
        );

    private static IEnumerable<FieldConflict> Of(BookFacts facts)
    {
        var merged = facts.Merge();
        var origins = merged.SideBySide().FindAll(origin => origin.Name is not Origin.FileName);
        return Compared
            .Except(merged.Edits.Fields.Keys)
            .Select(field => (Field: field, Values: ValuesOf(field)))
            .Where(each =>
                each.Values.Exists(one => each.Values.Exists(other => !Agree(each.Field, one.Value, other.Value)))
            )
            .Select(each => new FieldConflict(
                facts.Book.Id,
                Projection.Of(facts).Row.Label(),
                each.Field,
                merged.Shown.Text(each.Field),
                each.Values
            ));

        List<(string Name, string Value)> ValuesOf(Field field) =>
            [
                .. origins
                    .Where(origin => origin.Metadata.Text(field) is not null)
                    .Select(origin => (origin.Name, origin.Metadata.Text(field)!)),
            ];
    }

    /// <summary>A date agrees with a less exact one, and a name with any spelling of it.</summary>
    private static bool Agree(Field field, string one, string other) =>
        field switch
        {
            Field.Number => IssueNumber.From(one) == IssueNumber.From(other),
            Field.Date => one.StartsWith(other, StringComparison.Ordinal)
                || other.StartsWith(one, StringComparison.Ordinal),
            _ => SeriesTitle.From(one) == SeriesTitle.From(other),
        };
}
