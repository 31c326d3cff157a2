using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Editing;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Text;

namespace MetaSync.Catalog.Editing;

/// <summary>Plans changes to what the catalog says of books. None touches a file; <c>write</c> does that.</summary>
public sealed class Editor(CatalogStore store)
{
    public ChangePlan PlanEdit(Query query, IReadOnlyList<Assignment> assignments) =>
        store.Read(catalog => new ChangePlan(
            $"edit {string.Join(", ", assignments.Select(each => each.CustomName ?? each.Field.Name()).Distinct())}",
            [
                .. BookLoader
                    .Of(catalog, query)
                    .Select(facts => Plan(facts, assignments))
                    .OfType<PlanItem>()
                    .Select(new PlanSpool(store).Stow),
            ]
        ));

    /// <summary>Assignments that give other books the values which one book has.</summary>
    public IReadOnlyList<Assignment> Copy(Query from, IEnumerable<Assignment> fields) =>
        store.Read(catalog =>
        {
            var shown = Single(catalog, from).Merge().Shown;
            return fields.Select(field => field.CopiedFrom(shown)).ToList();
        });

    /// <summary>Makes the files of other books further formats of one, which takes over their edits.</summary>
    public ChangePlan PlanMerge(Query into, Query others) =>
        store.Read(catalog =>
        {
            var kept = Single(catalog, into);
            var joining = BookLoader
                .Of(catalog, others)
                .Where(facts => facts.Book.Id != kept.Book.Id && facts.Book.PartOf is null)
                .ToList();
            var after = joining.Aggregate(kept.Book.Edits ?? Edits.None, (edits, facts) =>
                edits.FilledFrom(facts.Book.Edits)
            );
            PlanItem?[] items =
            [
                .. joining.SelectMany(facts => facts.EachFile()).Select(facts => Joining(facts, kept.Book.Id)),
                Plan(kept, after, reopens: false),
            ];
            return new ChangePlan("merge", [.. items.OfType<PlanItem>()]);
        });

    /// <summary>
    /// Makes a book of each range of one file's pages, as in <c>1-24</c>. The whole stays a book too.
    /// </summary>
    /// <param name="isTrial">Gives the books, and keeps none.</param>
    public IReadOnlyList<BookRow> Split(Query query, IReadOnlyList<string> ranges, DateTimeOffset now, bool isTrial) =>
        store.Write(
            catalog =>
            {
                var whole = Single(catalog, query, wholeOnly: true);
                var pages = whole.File.Problem is null ? whole.File.Pages ?? 0 : 0;
                var parts = ranges
                    .Select(range =>
                        range.Split('-').Select(Counting.AsInteger).ToList() is ([_] or [_, _]) and [{ } first, ..] ends
                        && ends[^1] is { } last
                        && first >= 1
                        && first <= last
                        && last <= pages
                            ? new Book
                            {
                                PartOf = whole.File.Id,
                                FirstPage = first,
                                LastPage = last,
                            }
                            : throw new UsageException(
                                $"{range} is no range of the book's {pages.Of("page")}. Give one such as 1-{pages}."
                            )
                    )
                    .ToList();

                // The parts of a pack take its numbers in turn.
                var numbers = whole.Local.Clues(0, "").Number is { IsRange: true } pack
                    ? pack.Key.Split('-').Select(Counting.AsInteger).ToList()
                    : [];
                foreach (
                    var (index, part) in parts
                        .Index()
                        .Where(_ => numbers is [{ } from, { } to] && to - from + 1 == parts.Count)
                )
                {
                    part.Edits = Edits.None.With(
                        new Assignment(Field.Number, Operation.Set, [$"{numbers[0] + index}"])
                    );
                }

                catalog.Books.AddRange(parts);
                Projection.Rebuild(catalog, parts.Select(part => part.Id));
                Ledger.Record(
                    catalog,
                    "split",
                    now,
                    parts.ConvertAll(part => new Change
                    {
                        BookId = part.Id,
                        FileId = whole.File.Id,
                        Path = whole.Path,
                        Before = new() { IsPart = false },
                        After = new() { IsPart = true },
                    })
                );
                var ids = parts.ConvertAll(part => part.Id);
                return catalog.Rows.Where(row => ids.Contains(row.Id)).OrderBy(row => row.Id).ToList();
            },
            keeps: !isTrial
        );

    internal static PlanItem Joining(BookFacts file, long book) =>
        PlanItem.For(file, ChangeKind.Decision) with
        {
            Note = $"it becomes a format of book {book}",
            Steps = [Decision(file).Of(file, new() { Owner = file.Book.Id }, new() { Owner = book })],
        };

    private static PlanItem? Plan(BookFacts facts, IReadOnlyList<Assignment> assignments)
    {
        // A book that is not yet matched may be found under its new name.
        var renames = assignments.Any(each =>
            each.Field is Field.Series or Field.Number or Field.Date or Field.SeriesYear or Field.Volume
        );
        var reopens =
            renames && facts is { Decisions.Count: 0, Book.Status: BookStatus.Review or BookStatus.Unmatched };
        return Plan(
            facts,
            assignments.Aggregate(facts.Book.Edits ?? Edits.None, (edits, assignment) => edits.With(assignment)),
            reopens
        );
    }

    internal static PlanItem? Plan(BookFacts facts, Edits after, bool reopens)
    {
        var before = facts.Book.Edits ?? Edits.None;
        return CatalogJson.Write(before) == CatalogJson.Write(after)
            ? null
            : PlanItem.For(facts, ChangeKind.Decision) with
            {
                Fields = [.. facts.Merge().Shown.ChangesTo(facts.Merge(after).Shown)],
                Steps =
                [
                    Decision(facts).Of(facts, new() { Edits = before }, new() { Edits = after, Reopens = reopens }),
                ],
            };
    }

    internal static Step Decision(BookFacts facts) => new(new Change { Path = facts.Path, Target = facts.Path });

    private static BookFacts Single(CatalogContext catalog, Query query, bool wholeOnly = false) =>
        BookLoader.Of(catalog, query).Where(facts => !wholeOnly || facts.Book.PartOf is null).Take(2).ToList()
            is [var only]
            ? only
            : throw Selection.NotOneBook();
}
