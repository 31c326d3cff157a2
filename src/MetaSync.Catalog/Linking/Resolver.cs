using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Linking;

/// <param name="IsKnown">Whether any database has been seen to have the id.</param>
public sealed record Resolution(Cluster Cluster, bool IsKnown);

/// <summary>Turns ids into those of the other databases. What the catalog can link already costs no request.</summary>
/// <param name="isThorough">
/// Whether to ask about those too, and to have each inferred link confirmed where a source can.
/// </param>
public sealed class Resolver(CatalogStore store, SourceSet sources, MatchSettings settings, bool isThorough)
{
    private readonly DateTimeOffset _freshFrom = isThorough ? sources.Now : sources.Now - settings.RetryAfter;

    /// <summary>A source that stops says why in its <see cref="SourceSession.Stop"/>.</summary>
    public async Task<IReadOnlyDictionary<ExternalId, Resolution>> ResolveAsync(
        IReadOnlyList<ExternalId> wanted,
        CancellationToken token
    )
    {
        List<ExternalId> ids = [.. wanted.Distinct()];
        var held = Clusters(ids);
        List<ExternalId> open =
        [
            .. held.Where(cluster => isThorough || cluster is { IsLinked: false, Conflicts: [] })
                .Select(cluster => cluster.Start),
        ];
        if (open.Count == 0)
        {
            return held.ToDictionary(cluster => cluster.Start, cluster => new Resolution(cluster, IsKnown: true));
        }

        await AskAsync(open, token);
        var unknown = Sought.Load(store, open).Where(sought => !sought.IsKnown).Select(sought => sought.Id).ToHashSet();
        return Clusters(ids)
            .ToDictionary(
                cluster => cluster.Start,
                cluster => new Resolution(cluster, !unknown.Contains(cluster.Start))
            );
    }

    /// <summary>Every issue of a series, in order, in the first database that can list them.</summary>
    public async Task<IReadOnlyList<ExternalId>> IssuesOfAsync(ExternalId series, CancellationToken token)
    {
        await ResolveAsync([series], token);
        if (Sought.Load(store, [series])[0].Series is not { } record)
        {
            return [];
        }

        if (!(record.ListedAt >= _freshFrom) && sources.Named(record.Source) is { } session)
        {
            await session.AttemptAsync(() => new Intake(store, session).ListAsync([record.Series], token));
        }

        return [.. new Browsing.Browser(store).IssuesOf(record.Id).Select(row => row.Issue!.Id)];
    }

    private List<Cluster> Clusters(List<ExternalId> ids) =>
        [.. ids.AsParallel().AsOrdered().Select(new LinkGraph(SqliteCatalog.LinksAround(store.Path, ids)).Of)];

    private async Task AskAsync(List<ExternalId> open, CancellationToken token)
    {
        await sources.SideBySideAsync(session => FindOwnAsync(session, open, token));
        await FindCodesAsync(open.FindAll(id => id.IsCode), token);

        // A barcode has done its part once it has led to a record.
        List<ExternalId> ids =
        [
            .. Sought
                .Load(store, open)
                .Select(sought => sought.Cluster.Ids.FirstOrDefault(id => !id.IsCode))
                .OfType<ExternalId>()
                .Distinct(),
        ];
        var (stating, others) = (
            sources.All.Where(session => session.Source.Traits.StatesLinks),
            sources.All.Where(session => !session.Source.Traits.StatesLinks)
        );
        foreach (var session in stating)
        {
            await SeekAsync(session);
            await DescribeAsync(ids, (run, _) => isThorough || run < Sought.ShortestRun, token);
        }

        await Task.WhenAll(others.Select(session => Task.Run(() => SeekAsync(session), CancellationToken.None)));
        await DescribeAsync(ids, (_, sought) => !sought.Cluster.IsLinked, token);

        Task SeekAsync(SourceSession session) =>
            new CounterpartSearch(store, sources, session, _freshFrom).SeekAsync(ids, token);
    }

