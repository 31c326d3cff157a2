using System.Text.Json.Nodes;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Output;

/// <summary>How many entries each tracker has in each state.</summary>
internal sealed class OutboxSummary(IReadOnlyDictionary<(string Tracker, EntryState State), int> counts)
{
    private static readonly EntryState[] Shown =
    [
        EntryState.Sent,
        EntryState.Pending,
        EntryState.Uncertain,
        EntryState.Waiting,
        EntryState.Failed,
        EntryState.Offered,
    ];

    public IEnumerable<string> Trackers =>
        counts.Keys.Select(key => key.Tracker).Distinct().Order(StringComparer.Ordinal);

    /// <param name="tracker">Null for all.</param>
    public int Count(EntryState state, string? tracker = null) =>
        counts
            .Where(each => each.Key.State == state && (tracker ?? each.Key.Tracker) == each.Key.Tracker)
            .Sum(each => each.Value);

    public JsonObject ToJson() =>
        JsonShapes.Object(
            Trackers,
            tracker => tracker,
            tracker => JsonShapes.Object(Shown, state => state.Name(), state => Count(state, tracker))
        );

    public IEnumerable<string> Lines() =>
        Trackers.Select(tracker =>
            $"Outbox for {SourceNames.Title(tracker)}: "
            + string.Join(
                ", ",
                Shown
                    .Where(state => Count(state, tracker) > 0)
                    .Select(state =>
                        $"{Words.Figure(Count(state, tracker))} "
                        + $"{(state is EntryState.Offered ? "in the backlog" : state.Name())}"
                    )
            )
            + "."
        );
}
