using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Linking;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Linking;

/// <summary>
/// Finds the ids that some things have in one source, by the cheapest way first: a whole run from one series link,
/// then what the source states of single ids, and last the series of the same name and year.
/// </summary>
/// <param name="freshFrom">An id that was sought since then is not sought again.</param>
internal sealed class CounterpartSearch(
    CatalogStore store,
    SourceSet sources,
    SourceSession target,
    DateTimeOffset freshFrom
)
{
    /// <summary>These may share requests. What they lead to is committed together.</summary>
    private const int RunsAtOnce = 20;

    /// <summary>After this many ids of a run in a row that the source lacks, it will lack the rest too.</summary>
    private const int MostMisses = 2;

    private readonly Intake _intake = new(store, target);
    private readonly SeriesLinker _series = new(store, sources, target, freshFrom);

    /// <summary>
    /// Those that are not to be sought by name yet, since their own source is about to state their ids.
    /// </summary>
    public Func<Sought, bool> AwaitsStatement { get; init; } = _ => false;

    public async Task SeekAsync(IReadOnlyList<ExternalId> ids, CancellationToken token)
    {
        var lacking = Lacking(_intake.Unasked(ids, freshFrom))
            .ToLookup(sought => IsOfItsSort(sought) || IdToAsk(sought) is not null);
        _intake.Remember([.. lacking[false].Where(sought => sought.Series is not null).Select(sought => sought.Id)]);
        var runs = lacking[true].GroupBy(sought => sought.Run, sought => sought.Id).ToList();
        await target.InTurnsAsync<ExternalId>(
            store,
            Stage.Linking,
            [.. runs.Chunk(RunsAtOnce).Select(some => some.SelectMany(run => run).ToArray())],
            some => SeekSomeAsync(_intake.Unasked(some, freshFrom), token),
            token,
            requests: runs.Count
        );
    }

    private static bool IsWorthASeriesLink(IGrouping<ExternalId, Sought> run) =>
        run.Count() >= Sought.ShortestRun || run.First().Id.Kind is IdKind.Series;

    private async Task SeekSomeAsync(List<ExternalId> ids, CancellationToken token)
    {
        await _series.LinkAsync([.. Runs(ids).Where(IsWorthASeriesLink)], byName: false, token);
        await AskByIdsAsync(Lacking(ids), token);
        await _series.LinkAsync([.. Runs(ids).Where(run => !run.Any(AwaitsStatement))], byName: true, token);
        _intake.Remember([.. Lacking(ids).Where(sought => !AwaitsStatement(sought)).Select(sought => sought.Id)]);
    }

    private async Task AskByIdsAsync(List<Sought> lacking, CancellationToken token)
    {
        var askable = lacking
            .Where(sought => IdToAsk(sought) is not null)
            .ToLookup(sought => sought.Run, sought => IdToAsk(sought)!);

        if (target.Source.Traits.IdsAtOnce > 1)
        {
            await _intake.FindAsync(askable.SelectMany(run => run).Where(id => !_series.HasAsked(id)), token);
            return;
        }

        foreach (var run in askable)
        {
            var misses = 0;
            foreach (var id in run.TakeWhile(_ => misses < MostMisses))
            {
                misses = !_series.HasAsked(id) && (await _intake.FindAsync([id], token)).Count > 0 ? 0 : misses + 1;
            }
        }
    }

    private ExternalId? IdToAsk(Sought sought) =>
        sought
            .Cluster.Ids.OrderBy(id => id.IsCode)
            .FirstOrDefault(id => LinkGraph.MayLeadOn(id) && target.Source.Knows(id));

    /// <summary>Series link only to series of their own sort: comics to comics, and manga to manga.</summary>
    private bool IsOfItsSort(Sought sought) =>
        sought.Series is { } series && SourceTraits.GrainOf(series.Source) == target.Source.Traits.Grain;

    private IEnumerable<IGrouping<ExternalId, Sought>> Runs(List<ExternalId> ids) =>
        Lacking(ids).Where(IsOfItsSort).GroupBy(sought => sought.Run);

    private List<Sought> Lacking(List<ExternalId> ids) =>
        Sought.Load(store, ids).FindAll(sought => !sought.Cluster.Reaches(target.Name));
}
