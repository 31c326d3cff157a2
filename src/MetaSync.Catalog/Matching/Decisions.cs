using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Matching;

/// <summary>
/// Records what the user says of books. No sync overrides it. Each method gives the books that it changed.
/// </summary>
public sealed class Decisions(CatalogStore store, TimeProvider clock)
{
    /// <summary>The book is this issue, which the catalog holds. Its doubtful siblings get another look.</summary>
    public IReadOnlyList<long> ChooseIssue(Query query, SourceSeries series, SourceIssue issue) =>
        Decide($"match --as {issue.Id}", query, (catalog, books) =>
        {
            if (books is not [var facts])
            {
                throw new UsageException(
                    $"{issue.Id} is one issue, but the query finds {books.Count} books. "
                        + $"To match them all, give the series: {series.Id}."
                );
            }

            Replace(catalog, facts, DecisionKind.IsIssue, issue.Id);
            var chosen = new Candidate(series, issue, [Evidence.ChosenIssue]);
            facts.Book.Record(BookStatus.Matched, chosen, new([Suggestion.Of(chosen)], []));
            foreach (
                var sibling in catalog.Books.Where(book =>
                    book.TitleKey == facts.Book.TitleKey && book.AskAgainAt != null
                )
            )
            {
                sibling.AskAgainAt = sibling == facts.Book ? null : clock.GetUtcNow();
            }

            return books;
        });

    /// <summary>
    /// The books are of this series, and so are files of their title that come to their folder later.
    /// </summary>
    public IReadOnlyList<long> ChooseSeries(Query query, SourceSeries series) =>
        Decide($"match --as {series.Id}", query, (catalog, books) =>
        {
            var title = books.CountBy(facts => facts.Book.TitleKey).MaxBy(each => each.Value).Key;
            var chosen = books.Count == 1 ? books : books.FindAll(facts => !StandsApart(facts, title, series));
            foreach (var facts in chosen)
            {
                Replace(catalog, facts, DecisionKind.IsInSeries, series.Id);
                facts.Book.Reopen();
            }

            var newest = catalog.Books.Max(book => book.Id);
            foreach (var (titleKey, rootId, folder) in ForgetRemembered(catalog, chosen))
            {
                catalog.RememberedSeries.Add(
                    new()
                    {
                        TitleKey = titleKey,
                        RootId = rootId,
                        Folder = folder,
                        SeriesId = series.Id,
                        AfterBookId = newest,
                    }
                );
            }

            return chosen;
        });

    /// <summary>The books are not what they are matched to, and are not matched again unasked.</summary>
    public IReadOnlyList<long> Unmatch(Query query) => Decide("unmatch", query, (catalog, books) =>
        {
            var matched = books.FindAll(facts => facts.Book.SeriesId is not null);
            ForgetRemembered(
                catalog,
                matched.FindAll(facts => facts.Decided(DecisionKind.IsInSeries).Any()),
                onlyIfLast: true
            );
            foreach (var facts in matched)
            {
                Replace(catalog, facts, DecisionKind.IsNotIssue, facts.Book.IssueId ?? facts.Book.SeriesId);
                facts.Book.Record(BookStatus.Unmatched, null, null);
            }

            return matched;
        });

    /// <summary>The books are not asked about, nor reported as unreadable. A match that they have is kept.</summary>
    public IReadOnlyList<long> Ignore(Query query) => Decide("ignore", query, (catalog, books) =>
        {
            var heeded = books.FindAll(facts => !facts.Decided(DecisionKind.Ignore).Any());
            heeded.ForEach(facts => Add(catalog, facts, DecisionKind.Ignore, null));
            return heeded;
        });

    public IReadOnlyList<long> StopIgnoring(Query query) => Decide("ignore --stop", query, (catalog, books) =>
        {
            catalog.Decisions.RemoveRange(books.SelectMany(facts => facts.Decided(DecisionKind.Ignore)));
            return books.FindAll(facts => facts.Decided(DecisionKind.Ignore).Any());
        });

    /// <summary>Forgets the books' matches, and all that the user has decided of them.</summary>
    public IReadOnlyList<long> Reset(Query query) => Decide("match --reset", query, (catalog, books) =>
        {
            ForgetRemembered(catalog, books, onlyIfLast: true);
            catalog.Decisions.RemoveRange(books.SelectMany(facts => facts.Decisions));
            books.ForEach(facts => facts.Book.Reopen());
            return books;
        });

