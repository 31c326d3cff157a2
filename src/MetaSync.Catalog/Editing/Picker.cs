using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Editing;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;

namespace MetaSync.Catalog.Editing;

/// <summary>Plans which origin a field is taken from, where the user wants another than the settings give.</summary>
public sealed class Picker(CatalogStore store)
{
    /// <summary>
    /// Makes some fields follow one origin each, in some books or in every book of their series, now and later.
    /// </summary>
    /// <param name="picks">A null origin gives the field back to the settings' order.</param>
    public ChangePlan Plan(Query query, IReadOnlyDictionary<Field, string?> picks, bool forSeries) =>
        store.Read(catalog =>
        {
            var books = BookLoader.Of(catalog, query);
            var items = forSeries
                ? books
                    .DistinctBy(facts => facts.Book.SeriesId)
                    .Select(facts => PlanSeries(facts, Picking(facts.Series?.Picks)))
                : books.Select(facts => Editor.Plan(facts, Picking(facts.Book.Edits), reopens: false));
            return new ChangePlan(
                $"pick {string.Join(", ", picks.Keys.Select(Fields.Name))}",
                [.. items.OfType<PlanItem>()]
            );

            Edits Picking(Edits? edits) => picks.Aggregate(edits ?? Edits.None, (picked, pick) => pick.Value
                        is { } origin
                        ? picked.Picking(pick.Key, origin)
                    : picked.Fields.GetValueOrDefault(pick.Key)?.From is null ? picked
                    : picked.With(pick.Key, null));
        });

    private static PlanItem? PlanSeries(BookFacts facts, Edits after)
    {
        var (item, before) = (PlanItem.For(facts, ChangeKind.Decision), facts.Series?.Picks ?? Edits.None);
        return facts.Series is not { } series ? item.Skip("its series is not known")
            : CatalogJson.Write(before) == CatalogJson.Write(after) ? null
            : item with
            {
                Fields = [.. facts.Merge().Shown.ChangesTo(facts.Merge(picks: after).Shown)],
                Note = $"it holds for every book of {series.Series}",
                Steps =
                [
                    Editor
                        .Decision(facts)
                        .Of(facts, new() { Picks = new(series.Id, before) }, new() { Picks = new(series.Id, after) }),
                ],
            };
    }
}
