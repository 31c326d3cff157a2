using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Linking;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Linking;

/// <param name="IsKnown">Whether any database has been seen to have the id.</param>
/// <param name="Gone">The ids of its cluster that their own databases were asked for, and did not have.</param>
public sealed record Resolution(Cluster Cluster, bool IsKnown, IReadOnlyList<ExternalId> Gone);

/// <summary>Turns ids into those of the other databases. What the catalog can link already costs no request.</summary>
/// <param name="isThorough">
/// Whether to ask about those too, and to have each inferred link confirmed where a source can.
/// </param>
public sealed class Resolver(CatalogStore store, SourceSet sources, MatchSettings settings, bool isThorough)
{
    /// <summary>Stands for a source in the lookup of an id whose resolving a pause or a kill has cut short.</summary>
    private const string Unfinished = "unfinished";

    private readonly DateTimeOffset _freshFrom = isThorough ? sources.Now : sources.Now - settings.RetryAfter;

    /// <summary>A source that stops says why in its <see cref="ServiceSession.Stop"/>.</summary>
    public async Task<IReadOnlyDictionary<ExternalId, Resolution>> ResolveAsync(
        IReadOnlyList<ExternalId> wanted,
        CancellationToken token
    )
    {
        List<ExternalId> ids = [.. wanted.Distinct()];
        var (clusters, asked) = Read(ids);
        var unknown = new HashSet<ExternalId>();
        var tried = new HashSet<ExternalId>();

        // An answer about one id may refute what was inferred of another.
        while (
            clusters.Where(cluster => IsOpen(cluster, asked)).Select(cluster => cluster.Start).Where(tried.Add).ToList()
                is [_, ..] open
        )
        {
            MarkUnfinished(open, isUnfinished: true);
            await new IdInquiry(store, sources, _freshFrom, isThorough).AskAsync(open, token);
            MarkUnfinished(open, sources.Stopped.Any(session => !session.IsBystander));
            unknown.UnionWith(Sought.Load(store, open).Where(sought => !sought.IsKnown).Select(sought => sought.Id));
            (clusters, asked) = Read(ids);
        }

        return clusters.ToDictionary(
            cluster => cluster.Start,
            cluster => new Resolution(
                cluster,
                !unknown.Contains(cluster.Start),
                [.. cluster.Ids.Where(id => asked[id].Contains((id.Source, false)))]
            )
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

        return [.. new HeldSeries(store).IssuesOf(record.Id).Select(row => row.Issue!.Id)];
    }

    private (List<Cluster>, ILookup<ExternalId, (string Source, bool WasFound)>) Read(List<ExternalId> ids)
    {
        List<Cluster> clusters =
        [
            .. ids.AsParallel().AsOrdered().Select(new LinkGraph(QuickReads.LinksAround(store.Path, ids)).Of),
        ];
        return (
            clusters,
            QuickReads.Lookups(
                store.Path,
                clusters.SelectMany(cluster => cluster.Ids.Where(id => !id.IsCode).Prepend(cluster.Start)).Distinct()
            )
        );
    }

    /// <summary>
    /// The catalog's answer stands once it has a second database; unless the asking was cut short, or a source that
    /// states links has never been asked, as when its account is new.
    /// </summary>
    private bool IsOpen(Cluster cluster, ILookup<ExternalId, (string Source, bool WasFound)> asked) =>
        isThorough
        || cluster is { IsLinked: false, NeedsTheUser: false }
        || asked[cluster.Start].Any(lookup => lookup.Source is Unfinished)
        || sources.All.Any(session =>
            session.Source.Traits is { StatesLinks: true, Grain: Grain.Issue }
            && !cluster.Reaches(session.Name)
            && cluster.Ids.Any(id => !id.IsCode && session.Source.Knows(id))
            && !cluster.Ids.Any(id => asked[id].Any(lookup => lookup.Source == session.Name))
        );

    private void MarkUnfinished(List<ExternalId> ids, bool isUnfinished) =>
        store.Write(catalog =>
        {
            catalog.Lookups.Where(lookup => lookup.Source == Unfinished && ids.Contains(lookup.Id)).ExecuteDelete();
            catalog.InsertAll(
                isUnfinished
                    ? ids.ConvertAll(id => new Lookup
                    {
                        Id = id,
                        Source = Unfinished,
                        At = sources.Now,
                    })
                    : []
            );
        });
}