    public static UsageException NoSuchBook() =>
        new("No book in the catalog fits that. `metasync ls` shows what it holds.");

    /// <summary>
    /// A choice for many books leaves those that the user has settled one by one, and those of another title that
    /// are proven by their cover or are the series' annuals.
    /// </summary>
    private static bool StandsApart(BookFacts facts, string commonTitle, SourceSeries series) =>
        facts.Decided(DecisionKind.Ignore).Any()
        || facts.Decided(DecisionKind.IsIssue).Any()
        || (
            facts.Book.TitleKey != commonTitle
            && facts.Local.Title is { } title
            && SeriesTitle.From(series.Name)?.Compare(title) is var likeness and not TitleLikeness.Same
            && (facts.Book.CoverAgrees is true || likeness is TitleLikeness.Offshoot)
        );

    /// <param name="onlyIfLast">Keep the memory where other books of the title still rest on that choice.</param>
    /// <returns>The titles and folders of the books.</returns>
    private static List<(string, long, string)> ForgetRemembered(
        CatalogContext catalog,
        List<BookFacts> books,
        bool onlyIfLast = false
    )
    {
        var ids = books.ConvertAll(facts => facts.Book.Id);
        var runs = books.Select(facts => (facts.Book.TitleKey, facts.Root.Id, facts.File.Folder)).Distinct().ToList();
        foreach (var (titleKey, rootId, folder) in runs)
        {
            var standing =
                from decision in catalog.Decisions
                join book in catalog.Books on decision.BookId equals book.Id
                where onlyIfLast && book.TitleKey == titleKey && !ids.Contains(book.Id)
                select decision.Target;
            catalog
                .RememberedSeries.Where(kept =>
                    kept.TitleKey == titleKey && kept.RootId == rootId && kept.Folder == folder
                )
                .Where(kept => !standing.Any(target => target == kept.SeriesId))
                .ExecuteDelete();
        }

        return runs;
    }

    /// <summary>A new choice ends the earlier ones. Rejections stay, but for that of the very thing chosen.</summary>
    private void Replace(CatalogContext catalog, BookFacts facts, DecisionKind kind, ExternalId? target)
    {
        catalog.Decisions.RemoveRange(
            facts.Decisions.Where(earlier => earlier.Kind is not DecisionKind.IsNotIssue || earlier.Target == target)
        );
        Add(catalog, facts, kind, target);
    }

    private void Add(CatalogContext catalog, BookFacts facts, DecisionKind kind, ExternalId? target) =>
        catalog.Decisions.Add(
            new()
            {
                BookId = facts.Book.Id,
                Kind = kind,
                Target = target,
                MadeAt = clock.GetUtcNow(),
            }
        );

    private List<long> Decide(
        string command,
        Query query,
        Func<CatalogContext, List<BookFacts>, List<BookFacts>> decide
    ) =>
        store.Write(catalog =>
        {
            var found = catalog.Where(Reading.Selection.Checked(catalog, query)).Select(row => row.Id).ToList();
            if (found.Count == 0)
            {
                throw NoSuchBook();
            }

            List<BookFacts> books = [.. found.Chunk(500).SelectMany(ids => BookLoader.Load(catalog, ids))];
            var before = StatesOf(catalog, books);
            var changed = decide(catalog, books).ConvertAll(facts => facts.Book.Id);
            Projection.Rebuild(catalog, changed);
            var after = StatesOf(catalog, [.. changed.Chunk(500).SelectMany(ids => BookLoader.Load(catalog, ids))]);
            Ledger.Record(
                catalog,
                command,
                clock.GetUtcNow(),
                [
                    .. changed.Select(id => new Change
                    {
                        BookId = id,
                        Before = before[id],
                        After = after[id],
                    }),
                ]
            );
            return changed;
        });

    private static Dictionary<long, BookState> StatesOf(CatalogContext catalog, List<BookFacts> books)
    {
        var remembered = catalog.RememberedSeries.AsNoTracking().ToList();
        return books.ToDictionary(
            facts => facts.Book.Id,
            facts => new BookState { Match = BookStates.MatchOf(facts, remembered) }
        );
    }
}
