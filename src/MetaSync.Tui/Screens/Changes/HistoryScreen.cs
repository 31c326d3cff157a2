using MetaSync.Catalog.Changes;
using MetaSync.Core.Querying;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens.Changes;

internal sealed class HistoryScreen : Screen
{
    private readonly Grid<BatchSummary> _batches;

    public HistoryScreen(Desk desk)
        : base(desk) =>
        _batches = Fill(
            new Grid<BatchSummary>(
                desk,
                () => T[Word.History],
                () => T[Word.NoHistory],
                new(Word.ColumnNumber, 5, batch => batch.Id, IsFigure: true),
                new(Word.ColumnWhen, 16, batch => desk.Time(batch.At)),
                new(Word.ColumnWhat, -1, batch => batch.Command),
                new(Word.Changes, 8, batch => batch.Changes, IsFigure: true),
                new(Word.ColumnUndone, 8, batch => batch.Undone > 0 ? batch.Undone : null, IsFigure: true)
            )
            {
                InkOf = batch => batch.Undone == batch.Changes ? Ink.Dim : Ink.Plain,
                KeyOf = batch => batch.Id,
            }
        );

    public override IEnumerable<Offer> Offers() =>
        _batches.Current is { } batch
            ? [new(Verb.Choose, Word.UndoThis, () => new Everywhere(Desk).Undo(batch.Id))]
            : [];

    public override void Refresh() =>
        Desk.Jobs.Load(this, store => new History(store).List(Query.All), batches => _batches.Show(batches));
}
