using MetaSync.Catalog.Collecting;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens.Reading;

internal sealed class UpcomingScreen : SlotScreen
{
    private readonly Grid<Slot> _issues;

    public UpcomingScreen(Desk desk)
        : base(desk) =>
        _issues = Fill(
            Slots(
                () => T[Word.Upcoming],
                Word.NothingUpcoming,
                new Column<Slot>(Word.ColumnOnSale, 10, slot => slot.StoreDate ?? slot.Entry.CoverDate)
            )
        );

    protected override Slot? Current => _issues.Current;

    public override void Refresh() =>
        Desk.Jobs.Load(this, store => AdvisorOf(store).Upcoming(Advisor.DaysNew), issues => _issues.Show(issues));
}
