using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Querying;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Matching;

/// <summary>Matches books to the issue or series that the user names, by any id that a source knows.</summary>
public sealed class Chooser(CatalogStore store, SourceSet sources, MatchSettings settings)
{
    /// <returns>The books that were changed.</returns>
    /// <exception cref="SourceException">The record is not held, and its source has stopped.</exception>
    public async Task<IReadOnlyList<long>> ChooseAsync(Query query, ExternalId id, CancellationToken token)
    {
        if (!store.Read(catalog => catalog.Where(query).Any()))
        {
            throw Decisions.NoSuchBook();
        }

        var decisions = new Decisions(store, sources.Clock);
        var (series, issue) = id.Kind is IdKind.Issue or IdKind.Series
            ? Held(id) ?? await FetchAsync(id, token)
            : throw new UsageException($"{id} is no issue or series.");
        if (issue is not null)
        {
            return decisions.ChooseIssue(query, series, issue);
        }

        var books = decisions.ChooseSeries(query, series);
        await new Identifier(store, sources.LedBy(series.Id.Source), settings).IdentifyAsync(
            Query.OfBooks(books),
            Urgency.Now,
            token
        );
        return books;
    }

    /// <summary>The id's own record, or else one that a link leads to.</summary>
    private RecordRow? Held(ExternalId id) =>
        store.Read(catalog =>
        {
            var cluster = LinkStore.Clusters(catalog, [id])[0];
            var sure = cluster.Ids.Where(each => cluster.BasisOf(each) is not LinkBasis.Inferred).ToList();
            var held = new HeldRecords(catalog).Load(sure);
            return sure.Select(each =>
                    (Issue: held.Issue(each), Series: held.Series(held.Issue(each)?.SeriesId ?? each))
                )
                .Where(each => each is { Series: not null, Issue: null or { IsGone: false } })
                .Select(each => new RecordRow(each.Series!.Series, each.Issue?.Whole))
                .FirstOrDefault();
        });

    private Task<RecordRow> FetchAsync(ExternalId id, CancellationToken token) =>
        sources.FirstAsync(id, async session =>
            (await new Intake(store, session).FindAsync([id], token)).Count > 0 ? Held(id) : null
        );
}
