using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Syncing;

/// <summary>Asks one source for records, and commits each answer as it comes, with what follows from it.</summary>
internal sealed class Intake(CatalogStore store, SourceSession session)
{
    /// <summary>Looks ids up in as few requests as the source allows.</summary>
    /// <returns>Those that were found.</returns>
    public async Task<HashSet<ExternalId>> FindAsync(IEnumerable<ExternalId> ids, CancellationToken token)
    {
        var found = new HashSet<ExternalId>();
        foreach (var some in ids.Distinct().Chunk(session.Source.Traits.IdsAtOnce))
        {
            found.UnionWith(Keep(some, await session.Source.FindAsync(some, token)));
        }

        return found;
    }

    /// <summary>
    /// Even details that are older than the list row, from the source's cache, are not asked for again.
    /// </summary>
    public async Task DescribeAsync(IReadOnlyList<ExternalId> ids, CancellationToken token) =>
        Keep(ids, await session.Source.DescribeAsync(ids, token), catalog =>
        {
            catalog
                .SeriesRecords.Where(record => ids.Contains(record.Id))
                .ExecuteUpdate(set => set.SetProperty(record => record.HasDetails, true));
            catalog
                .IssueRecords.Where(record => ids.Contains(record.Id))
                .ExecuteUpdate(set =>
                    set.SetProperty(record => record.HasCurrentDetails, true)
                        .SetProperty(record => record.FailedAt, (DateTimeOffset?)null)
                );
        });

    /// <summary>
    /// Lists every issue of some series. One that was held and is not listed has been moved, or is gone.
    /// </summary>
    public async Task ListAsync(IReadOnlyList<SourceSeries> series, CancellationToken token)
    {
        List<SourceSeries> named = [.. series.Where(each => !each.Id.IsProvisional).DistinctBy(each => each.Id)];
        if (session.Source is not IIssueSource source || named.Count == 0)
        {
            return;
        }

        var listed = new HashSet<ExternalId>();
        await foreach (var page in source.IssuesOfAsync(named, token))
        {
            Keep([], page);
            listed.UnionWith(page.Issues.Select(issue => issue.Id));
        }

        var ids = named.ConvertAll(each => each.Id);
        var held = store.Read(catalog =>
            catalog
                .IssueRecords.Where(record => ids.Contains(record.SeriesId) && !record.IsGone)
                .Select(record => record.Id)
                .ToList()
        );
        await FindAsync(held.Except(listed), token);
        var now = session.Now;
        store.Write(catalog =>
            catalog
                .SeriesRecords.Where(record => ids.Contains(record.Id))
                .ExecuteUpdate(set =>
                    set.SetProperty(record => record.ListedAt, now).SetProperty(record => record.IsListStale, false)
                )
        );
    }

    /// <summary>
    /// Notes that the source has been asked for the counterparts of some ids, so that it is not asked again soon.
    /// </summary>
    public void Remember(IReadOnlyCollection<ExternalId> asked)
    {
        if (asked.Count > 0)
        {
            store.Write(catalog => Remember(catalog, asked, []));
        }
    }

    /// <summary>The ids that it has not been asked about since some time.</summary>
    public List<ExternalId> Unasked(IReadOnlyList<ExternalId> ids, DateTimeOffset since)
    {
        var source = session.Name;
        return ids.Count == 0
            ? []
            :
            [
                .. ids.Except(
                    store.Read(catalog =>
                        catalog
                            .Lookups.Where(lookup =>
                                lookup.Source == source && lookup.At >= since && ids.Contains(lookup.Id)
                            )
                            .Select(lookup => lookup.Id)
                            .ToList()
                    )
                ),
            ];
    }

    /// <summary>Keeps a page of the source's edits, whose names are newer than any that are held.</summary>
    /// <returns>The series that are new or changed, or have an issue that is.</returns>
    public List<ExternalId> Refresh(Answer page) => Commit([], page, namesAreCurrent: true, _ => { });

    /// <param name="asked">The ids that the answer is to.</param>
    /// <returns>Those of them that it names.</returns>
    public HashSet<ExternalId> Keep(
        IReadOnlyList<ExternalId> asked,
        Answer answer,
        Action<CatalogContext>? afterwards = null
    )
    {
        var found = RecordKeeper
            .Statements(answer)
            .SelectMany(record => record.Links.Append(record.Id))
            .Intersect(asked)
            .ToHashSet();
        Commit(asked, answer, namesAreCurrent: false, catalog =>
        {
            Remember(
                catalog,
                [.. asked.Where(id => id.Source == session.Name).Except(answer.Issues.Select(issue => issue.Id))],
                found
            );
            afterwards?.Invoke(catalog);
        });
        return found;
    }

    private void Remember(CatalogContext catalog, IReadOnlyCollection<ExternalId> asked, HashSet<ExternalId> found)
    {
        var (ids, source) = (asked.Distinct().ToList(), session.Name);
        catalog.Lookups.Where(lookup => lookup.Source == source && ids.Contains(lookup.Id)).ExecuteDelete();
        catalog.InsertAll(
            ids.ConvertAll(id => new Lookup
            {
                Id = id,
                Source = source,
                At = session.Now,
                WasFound = found.Contains(id),
            })
        );
    }

    /// <param name="asked">Those of the source's own ids among them that have no record in the answer are gone.</param>
    private List<ExternalId> Commit(
        IReadOnlyList<ExternalId> asked,
        Answer answer,
        bool namesAreCurrent,
        Action<CatalogContext> afterwards
    )
    {
        List<ExternalId> gone =
        [
            .. asked
                .Where(id => id.Source == session.Name)
                .Except(RecordKeeper.Statements(answer).Select(record => record.Id))
                .Union(answer.Gone),
        ];
        var (series, orphans) = store.Write(catalog =>
        {
            Refresher.BeginAt(catalog, session.Name, answer.ServedAt ?? session.Now);
            var changed = RecordKeeper.Keep(catalog, answer, namesAreCurrent);
            catalog.SaveChanges();
            afterwards(catalog);
            var bereft = GoneRecords.Mark(catalog, gone);
            Projection.Rebuild(catalog, changed.Books.Concat(LinkStore.BooksWith(catalog, gone)));
            return (changed.Series, bereft);
        });
        orphans.ForEach(orphan =>
            session.Observer.Warn(
                orphan.Path,
                $"{orphan.Id} has been deleted or merged at its source. What is known of it is kept"
            )
        );
        return series;
    }
}
