using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Linking;

/// <summary>
/// Asks the sources about ids that the catalog cannot answer: for their own records first, then for their counterparts.
/// </summary>
/// <param name="freshFrom">What was asked since then is not asked again.</param>
internal sealed class IdInquiry(CatalogStore store, SourceSet sources, DateTimeOffset freshFrom, bool isThorough)
{
    public async Task AskAsync(List<ExternalId> open, CancellationToken token)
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
        // Twice, since one may supply the title that an earlier one needs for its search.
        foreach (var session in stating.Concat(stating.Count() > 1 ? stating : []))
        {
            await SeekAsync(session);
            await DescribeAsync(ids, (run, _) => isThorough || run < Sought.ShortestRun, token);
        }

        await Task.WhenAll(others.Select(session => Task.Run(() => SeekAsync(session), CancellationToken.None)));
        await DescribeAsync(ids, (_, sought) => !sought.Cluster.IsLinked, token);
        if (isThorough)
        {
            // Only its own record can show that a stated id is another thing's.
            List<ExternalId> linked = [.. Sought.Load(store, ids).SelectMany(sought => sought.Cluster.Ids).Distinct()];
            await sources.SideBySideAsync(session => FindOwnAsync(session, linked, token));
        }

        Task SeekAsync(SourceSession session) =>
            new CounterpartSearch(store, sources, session, freshFrom).SeekAsync(ids, token);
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
        var left = new Queue<ExternalId>(intake.Unasked(Unheld(own), freshFrom));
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
                && !(series.ListedAt >= freshFrom)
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
            foreach (var some in intake.Unasked(unknown, freshFrom).Chunk(session.Source.Traits.IdsAtOnce))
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
        var partial = store.Read(catalog =>
            catalog
                .SeriesRecords.Where(record => series.Contains(record.Id) && !record.HasDetails && !record.IsGone)
                .Select(record => record.Id)
                .ToList()
        );
        var wanted = chosen
            .SelectMany(sought => sought.Issues)
            .Where(issue => issue is { Details: null, IsGone: false })
            .Select(issue => issue.Id)
            .Union(partial)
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
