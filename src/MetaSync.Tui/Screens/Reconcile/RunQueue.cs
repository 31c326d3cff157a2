using MetaSync.Catalog.Matching;

namespace MetaSync.Tui.Screens.Reconcile;

/// <summary>
/// The doubtful runs in the order in which they are shown. A run leaves it at the key, and not when the catalog has
/// caught up, so that the next is there at once.
/// </summary>
internal sealed class RunQueue
{
    private readonly HashSet<long> _settling = [];
    private readonly Dictionary<long, int> _putOff = [];
    private readonly Dictionary<long, int> _parts = [];
    private IReadOnlyList<DoubtfulRun> _loaded = [];
    private int _count;

    /// <summary>
    /// Largest first, but those that were put off last. A part that was split off comes before its rest.
    /// </summary>
    public List<DoubtfulRun> Runs() =>
        [
            .. _loaded
                .SelectMany(run =>
                    run.Books.Where(book => !_settling.Contains(book.Id))
                        .GroupBy(book => _parts.GetValueOrDefault(book.Id))
                        .OrderByDescending(part => part.Key)
                        .Select(part => run.Of([.. part]))
                )
                .OrderBy(run => run.Books.Min(book => _putOff.GetValueOrDefault(book.Id))),
        ];

    /// <param name="settled">The books whose decisions had ended before the runs were read.</param>
    public void Load(IReadOnlyList<DoubtfulRun> runs, IEnumerable<long> settled)
    {
        _loaded = runs;
        _settling.ExceptWith(settled);
    }

    public void Settle(IEnumerable<long> books) => _settling.UnionWith(books);

    public void PutOff(IEnumerable<long> books) => Number(_putOff, books);

    public void Split(IEnumerable<long> books) => Number(_parts, books);

    private void Number(Dictionary<long, int> numbers, IEnumerable<long> books)
    {
        _count++;
        books.ToList().ForEach(book => numbers[book] = _count);
    }
}
