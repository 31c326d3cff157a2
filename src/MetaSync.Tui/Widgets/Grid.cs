using MetaSync.Tui.Frame;
using MetaSync.Tui.Wording;
using Terminal.Gui.Drawing;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace MetaSync.Tui.Widgets;

/// <param name="Width">In cells; or, below zero, a weight by which it shares what the others leave.</param>
/// <param name="KeepsEnd">For names, of which a long one loses its middle.</param>
internal sealed record Column<T>(
    Word Name,
    int Width,
    Func<T, object?> Value,
    bool IsFigure = false,
    bool KeepsEnd = false
);

/// <summary>
/// Rows with a cursor. Only those in view are asked for, so there may be any number. The columns keep their widths
/// while it scrolls.
/// </summary>
internal sealed class Grid<T> : Pane, ITableSource
{
    private const int NarrowestShare = 15;

    private readonly TableView _table;
    private readonly TextBlock _notice;
    private IReadOnlyList<Column<T>> _columns;
    private IReadOnlyList<T>? _items;
    private int[] _widths = [];
    private int _lastIndex;

    /// <param name="whenEmpty">Says what to do next.</param>
    public Grid(Desk desk, Func<string> heading, Func<string> whenEmpty, params IReadOnlyList<Column<T>> columns)
        : base(desk, heading)
    {
        _columns = columns;
        _table = new()
        {
            Width = Dim.Fill(),
            Height = Dim.Fill(),
            FullRowSelect = true,
            MultiSelect = false,
            ViewportSettings = ViewportSettingsFlags.HasVerticalScrollBar,

            // Or a letter would search every row.
            CollectionNavigator = null,
            Style = new()
            {
                AlwaysShowHeaders = true,
                ShowHeaders = columns.Any(column => column.Name is not Word.Blank),
                ShowHorizontalHeaderOverline = false,
                ShowHorizontalHeaderUnderline = false,
                ShowVerticalCellLines = false,
                ShowVerticalHeaderLines = false,
                RowColorGetter = row => SchemeOf(row.RowIndex),
            },
        };
        _notice = new(desk, () =>
            [Line.Empty, Line.Of(_items is null ? desk.Texts[Word.Loading] : whenEmpty(), Ink.Dim)]
        )
        {
            X = 1,
            Y = Pos.Top(_table) + 1,
            Width = Dim.Fill(1),
        };
        Add(_table, _notice);
        _table.ValueChanged += (_, _) => NoteCursor();
        _table.ViewportChanged += (_, change) => Measure(onlyIfResized: true);
        _table.MouseEvent += (_, mouse) => Click(mouse);
    }

    /// <summary>The cursor is on another row.</summary>
    public event Action? Moved;

    public Func<T, Ink> InkOf { get; init; } = _ => Ink.Plain;

    /// <summary>What a row is known by, so that the cursor stays on it when the rows are loaded anew.</summary>
    public Func<T, object?>? KeyOf { get; init; }

    /// <summary>For one whose cursor is moved from a text field.</summary>
    public bool LooksFocused { get; init; }

    public IReadOnlyList<T> Items => _items ?? [];

    public int Index => Math.Clamp(_table.Value?.SelectedCell.Y ?? 0, 0, Math.Max(0, Items.Count - 1));

    public T? Current => Items.Count > 0 ? Items[Index] : default;

    /// <summary>A column of marks is margin enough.</summary>
    private int LeftMargin => _columns[0].Width == 1 ? 0 : 1;

    string[] ITableSource.ColumnNames =>
        [.. _widths.Select((width, column) => Cell(Desk.Texts[_columns[column].Name], column))];

    int ITableSource.Columns => _widths.Length;

    int ITableSource.Rows => Items.Count;

    object ITableSource.this[int row, int column] =>
        row < Items.Count && Items[row] is { } item ? Cell(_columns[column].Value(item), column) : Cell("", column);

