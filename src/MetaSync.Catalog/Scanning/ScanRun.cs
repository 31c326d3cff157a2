using MetaSync.Catalog.Storage;

namespace MetaSync.Catalog.Scanning;

/// <summary>
/// Carries out a scan's plan. Books are marked missing first and found again after, so that a scan which is killed
/// at any point leaves a catalog that the next one completes.
/// </summary>
internal sealed class ScanRun(
    CatalogStore store,
    IJobObserver observer,
    ScanPlan plan,
    List<Root> roots,
    FileReader reader
)
{
    private readonly ScanWriter _writer = new(store);
    private readonly HashSet<long> _missing =
    [
        .. plan.Marks.Where(mark => mark.Presence is Presence.Missing).Select(mark => mark.Id),
    ];
    private ScanReport _report = new()
    {
        Files = plan.Files,
        Unavailable = plan.Marks.Count(mark => mark.Presence is Presence.Unavailable),
        Growing = plan.Growing,
    };
    private int _done;

    public async Task<ScanReport> RunAsync(CancellationToken token)
    {
        _writer.Mark(plan.Marks);
        var displaced = await RereadChangedAsync(token);
        var departures = new Departures(plan.Gone.Concat(displaced.Select(each => each.Known)), plan.Unscanned, roots);

        // A file with other pages than before may be a neighbour that was renamed onto its path.
        var strangers = FollowMoves(displaced.Select(each => each.Arrival), departures).ToHashSet();
        await foreach (var arrivals in ReadAsync(plan.New, token))
        {
            Warn(arrivals);
            Add(FollowMoves(arrivals, departures));
        }

        var replacements = displaced
            .Where(each => strangers.Contains(each.Arrival))
            .ToLookup(each => departures.TryClaim(each.Known));
        Update([.. replacements[true]]);
        Add([.. replacements[false].Select(each => each.Arrival)]);
        foreach (var (path, cause) in reader.BadSidecars.OrderBy(sidecar => sidecar.Key, StringComparer.Ordinal))
        {
            Fail(path, $"{cause}. Its books are cataloged without it");
        }

        return _report with
        {
            Missing = _missing.Count,
        };
    }

    /// <returns>The files that now have other pages, with the books that they were.</returns>
    private async Task<List<(KnownFile Known, Arrival Arrival)>> RereadChangedAsync(CancellationToken token)
    {
        var before = plan.Changed.ToDictionary(each => (each.Found.Root.Id, each.Found.Path));
        var ignored = plan.Changed.Exists(each => each.Known.IsUnreadable)
            ? store.Read(catalog =>
                catalog
                    .Decisions.Where(each => each.Kind == DecisionKind.Ignore)
                    .Select(each => each.BookId)
                    .ToHashSet()
            )
            : [];
        var displaced = new List<(KnownFile Known, Arrival Arrival)>();
        await foreach (var arrivals in ReadAsync(plan.Changed.ConvertAll(each => each.Found), token))
        {
            var changes = arrivals
                .Select(arrival => (Was: before[(arrival.Root.Id, arrival.File.Path)], Arrival: arrival))
                .ToList();
            Warn(changes.Where(each => !ignored.Contains(each.Was.Known.BookId)).Select(each => each.Arrival));
            var byPages = changes
                .Where(each => !IsStillUnreadable(each.Was.Known, each.Was.Found, each.Arrival))
                .Select(each => (each.Was.Known, each.Arrival))
                .ToLookup(each =>
                    each.Known.Fingerprint is { } pages && pages != (each.Arrival.File.Fingerprint ?? pages)
                );
            Update([.. byPages[false]]);
            displaced.AddRange(byPages[true]);
        }

        _writer.Mark(displaced.ConvertAll(each => (each.Known.Id, Presence.Missing)));
        _missing.UnionWith(displaced.Select(each => each.Known.Id));
        return displaced;
    }

    private static bool IsStillUnreadable(KnownFile known, FoundFile found, Arrival arrival) =>
        known.Presence is Presence.Present && known.IsUnchanged(found) && arrival.File.Problem is not null;

    /// <returns>The arrivals that are no known book.</returns>
    private List<Arrival> FollowMoves(IEnumerable<Arrival> arrivals, Departures departures)
    {
        var claims = arrivals.Select(arrival => (Former: departures.Claim(arrival.File), Arrival: arrival)).ToList();
        var moves = claims
            .Where(claim => claim.Former is not null)
            .Select(claim => (claim.Former!.Id, claim.Arrival))
            .ToList();
        _writer.Update(moves);
        _missing.ExceptWith(moves.Select(move => move.Id));
        _report = _report with { Moved = _report.Moved + moves.Count };
        return [.. claims.Where(claim => claim.Former is null).Select(claim => claim.Arrival)];
    }

    private void Add(List<Arrival> arrivals)
    {
        _writer.Add(arrivals);
        _report = _report with { Added = _report.Added + arrivals.Count };
    }

    private void Update(List<(KnownFile Known, Arrival Arrival)> changes)
    {
        _writer.Update(changes.ConvertAll(change => (change.Known.Id, change.Arrival)));
        _missing.ExceptWith(changes.Select(change => change.Known.Id));
        _report = _report with { Changed = _report.Changed + changes.Count };
    }

    /// <summary>The next batch is read while the caller stores this one.</summary>
    private async IAsyncEnumerable<Arrival[]> ReadAsync(
        List<FoundFile> files,
        [System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken token
    )
    {
        var batches = files.Chunk(ScanWriter.BatchSize).ToList();
        var reading = reader.ReadAsync(batches.FirstOrDefault([]), token);
        for (var next = 1; next <= batches.Count; next++)
        {
            observer.Report(new(Stage.Scanning, _done, plan.New.Count + plan.Changed.Count));
            var arrivals = await reading;
            reading = reader.ReadAsync(batches.ElementAtOrDefault(next) ?? [], token);
            _done += arrivals.Length;
            yield return arrivals;
        }
    }

    private void Warn(IEnumerable<Arrival> arrivals)
    {
        foreach (var arrival in arrivals)
        {
            if (arrival.File.Problem is { } problem)
            {
                Fail(arrival.Absolute, $"{problem}. Skipped");
            }
            else if (arrival.File.TagProblem is { } tagProblem)
            {
                Fail(arrival.Absolute, $"{tagProblem}. The book is cataloged without those tags");
            }
        }
    }

    private void Fail(string path, string problem)
    {
        observer.Warn(path, problem);
        _report = _report with { Failed = _report.Failed + 1 };
    }
}
