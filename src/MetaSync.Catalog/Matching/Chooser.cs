using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core;
using MetaSync.Core.Querying;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Matching;

/// <summary>Matches books to the issue or series that the user names, by any id that the source knows.</summary>
public sealed class Chooser(CatalogStore store, SourceSession session, MatchSettings settings)
{
    /// <returns>The books that were changed.</returns>
    public async Task<IReadOnlyList<long>> ChooseAsync(Query query, ExternalId id, CancellationToken token)
    {
        if (!store.Read(catalog => catalog.Where(query).Any()))
        {
            throw Decisions.NoSuchBook();
        }

        var decisions = new Decisions(store, session.Clock);
        var found = Held(id) ?? await FetchAsync(id, token);
        if (found is { Series: [var ofIssue], Issues: [var issue] })
        {
            return decisions.ChooseIssue(query, ofIssue, issue);
        }

        var books = decisions.ChooseSeries(query, found.Series[0]);
        await new Identifier(store, session, settings).IdentifyAsync(Query.OfBooks(books), Urgency.Now, token);
        return books;
    }

    private Answer? Held(ExternalId id) =>
        store.Read(catalog =>
        {
            var issue = catalog.IssueRecords.FirstOrDefault(record => record.Id == id && !record.IsGone)?.Whole;
            var seriesId = issue?.SeriesId ?? id;
            return catalog.SeriesRecords.FirstOrDefault(record => record.Id == seriesId) is { } series
                ? new Answer([series.Series], issue is null ? [] : [issue])
                : null;
        });

    private async Task<Answer> FetchAsync(ExternalId id, CancellationToken token)
    {
        var answer = await session.Source.FindAsync([id], token);
        if (answer.Series.Count == 0)
        {
            throw new UsageException($"Nothing was found for {id}. `metasync search TITLE` shows the ids there are.");
        }

        store.Write(catalog =>
        {
            Refresher.BeginAt(catalog, session.Source.Name, answer.ServedAt ?? session.Now);
            Projection.Rebuild(catalog, RecordKeeper.Keep(catalog, answer).Books);
        });
        return answer;
    }
}