    /// <param name="index">Where the cursor goes; null to leave it on its row.</param>
    public void Show(IReadOnlyList<T> items, int? index = null)
    {
        var key = index is null && Current is { } current ? KeyOf?.Invoke(current) : null;
        var place = key is null ? -1 : items.Select(KeyOf!).ToList().IndexOf(key);
        var wanted = index ?? (place >= 0 ? place : Index);
        _items = items;
        _notice.Visible = items.Count == 0;
        _table.Update();
        Select(wanted);
        SetNeedsDraw();
    }

    /// <summary>Does nothing while there is no row.</summary>
    public void WithCurrent(Action<T> act)
    {
        if (Current is { } current)
        {
            act(current);
        }
    }

    /// <summary>Shows that its rows are on their way.</summary>
    public void Clear()
    {
        Show(Array.Empty<T>(), 0);
        _items = null;
    }

    public void Use(IReadOnlyList<Column<T>> columns)
    {
        _columns = columns;
        Measure(onlyIfResized: false);
    }

    public override void Step(int rows) => Select((int)Math.Clamp((long)Index + rows, 0, int.MaxValue));

    public override void Restyle()
    {
        base.Restyle();
        _table.SetScheme(Desk.Theme.SchemeOf(Ink.Plain));
        _table.VerticalScrollBar.SetScheme(Desk.Theme.Even(Ink.Dim));
        _table.Style.HeaderScheme = Desk.Theme.Even(Ink.Dim);
        _table.SetNeedsDraw();
    }

    private Scheme SchemeOf(int row)
    {
        var scheme = Desk.Theme.SchemeOf(row < Items.Count && Items[row] is { } item ? InkOf(item) : Ink.Plain);
        return LooksFocused ? scheme with { Active = scheme.Focus } : scheme;
    }

    private string Cell(object? value, int column)
    {
        var text = new Span(value is int number && _columns[column].IsFigure ? Desk.Texts.Number(number) : $"{value}");
        var (width, margin) = (_widths[column], new string(' ', column == 0 ? LeftMargin : 0));
        return _columns[column] switch
        {
            { IsFigure: true } when text.Width <= width => margin + new string(' ', width - text.Width) + text.Text,
            { KeepsEnd: true } => margin + text.Shorten(width).Fit(width).Text,
            _ => margin + text.Fit(width).Text,
        };
    }

    private void Select(int index)
    {
        if (Items.Count > 0 && _widths.Length > 0)
        {
            _table.SetSelection(0, Math.Min(index, Items.Count - 1), extendExistingSelection: false);
            _table.EnsureCursorIsVisible();
            _table.SetNeedsDraw();
        }
    }

    private void NoteCursor()
    {
        if (_lastIndex != Index)
        {
            _lastIndex = Index;
            Moved?.Invoke();
        }
    }

    /// <summary>A double click is as Enter.</summary>
    private void Click(Mouse mouse)
    {
        if (mouse.IsDoubleClicked)
        {
            Desk.Jobs.Post(() => App?.Keyboard.RaiseKeyDownEvent(Key.Enter));
        }
    }

    /// <summary>Columns that do not fit are left out, from the right.</summary>
    private void Measure(bool onlyIfResized)
    {
        var room = _table.Viewport.Width - LeftMargin;
        var used = 0;
        var shown = _columns
            .TakeWhile(
                (column, index) =>
                    (used += (column.Width < 0 ? NarrowestShare : column.Width) + 1) <= room || index == 0
            )
            .ToList();
        var (spare, weights) = (
            room - shown.Sum(column => Math.Max(0, column.Width) + 1),
            shown.Sum(column => Math.Max(0, -column.Width))
        );
        int[] widths =
        [
            .. shown.Select(column => column.Width < 0 ? Math.Max(1, spare * -column.Width / weights) : column.Width),
        ];
        if (onlyIfResized && widths.SequenceEqual(_widths))
        {
            return;
        }

        var index = Index;
        (_widths, _table.MaxCellWidth) = (widths, int.MaxValue / 2);
        _table.Table = this;
        Select(index);
    }
}
