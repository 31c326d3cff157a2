using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Syncing;

/// <summary>The sources that can be asked, and the user's order of them for each kind of library.</summary>
public sealed class SourceSet(
    IReadOnlyList<SourceSession> all,
    IReadOnlyDictionary<LibraryKind, IReadOnlyList<string>> order,
    IJobObserver observer,
    TimeProvider clock
)
{
    public IReadOnlyList<SourceSession> All => all;

    public IEnumerable<SourceSession> Stopped => all.Where(session => session.Stop is not null);

    internal IJobObserver Observer => observer;

    internal TimeProvider Clock => clock;

    internal DateTimeOffset Now => clock.GetUtcNow();

    public static string NoneKnows(ExternalId id) =>
        $"No source that is ready can look up {id}. Give another of its ids; `metasync search TITLE` finds them.";

    public SourceSession? Named(string name) => all.FirstOrDefault(session => session.Name == name);

    public IReadOnlyList<SourceSession> For(LibraryKind kind) => [.. order[kind].Select(Named).OfType<SourceSession>()];

    /// <summary>Those that can look an id up, its own first.</summary>
    public IReadOnlyList<SourceSession> Knowing(ExternalId id) =>
        [.. all.Where(session => session.Source.Knows(id)).OrderBy(session => session.Name != id.Source)];

    /// <summary>Asks those that know an id, one after another, until one has found it.</summary>
    /// <param name="find">Gives null where that source has nothing.</param>
    /// <exception cref="SourceException">One that might have had it has stopped, or none can be asked.</exception>
    /// <exception cref="UsageException">None has it.</exception>
    internal async Task<T> FirstAsync<T>(ExternalId id, Func<SourceSession, Task<T?>> find)
        where T : class
    {
        T? found = null;
        var knowing = Knowing(id);
        foreach (var session in knowing.TakeWhile(_ => found is null))
        {
            session.Resume();
            await session.AttemptAsync(async () => found = await find(session));
        }

        return found
            ?? throw (
                knowing.Count == 0
                    ? new SourceException(SourceTrouble.Unasked, NoneKnows(id)) { SourceName = id.Source }
                    : (Exception?)knowing.Select(session => session.Stop).FirstOrDefault(stop => stop is not null)
                        ?? new UsageException(
                            $"Nothing was found for {id}. `metasync search TITLE` shows the ids there are."
                        )
            );
    }

    /// <summary>The same sources, with one put first for every kind of library.</summary>
    internal SourceSet LedBy(string name) =>
        new(
            all,
            order.ToDictionary(
                each => each.Key,
                IReadOnlyList<string> (each) => [.. each.Value.Prepend(name).Distinct()]
            ),
            observer,
            clock
        );

    /// <summary>Each source does its share at its own pace.</summary>
    internal Task SideBySideAsync(Func<SourceSession, Task> work)
    {
        all.ToList().ForEach(session => session.BeginStage());
        return Task.WhenAll(all.Select(session => Task.Run(() => work(session))));
    }
}
