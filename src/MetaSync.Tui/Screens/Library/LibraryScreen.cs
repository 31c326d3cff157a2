using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Showing;
using MetaSync.Core;
using MetaSync.Core.Querying;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Library;

/// <summary>The tree, the books and one book. A narrow terminal shows that book in the place of the others.</summary>
internal sealed class LibraryScreen : Screen
{
    private readonly GroupTree _tree;
    private readonly BookTable _books;
    private readonly BookPane _detail;
    private (string Text, Query Query) _filter = ("", Query.All);
    private Ordering? _order;
    private bool _isDetailOpen;

    public LibraryScreen(Desk desk)
        : base(desk)
    {
        (_tree, _detail) = (new(desk), new(desk));
        _books = new(desk, Heading, () => T[_filter.Text is "" ? Word.LibraryIsEmpty : Word.NoBookFits]);
        Put(_tree.Grid, 0, 0, Dim.Func(_ => Math.Max(22, Viewport.Width / 6)), Dim.Fill());
        Put(_books.Grid, Pos.Right(_tree.Grid), 0, Dim.Fill(Dim.Func(_ => IsWide ? DetailWidth : 0)), Dim.Fill());
        Put(_detail.Pane, Pos.Func(_ => IsWide ? Viewport.Width - DetailWidth : 0), 0, Dim.Fill(), Dim.Fill());
        _tree.Grid.Moved += ShowBooks;
        _books.Changed += ShowDetail;
        Focus(_books.Grid);
    }

    private int DetailWidth => Viewport.Width * 3 / 10;

    /// <summary>The marked books; else the group that the tree's cursor is on; else the one book.</summary>
    private Query? Chosen =>
        _books.Marks.Count > 0 ? Query.OfBooks([.. _books.Marks])
        : Active == _tree.Grid ? _books.Query
        : _books.Current is { } book ? Query.OfBooks([book])
        : null;

    public override IEnumerable<Offer> Offers()
    {
        var actions = new BookActions(Desk);
        return
        [
            .. _isDetailOpen || _books.Marks.Count > 0 || _filter.Text is not ""
                ? [new Offer(Verb.Back, Word.Back, Back)]
                : Array.Empty<Offer>(),
            new(Verb.Search, Word.Filter, AskFilter),
            new(Verb.Choose, Active == _tree.Grid ? Word.OpenGroup : Word.Details, Choose, IsOnScreen: !_isDetailOpen),
            new(Verb.Mark, Word.Mark, _books.ToggleMark),
            .. actions.OfReading(() => Chosen is { } books ? Selection.Of(books) : null),
            .. actions.OfFiles(() => Chosen),
            new(Verb.MarkAll, Word.MarkAll, _books.ToggleAll),
            new(Verb.Sort, Word.Sort, AskOrder),
            new(Verb.Group, Word.GroupBy, () =>
                Desk.Choose(
                    T[Word.GroupBy],
                    Enum.GetValues<Grouping>()
                        .Select(grouping => new MenuEntry(T.Of(grouping), () => _tree.GroupBy(grouping)))
                )
            ),
            new(Verb.Columns, Word.Columns, AskColumns, IsOnScreen: false),
            new(
                Verb.Open,
                Word.OpenFile,
                () => _books.Grid.WithCurrent(book => actions.Open(book.Path)),
                IsOnScreen: false
            ),
            new(
                Verb.Card,
                Word.Card,
                () => _books.Grid.WithCurrent(book => Commander.BookCard.Edit(Desk, book.Id)),
                IsOnScreen: false
            ),
            new(Verb.Find, Word.Filter, AskFilter, IsOnScreen: false),
        ];
    }

    public override void Refresh()
    {
        _books.Refresh();
        _tree.Refresh();
    }

    public override bool IsBehindFor(string key) =>
        _books.IsBehind && (Active != _tree.Grid || Keymap.Step(key, 1) is null);

    public override void Arrange()
    {
        var (wasShown, isAlone) = (_detail.Pane.Visible, _isDetailOpen && !IsWide);
        (_detail.Pane.Visible, _tree.Grid.Visible, _books.Grid.Visible) = (IsWide || _isDetailOpen, !isAlone, !isAlone);
        if (_detail.Pane.Visible && !wasShown)
        {
            ShowDetail();
        }
    }

    /// <summary>Shows one book, whatever group or filter was chosen.</summary>
    public void Reveal(long book)
    {
        _tree.Grid.Step(-int.MaxValue);
        Filter($"id:{book}");
    }

    private string Heading() =>
        string.Join(
            " · ",
            new[]
            {
                _books.Count,
                _books.Marks.Count > 0 ? T[Word.MarkedCount, _books.Marks.Count] : null,
                _filter.Text is "" ? null : $"/{_filter.Text}",
                _order is var (key, isDescending) ? $"{T.Of(key)} {(isDescending ? '↓' : '↑')}" : null,
            }.OfType<string>()
        );

    private void ShowBooks() =>
        _books.Show(_filter.Query.And(_tree.Query).And(new([], _order is null ? [] : [_order])));

    private void ShowDetail() => _detail.Show(_detail.Pane.Visible ? _books.Current : null);

    private void Choose()
    {
        if (Active != _tree.Grid)
        {
            _isDetailOpen = _books.Current is not null;
            Arrange();
            Focus(_isDetailOpen ? _detail.Pane : _books.Grid);
        }
        else if (!_tree.Toggle())
        {
            Focus(_books.Grid);
        }
    }

    private void Back()
    {
        if (_isDetailOpen)
        {
            _isDetailOpen = false;
            Arrange();
            Focus(_books.Grid);
        }
        else if (_books.Marks.Count > 0)
        {
            _books.ToggleAll();
        }
        else
        {
            Filter("");
        }
    }

    private void Filter(string text)
    {
        _filter = (text.Trim(), QueryParser.Parse([text], _ => null));
        ShowBooks();
    }

    /// <summary>A query that is half typed leaves the last one's books, and is refused only at Enter.</summary>
    private void AskFilter()
    {
        var before = _filter.Text;
        Desk.Show(
            new Prompt(Desk, T[Word.Filter], T[Word.FilterHint], before, text => QueryParser.Parse([text], _ => null))
            {
                Typed = text =>
                {
                    try
                    {
                        Filter(text);
                    }
                    catch (UsageException unfinished)
                    {
                        Desk.Say(unfinished.Message, Ink.Dim);
                    }
                },
                Cancelled = () => Filter(before),
            }
        );
    }

    /// <summary>Choosing the present order again turns it round.</summary>
    private void AskOrder() =>
        Desk.Choose(
            T[Word.Sort],
            Enum.GetValues<SortKey>()
                .Select(key => new MenuEntry(
                    T.Of(key),
                    () =>
                    {
                        _order = new(key, Descending: _order == new Ordering(key, false));
                        ShowBooks();
                    },
                    _order?.Key != key ? ""
                        : _order.Descending ? "↓"
                        : "↑"
                ))
        );

    private void AskColumns()
    {
        var chosen = Desk.Preferences.Columns ?? BookColumns.Usual;
        Desk.Choose(
            T[Word.Columns],
            Enum.GetValues<BookColumn>()
                .Select(column => new MenuEntry(
                    T.Of(column),
                    () =>
                    {
                        Desk.Prefer(
                            Desk.Preferences with
                            {
                                Columns =
                                [
                                    .. chosen.Contains(column)
                                        ? chosen.Except([column])
                                        : chosen.Append(column).Order(),
                                ],
                            }
                        );
                        _books.Grid.Use(_books.Columns());
                    },
                    chosen.Contains(column) ? "✓" : ""
                ))
        );
    }
}