    /// <summary>Where each id costs a request, the second that falls in one series has that series listed.</summary>
    private async Task FindOwnAsync(SourceSession session, List<ExternalId> ids, CancellationToken token)
    {
        var (intake, atOnce, seen) = (
            new Intake(store, session),
            session.Source.Traits.IdsAtOnce,
            new HashSet<ExternalId>()
        );
        var own = ids.FindAll(id => id.Source == session.Name && session.Source.Knows(id));
        var left = new Queue<ExternalId>(intake.Unasked(Unheld(own), _freshFrom));
        while (left.Count > 0 && !session.IsStopped())
        {
            session.Report(Stage.Linking, own.Count - left.Count, own.Count, left.Count / atOnce);
            List<ExternalId> some = [.. Enumerable.Range(0, Math.Min(atOnce, left.Count)).Select(_ => left.Dequeue())];
            if (
                await session.AttemptAsync(() => intake.FindAsync(some, token))
                && atOnce == 1
                && left.Count > 1
                && Sought.Load(store, some) is [{ Issues: [_, ..], Series: { } series }]
                && !seen.Add(series.Id)
                && !(series.ListedAt >= _freshFrom)
            )
            {
                await session.AttemptAsync(() => intake.ListAsync([series.Series], token));
                left = new(Unheld([.. left]));
            }
        }
    }

    private List<ExternalId> Unheld(List<ExternalId> ids) =>
        store.Read(catalog => new HeldRecords(catalog).Load(ids)) is var held ? ids.FindAll(id => !held.Has(id)) : [];

    /// <summary>A source on this machine is asked first, since that is free.</summary>
    private async Task FindCodesAsync(List<ExternalId> codes, CancellationToken token)
    {
        foreach (var session in sources.All.OrderBy(session => !session.Source.Traits.IsLocal))
        {
            var intake = new Intake(store, session);
            List<ExternalId> unknown =
            [
                .. Sought
                    .Load(store, codes.FindAll(session.Source.Knows))
                    .Where(sought => !sought.IsKnown)
                    .Select(sought => sought.Id),
            ];
            foreach (var some in intake.Unasked(unknown, _freshFrom).Chunk(session.Source.Traits.IdsAtOnce))
            {
                if (await session.AttemptAsync(() => intake.FindAsync(some, token)))
                {
                    intake.Remember(some);
                }
            }
        }
    }

    /// <summary>
    /// Fetches in full the records whose sources state links, and have not yet been given the chance.
    /// </summary>
    /// <param name="isWorthIt">Takes the number of ids that are sought in the same run.</param>
    private async Task DescribeAsync(List<ExternalId> ids, Func<int, Sought, bool> isWorthIt, CancellationToken token)
    {
        var chosen = Sought
            .Load(store, ids)
            .GroupBy(sought => sought.Run)
            .SelectMany(run => run.Where(sought => isWorthIt(run.Count(), sought)))
            .ToList();
        var series = chosen.SelectMany(sought => sought.Cluster.Ids).Where(id => id.Kind is IdKind.Series).ToList();
        var described = store.Read(catalog =>
            catalog
                .SeriesRecords.Where(record => series.Contains(record.Id) && (record.HasDetails || record.IsGone))
                .Select(record => record.Id)
                .ToList()
        );
        var wanted = chosen
            .SelectMany(sought => sought.Issues)
            .Where(issue => issue is { Details: null, IsGone: false })
            .Select(issue => issue.Id)
            .Union(series.Except(described))
            .ToList();
        await sources.SideBySideAsync(async session =>
        {
            var own = wanted.Where(id =>
                id.Source == session.Name && session.Source.Traits.StatesLinks && session.Source.Knows(id)
            );
            foreach (var some in own.Chunk(session.Source.Traits.DetailsAtOnce))
            {
                await session.AttemptAsync(() => new Intake(store, session).DescribeAsync(some, token));
            }
        });
    }
}
