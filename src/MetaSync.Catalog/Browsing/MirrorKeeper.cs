using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Catalog.Syncing;
using MetaSync.Core;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Browsing;

/// <summary>
/// Keeps chosen series and publishers in the catalog, with or without files. A series is listed once, and from then
/// on follows its source's edits.
/// </summary>
public sealed class MirrorKeeper(CatalogStore store, SourceSet sources)
{
    /// <summary>For a source that can pool them.</summary>
    private const int SeriesAtOnce = 25;

    private readonly Refresher _refresher = new(store);
    private readonly Dictionary<string, DateTimeOffset> _cursors = new Refresher(store).Cursors();

    /// <summary>Chooses a series or publisher, by its id in any database that a source knows.</summary>
    /// <exception cref="SourceException">It is not held, and its source has stopped.</exception>
    public async Task AddAsync(ExternalId id, CancellationToken token)
    {
        if (id.Kind is not (IdKind.Series or IdKind.Publisher))
        {
            throw new UsageException(
                $"{id} is no series or publisher. Give one such as metron:series:916 or metron:publisher:4."
            );
        }

        var (own, name) = store.Read(catalog =>
            catalog.Mirrors.Find(id)?.Name ?? catalog.SeriesRecords.Find(id)?.Series.ToString()
        )
            is { } held
            ? new(id, held)
            : await FindAsync(id, token);
        store.Write(catalog =>
            (catalog.Mirrors.Find(own) ?? catalog.Mirrors.Add(new() { Id = own, Name = name }).Entity).IsChosen = true
        );
    }

    /// <summary>Stops keeping it current. What is held of it stays.</summary>
    /// <returns>False if it was not mirrored.</returns>
    public bool Remove(ExternalId id) =>
        store.Write(catalog =>
        {
            var ids = LinkStore
                .Clusters(catalog, [id])[0]
                .Ids.Where(each => catalog.Mirrors.Any(mirror => mirror.Id == each && mirror.IsChosen))
                .Take(1)
                .ToList();
            catalog
                .Mirrors.Where(mirror => ids.Contains(mirror.Id))
                .ExecuteUpdate(set => set.SetProperty(mirror => mirror.IsChosen, false));
            catalog
                .Mirrors.Where(mirror => ids.Contains(mirror.Publisher!))
                .ExecuteUpdate(set => set.SetProperty(mirror => mirror.Publisher, (ExternalId?)null));
            catalog.Mirrors.Where(mirror => !mirror.IsChosen && mirror.Publisher == null).ExecuteDelete();
            return ids.Count > 0;
        });

    /// <summary>
    /// A source that stops says why in its <see cref="ServiceSession.Stop"/>. All that was done is kept.
    /// </summary>
    /// <param name="freshFrom">A publisher that was listed before then is listed again, for its new series.</param>
    /// <param name="withDetails">Whether each issue is fetched in full too.</param>
    public async Task UpdateAsync(DateTimeOffset freshFrom, bool withDetails, CancellationToken token)
    {
        await sources.SideBySideAsync(session =>
            Mirrors(session) is [] ? Task.CompletedTask : _refresher.RefreshAsync(session, _cursors, token)
        );
        await FillAsync(freshFrom, token);
        await sources.SideBySideAsync(session => withDetails ? DescribeAsync(session, token) : Task.CompletedTask);
    }

    internal Task FillAsync(DateTimeOffset freshFrom, CancellationToken token) =>
        sources.SideBySideAsync(async session =>
        {
            foreach (
                var publisher in Mirrors(session)
                    .Where(mirror => mirror.Id.Kind is IdKind.Publisher && !(mirror.ListedAt >= freshFrom))
            )
            {
                await session.AttemptAsync(
                    () => ListPublisherAsync(session, publisher.Id, token),
                    () => GiveUp(session, publisher)
                );
            }

            await ListAsync(
                session,
                [.. Mirrors(session).Select(mirror => mirror.Id), .. store.Read(Following.Series)],
                token
            );
        });

    /// <summary>Lists the issues of those series that have never been listed to the end.</summary>
    public Task ListAsync(IReadOnlyList<ExternalId> series, CancellationToken token) =>
        sources.SideBySideAsync(session => ListAsync(session, series, token));

