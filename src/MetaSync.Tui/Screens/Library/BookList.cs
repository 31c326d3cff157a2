using System.Collections;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;

namespace MetaSync.Tui.Screens.Library;

/// <summary>
/// A query's books, of which only the ids and a window of rows are in memory. A row outside the window is null, and
/// asks for the window to be moved.
/// </summary>
internal sealed class BookList : IReadOnlyList<BookRow>
{
    private const int Window = 300;
    private const int Margin = 40;

    private int _start;
    private IReadOnlyList<BookRow?> _rows;

    private BookList(IReadOnlyList<long> ids, bool isWhole, int start, IReadOnlyList<BookRow?> rows) =>
        (Ids, IsWhole, _start, _rows) = (ids, isWhole, start, rows);

    public IReadOnlyList<long> Ids { get; }

    /// <summary>False while only its first books are known.</summary>
    public bool IsWhole { get; }

    /// <summary>Hears of a row that is outside the window, or near its edge.</summary>
    public Action<int>? Wanted { get; set; }

    public int Count => Ids.Count;

    public BookRow this[int index]
    {
        get
        {
            if (
                (index < _start + Margin && _start > 0)
                || (index >= _start + _rows.Count - Margin && _start + _rows.Count < Count)
            )
            {
                Wanted?.Invoke(index);
            }

            return _rows.ElementAtOrDefault(index - _start)!;
        }
    }

    /// <summary>Enough to fill the screen. It comes much sooner than the whole.</summary>
    public static BookList Beginning(CatalogStore store, Query query)
    {
        var rows = new Shelf(store).First(query, Window / 3);
        return new([.. rows.Select(row => row.Id)], rows.Count < Window / 3, 0, rows);
    }

    /// <param name="book">The one to load the window around, if it is still among them.</param>
    /// <param name="index">Where else to load it.</param>
    public static (BookList List, int Index) Whole(CatalogStore store, Query query, long? book, int index)
    {
        var list = new BookList(new Shelf(store).Ids(query), isWhole: true, 0, []);
        var place = list
            .Ids.Index()
            .Where(each => each.Item == book)
            .Select(each => each.Index)
            .DefaultIfEmpty(index)
            .First();
        list.Move(list.Around(store, place));
        return (list, place);
    }

    public (int Start, IReadOnlyList<BookRow?> Rows) Around(CatalogStore store, int index)
    {
        var start = Math.Max(0, Math.Min(index, Count) - (Window / 2));
        var ids = Ids.Skip(start).Take(Window).ToList();
        var rows = new Shelf(store).List(Query.OfBooks(ids)).ToDictionary(row => row.Id);
        return (start, ids.ConvertAll(rows.GetValueOrDefault));
    }

    public void Move((int Start, IReadOnlyList<BookRow?> Rows) window) => (_start, _rows) = window;

    public IEnumerator<BookRow> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
