using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens.Commander;

/// <summary>One side of the commander.</summary>
internal sealed class Panel
{
    private readonly Desk _desk;
    private Place? _left;

    public Panel(Desk desk, Word name, Word whenEmpty, Place place)
    {
        (_desk, Place) = (desk, place);
        Grid = new(
            desk,
            () => $"{desk.Texts[name]}: {Place.Title}",
            () => desk.Texts[whenEmpty],
            new(
                Word.ColumnName,
                -1,
                entry => $"{entry.Name ?? desk.Texts[Word.NoValue]}{(entry.Inside is null ? "" : "/")}",
                KeepsEnd: true
            ),
            new(
                Word.ColumnKilobytes,
                9,
                entry => entry.Size is { } size ? (int)((size + 1023) >> 10) : null,
                IsFigure: true
            )
        )
        {
            InkOf = entry => entry.Inside is null ? Ink.Plain : Ink.Accent,
            KeyOf = entry => entry.Name,
        };
    }

    public Grid<Entry> Grid { get; }

    public Place Place { get; private set; }

    /// <summary>On the way up, the cursor lands on the folder that was left.</summary>
    public void Go(Place place)
    {
        (_left, Place) = (Place, place);
        Grid.Clear();
        Refresh();
    }

    /// <summary>
    /// Each folder loads by itself, so that one on a sleeping share does not hold up the way out of it.
    /// </summary>
    public void Refresh()
    {
        var place = Place;
        _desk.Jobs.Load(
            place,
            store => place.List(store).ToList(),
            entries =>
            {
                if (place == Place)
                {
                    Grid.Show(
                        entries,
                        _left is null
                            ? null
                            : Math.Max(0, entries.FindIndex(entry => entry.Inside?.Title == _left.Title))
                    );
                    _left = null;
                }
            }
        );
    }
}
