using MetaSync.Catalog.Syncing;
using MetaSync.Core;
using MetaSync.Core.Lists;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Lists;

/// <summary>Gets the lists that a database publishes. Each method may throw a <see cref="SourceException"/>.</summary>
public sealed class ListFetcher(SourceSet sources)
{
    /// <summary>Null where there is no such list.</summary>
    public Task<ReadingList?> FetchAsync(ListId id, CancellationToken token) =>
        AskAsync(id.Source, source => source.FetchListAsync(id, token));

    public Task<IReadOnlyList<(ListId Id, string Name)>> SearchAsync(string phrase, CancellationToken token) =>
        AskAsync(SourceNames.Metron, source => source.SearchListsAsync(phrase, token));

    private async Task<T> AskAsync<T>(string name, Func<IListSource, Task<T>> ask)
    {
        var session = sources.Named(name)
            ?? throw new SourceException(SourceTrouble.Unasked, $"{SourceNames.Title(name)} cannot be asked.")
            {
                SourceName = name,
            };
        var source =
            session.Source as IListSource
            ?? throw new UsageException(
                $"Lists and arcs come only from Metron, and not from {SourceNames.Title(name)}. "
                    + "`metasync resolve` finds an arc's id there."
            );
        T answer = default!;
        return await session.AttemptAsync(async () => answer = await ask(source)) ? answer : throw session.Stop!;
    }
}
