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
        return from field in Compared.Except(merged.Edits.Fields.Keys)
            let values = origins
                .Where(origin => origin.Metadata.Text(field) is not null)
                .Select(origin => (origin.Name, Value: origin.Metadata.Text(field)!))
                .ToList()
            where values.Exists(one => values.Exists(other => !Agree(field, one.Value, other.Value)))
            select new FieldConflict(
                facts.Book.Id,
                Projection.Of(facts).Row.Label(),
                field,
                merged.Shown.Text(field),
                values
            );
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
