using MetaSync.Core.Values;

namespace MetaSync.Core.Lists;

/// <summary>A database that publishes lists. Every method may throw a <see cref="Sources.SourceException"/>.</summary>
public interface IListSource
{
    /// <summary>Null where it has no such list.</summary>
    Task<ReadingList?> FetchListAsync(ListId id, CancellationToken token);

    /// <summary>The first of the reading lists and story arcs with a phrase in their names.</summary>
    Task<IReadOnlyList<(ListId Id, string Name)>> SearchListsAsync(string phrase, CancellationToken token);
}

/// <summary>A reading list or a story arc in a database: <c>metron:list:12</c>, <c>metron:arc:3</c>.</summary>
/// <param name="Value">The number or, for a reading list, the last part of its page's address.</param>
public sealed record ListId(string Source, bool IsArc, string Value)
{
    /// <summary>Null for text that is neither such an id nor the address of one.</summary>
    public static ListId? From(string text) =>
        text.Trim().ToLowerInvariant().Split(':', '/', '?', '#') switch
        {
            [SourceNames.Metron, "list", { Length: > 0 } number] => new(SourceNames.Metron, IsArc: false, number),
            var parts
                when parts.SkipWhile(part => part is not ("metron.cloud" or "www.metron.cloud")).ToList()
                    is [_, "reading-lists", { Length: > 0 } slug, ..] => new(SourceNames.Metron, IsArc: false, slug),
            _ => Linking.TypedId.TryRead(text) is { Kind: IdKind.Arc } arc
                ? new(arc.Source, IsArc: true, arc.Value)
                : null,
        };

    public override string ToString() => $"{Source}:{(IsArc ? "arc" : "list")}:{Value}";
}
