using MetaSync.Catalog.Collecting;
using MetaSync.Core.Querying;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Reading;

internal sealed class NextScreen : SlotScreen
{
    private readonly Grid<NextUp> _next;
    private readonly BookPane _book;

    public NextScreen(Desk desk)
        : base(desk)
    {
        _next = new(
            desk,
            () => T[Word.NextUp],
            () => T[Word.NothingBegun],
            new(Word.ColumnIssue, -2, next => next.Slot.Label, KeepsEnd: true),
            new(Word.ColumnStatus, 13, next => T.Describe(next.Slot)),
            new(Word.ColumnRead, 18, next =>
                $"{Span.Bar((double)next.Read / next.Issues, 10)} {next.Read}/{next.Issues}"
            ),
            new(Word.ColumnList, -1, next => next.List)
        )
        {
            InkOf = next => Inks.Of(next.Slot),
        };
        _book = new(desk);
        Put(_next, 0, 0, Dim.Fill(Dim.Func(_ => IsWide ? 54 : 0)), Dim.Fill());
        PutRightOf(_next, _book.Pane);
        _next.Moved += ShowBook;
    }

    protected override Slot? Current => _next.Current?.Slot;

    public override void Arrange() => _book.Pane.Visible = IsWide;

    public override void Refresh() =>
        Desk.Jobs.Load(
            this,
            store => AdvisorOf(store).Next(Query.All),
            next =>
            {
                _next.Show(next);
                ShowBook();
            }
        );

    private void ShowBook() => _book.Show(Current?.Book?.Id);
}
