using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens.Library;

/// <summary>A query's books in a grid, with the user's marks.</summary>
internal sealed class BookTable
{
    private readonly Desk _desk;
    private readonly object _wholeSlot = new();
    private readonly object _windowSlot = new();
    private BookList? _list;
    private Query? _listed;

    public BookTable(Desk desk, Func<string> heading, Func<string> whenEmpty)
    {
        _desk = desk;
        Grid = new(desk, heading, whenEmpty, Columns())
        {
            InkOf = book => Marks.Contains(book.Id) ? Ink.Accent : Inks.Of(book.Status),
        };
        Grid.Moved += () => Changed?.Invoke();
    }

    /// <summary>The cursor is on another book, or its book was loaded anew.</summary>
    public event Action? Changed;

    public Grid<BookRow> Grid { get; }

    public Query Query { get; private set; } = Query.All;

    public HashSet<long> Marks { get; } = [];

    /// <summary>True while it still shows another query's books.</summary>
    public bool IsBehind => _list is not null && _listed != Query && _desk.Jobs.IsLoading(this);

    public long? Current => _list?.Ids.Cast<long?>().ElementAtOrDefault(Grid.Index);

    /// <summary>How many books there are, as far as that is known yet.</summary>
    public string Count =>
        _list is null || _listed != Query
            ? _desk.Texts[Word.Books]
            : _desk.Texts[_list.IsWhole ? Word.BookCount : Word.BookCountOrMore, _list.Count];

    public Column<BookRow>[] Columns() =>
        [
            new(Word.Blank, 1, book => Marks.Contains(book.Id) ? "●" : null),
            .. (_desk.Preferences.Columns ?? BookColumns.Usual).Select(column =>
                BookColumns.Of(column, () => _desk.Texts)
            ),
        ];

    /// <summary>The first rows come first, and the count after them.</summary>
    public void Show(Query query)
    {
        if (!query.Terms.SequenceEqual(Query.Terms))
        {
            // No action may take a book that is not shown.
            Marks.Clear();
        }

        Query = query;
        _desk.Jobs.Load(
            this,
            store => BookList.Beginning(store, query),
            list =>
            {
                if (Query == query)
                {
                    Show(list, 0);
                    if (!list.IsWhole)
                    {
                        Refresh();
                    }
                }
            }
        );
    }

    public void Refresh()
    {
        var (query, book, index) = (Query, Current, Grid.Index);
        if (_listed != query)
        {
            Show(query);
            return;
        }

        _desk.Jobs.Load(
            _wholeSlot,
            store => BookList.Whole(store, query, book, index),
            whole =>
            {
                if (Query == query)
                {
                    Marks.IntersectWith(Marks.Count == 0 ? [] : whole.List.Ids);

                    // The user may have moved on while it was loading.
                    Show(whole.List, whole.Index + Grid.Index - index);
                }
            }
        );
    }

    public void ToggleMark()
    {
        if (Current is { } book && !Marks.Remove(book))
        {
            Marks.Add(book);
        }

        Grid.Step(1);
    }

    public void ToggleAll()
    {
        if (Marks.Count > 0)
        {
            Marks.Clear();
            Grid.Step(0);
            return;
        }

        var query = Query;
        _desk.Jobs.Load(
            Marks,
            store => new Catalog.Showing.Shelf(store).Ids(query),
            ids =>
            {
                Marks.UnionWith(ids);
                Grid.Step(0);
            }
        );
    }

    private void Show(BookList list, int index)
    {
        (_list, _listed, list.Wanted) = (list, Query, row => MoveWindow(list, row));
        Grid.Show(list, Math.Max(0, index));
        Changed?.Invoke();
    }

    private void MoveWindow(BookList list, int row) =>
        _desk.Jobs.Load(
            _windowSlot,
            store => list.Around(store, row),
            window =>
            {
                list.Move(window);
                Grid.Step(0);
            }
        );
}
