using MetaSync.Clients.OpenLibrary;
using MetaSync.Core.Matching;
using MetaSync.Core.Matching.Books;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.OpenLibrary;

/// <summary>
/// The cheapest way to settle some books: all their ids together; then a search for each that is left; then the
/// editions of a work, for a file that says enough to choose among them.
/// </summary>
internal sealed class OpenLibraryPlan(OpenLibraryClient client, OpenLibraryLookup lookup, CancellationToken token)
{
    private const int HitsRead = 20;

    /// <summary>One page. Among more, publisher and year would single out none.</summary>
    private const int MostEditions = 1000;

    public async Task RunAsync(IReadOnlyList<Investigation> titles)
    {
        await FindIdsAsync(titles);
        foreach (var title in titles)
        {
            // A match that rests on held records is searched for all the same, since its rivals may not be held.
            await SearchAsync(title, BookSearches.ByTitleAndAuthor, 0, verdict =>
                verdict.Accepted?.IsProven is not true
            );
            await SearchAsync(title, BookSearches.ByTitleAndAuthor, 1, verdict => verdict.Accepted is null);
            await SearchAsync(title, BookSearches.ByTitle, 0, verdict => verdict.Status is BookStatus.Unmatched);
            await SearchAsync(title, BookSearches.ByTitle, 1, verdict => verdict.Status is BookStatus.Unmatched);
            foreach (var work in title.Verdicts.Where(NeedsEditions).Select(verdict => verdict.Accepted!.Series))
            {
                await ListAsync(title, work);
            }
        }
    }

    public async Task<Answer> SearchAsync(WorkSearch search)
    {
        var hits = await client
            .SearchAsync(search, HitsRead, token)
            .Take(HitsRead)
            .ToListAsync(token)
            .AsTask()
            .Translated();
        return new([.. hits.Select(OpenLibraryRecords.ToSeries).OfType<SourceSeries>()], []) { Total = hits.Count };
    }

    private static string Question(ExternalId id) => $"openlibrary id {id}";

    private static IEnumerable<ExternalId> IdsOf(BookClues book) =>
        new EditionClues(book)
            .Ids.Concat([book.Choices.Issue, book.Choices.Series, book.Choices.SeriesOfFolder])
            .OfType<ExternalId>()
            .Where(OpenLibraryLookup.Knows);

    /// <summary>Also for a file with an ISBN: only the list shows whether the edition found is of this work.</summary>
    private static bool NeedsEditions(Verdict verdict) =>
        verdict.Status is BookStatus.Series
        && verdict.Accepted?.Series is { IssueCount: not > MostEditions, Id.IsProvisional: false }
        && new EditionClues(verdict.Book) is { MaySingleOutEdition: true } or { Ids.Count: > 0 };

    private async Task FindIdsAsync(IReadOnlyList<Investigation> titles)
    {
        var wanted = (
            from title in titles
            from id in title
                .Verdicts.Where(verdict => !verdict.IsProven)
                .SelectMany(verdict => IdsOf(verdict.Book))
                .Distinct()
            where title.Recall(Question(id)) is null
            select (id, title)
        ).ToLookup(each => each.id, each => each.title);
        foreach (var batch in wanted.Select(titlesOf => titlesOf.Key).Chunk(OpenLibraryClient.BatchSize))
        {
            await foreach (var (id, answer) in lookup.FindAsync(batch, token))
            {
                foreach (var title in wanted[id])
                {
                    title.Learn(Question(id), answer);
                }
            }
        }
    }

    /// <summary>In rounds, so that the verdicts of a large folder are not drawn afresh for each of its books.</summary>
    private async Task SearchAsync(
        Investigation title,
        Func<EditionClues, IEnumerable<WorkSearch>> searches,
        int round,
        Func<Verdict, bool> isOpen
    )
    {
        var open = title.Verdicts.Where(isOpen);
        foreach (var search in open.SelectMany(verdict => searches(new(verdict.Book)).Skip(round).Take(1)))
        {
            await title.AskAsync($"openlibrary search {search.Words}|{search.Title}", () => SearchAsync(search));
        }
    }

    private async Task ListAsync(Investigation title, SourceSeries work)
    {
        var answer = await title.AskAsync($"openlibrary editions {work.Id}", async () =>
        {
            var editions = await client
                .EditionsOfWorkAsync(work.Id.Value, token)
                .Take(MostEditions)
                .ToListAsync(token)
                .AsTask()
                .Translated();
            return new([work], [.. OpenLibraryRecords.Rows(editions, work)])
            {
                HasMore = editions.Count == MostEditions,
            };
        });
        if (!answer.HasMore)
        {
            title.Known.LearnListed(work.Id);
        }
    }
}
