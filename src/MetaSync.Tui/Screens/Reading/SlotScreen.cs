using MetaSync.Catalog.Collecting;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Screens.Library;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens.Reading;

/// <summary>A screen whose cursor is on an issue, which may have no file.</summary>
internal abstract class SlotScreen(Desk desk) : Screen(desk)
{
    protected abstract Slot? Current { get; }

    protected Advisor AdvisorOf(Catalog.Storage.CatalogStore store) => new(store, Desk.Settings.Clock);

    public override IEnumerable<Offer> Offers() =>
        [
            .. Current?.Book is { } book
                ?
                [
                    new(Verb.Choose, Word.ShowInLibrary, () =>
                        Desk.Go<LibraryScreen>(library => library.Reveal(book.Id))
                    ),
                    new(Verb.Open, Word.OpenFile, () => new BookActions(Desk).Open(book.Path)),
                ]
                : Array.Empty<Offer>(),
            .. Current is null ? [] : new BookActions(Desk).OfReading(Current.Selection),
        ];

    protected Grid<Slot> Slots(Func<string> heading, Word whenEmpty, params Column<Slot>[] first) =>
        new(
            Desk,
            heading,
            () => T[whenEmpty],
            [
                .. first,
                new(Word.ColumnIssue, -1, slot => slot.Label, KeepsEnd: true),
                new(Word.ColumnStatus, 13, slot => T.Describe(slot)),
            ]
        )
        {
            InkOf = Inks.Of,
        };
}