    private async Task ListAsync(SourceSession session, IReadOnlyList<ExternalId> series, CancellationToken token)
    {
        List<ExternalId> ids =
        [
            .. series.Where(id => id is { Kind: IdKind.Series, IsProvisional: false } && id.Source == session.Name),
        ];
        if (session.Source is not IIssueSource || ids.Count == 0)
        {
            return;
        }

        var intake = new Intake(store, session);
        var unheld = ids.Except(store.Read(catalog => Records(catalog).Select(record => record.Id).ToList())).ToList();
        await InTurnsAsync(
            session,
            intake.Unasked(unheld, DateTimeOffset.MinValue),
            session.Source.Traits.IdsAtOnce,
            some => intake.FindAsync(some, token),
            token
        );
        await InTurnsAsync(
            session,
            store.Read(catalog =>
                Records(catalog)
                    .Where(record => record.ListedAt == null && !record.IsGone)
                    .Select(record => record.Series)
                    .ToList()
            ),
            session.Source.Traits.IdsAtOnce > 1 ? SeriesAtOnce : 1,
            some => intake.ListAsync(some, token),
            token
        );

        IQueryable<SeriesRecord> Records(CatalogContext catalog) =>
            catalog.SeriesRecords.Where(record => ids.Contains(record.Id));
    }

    private Task<SourceSubject> FindAsync(ExternalId id, CancellationToken token) =>
        sources.FirstAsync(id, async session =>
        {
            var answer = await session.Source.FindAsync([id], token);
            new Intake(store, session).Keep([id], answer);
            return answer
                .Series.Select(series => new SourceSubject(series.Id, $"{series}"))
                .Concat(answer.Subjects)
                .FirstOrDefault();
        });

    private async Task ListPublisherAsync(SourceSession session, ExternalId publisher, CancellationToken token)
    {
        await foreach (
            var page in (session.Source as IIssueSource)?.SeriesOfAsync(publisher, token)
                ?? AsyncEnumerable.Empty<Answer>()
        )
        {
            var ids = page.Series.Select(series => series.Id).ToList();
            new Intake(store, session).Keep([], page, catalog =>
            {
                var held = catalog.Mirrors.Where(mirror => ids.Contains(mirror.Id));
                held.ExecuteUpdate(set => set.SetProperty(mirror => mirror.Publisher, publisher));
                catalog.InsertAll([
                    .. page
                        .Series.ExceptBy(held.Select(mirror => mirror.Id), series => series.Id)
                        .Select(series => new Mirror
                        {
                            Id = series.Id,
                            Name = $"{series}",
                            Publisher = publisher,
                        }),
                ]);
            });
        }

        var now = session.Now;
        store.Write(catalog =>
            catalog
                .Mirrors.Where(mirror => mirror.Id == publisher)
                .ExecuteUpdate(set => set.SetProperty(mirror => mirror.ListedAt, now))
        );
    }

    /// <summary>A source that cannot list a publisher's series at all must not be asked at every sync.</summary>
    private void GiveUp(SourceSession session, Mirror publisher)
    {
        if (session.Stop?.Trouble is SourceTrouble.Failed && publisher.ListedAt is null)
        {
            Remove(publisher.Id);
        }
    }

    private Task DescribeAsync(SourceSession session, CancellationToken token)
    {
        var series = Mirrors(session).ConvertAll(mirror => mirror.Id);
        var ids = store.Read(catalog =>
            catalog
                .IssueRecords.Where(record =>
                    series.Contains(record.SeriesId) && !record.HasCurrentDetails && !record.IsGone
                )
                .Select(record => record.Id)
                .ToList()
        );
        return InTurnsAsync(
            session,
            ids,
            session.Source.Traits.DetailsAtOnce,
            some => new Intake(store, session).DescribeAsync(some, token),
            token
        );
    }

    private Task InTurnsAsync<T>(
        SourceSession session,
        List<T> items,
        int atOnce,
        Func<T[], Task> work,
        CancellationToken token
    ) => session.InTurnsAsync(store, Stage.Mirroring, [.. items.Chunk(atOnce)], work, token);

    private List<Mirror> Mirrors(SourceSession session) =>
        store.Read(catalog => catalog.Mirrors.ToList()).FindAll(mirror => mirror.Id.Source == session.Name);
}
