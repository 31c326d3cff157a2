using MetaSync.Core.Text;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace MetaSync.Tui.Widgets;

/// <param name="Note">Shown at the right: its key, or a tick.</param>
internal sealed record MenuEntry(string Label, Action Run, string Note = "");

/// <summary>
/// A choice, which typing narrows. It is the palette, the list of keys, and every other question with answers.
/// </summary>
internal sealed class Menu : Overlay
{
    private const int Columns = 72;
    private const int MostRows = 34;

    private readonly Grid<MenuEntry> _list;

    public Menu(Desk desk, string title, IReadOnlyList<MenuEntry> items, string? question = null)
        : base(desk, title)
    {
        var above = question is null ? 0 : Line.Of(question).Wrap(Columns - 4).Count() + 1;
        Centre(Columns, Math.Min(MostRows, above + items.Count + 3));
        Field = new()
        {
            X = 1,
            Y = above,
            Width = Dim.Fill(1),
        };
        _list = new(
            desk,
            () => "",
            () => "",
            new(Word.Blank, -1, item => item.Label),
            new(Word.Blank, 9, item => item.Note, IsFigure: true)
        )
        {
            Y = above + 1,
            Width = Dim.Fill(),
            Height = Dim.Fill(),
            IsFramed = false,
            CanFocus = false,
            LooksFocused = true,
        };
        _list.Show(items);
        Field.ValueChanged += (_, _) => _list.Show(Narrowed(items, Field.Text), 0);
        Add(
            new TextBlock(desk, () => [Line.Of(question ?? "")])
            {
                X = 1,
                Width = Dim.Fill(1),
                Height = above,
            },
            Field,
            _list
        );
    }

    protected override TextField Field { get; }

    public override IReadOnlyList<(string Key, Word Name, Action Run)> Keys() =>
        [("↑↓", Word.KeysMove, () => _list.Step(1)), ("abc", Word.TypeToNarrow, Enter), .. base.Keys()];

    protected override void Accept()
    {
        if (_list.Current is { } chosen)
        {
            Close();
            chosen.Run();
        }
    }

    protected override Action? ActionOf(string key) =>
        key is not ([_] or "Home" or "End") && Keymap.Step(key is "Tab" ? "j" : key, _list.Viewport.Height) is { } step
            ? () => _list.Step(step)
            : null;

    /// <summary>Those with every word, and first those that begin with what was typed.</summary>
    private static List<MenuEntry> Narrowed(IReadOnlyList<MenuEntry> items, string typed) =>
        [
            .. items
                .Where(item => Folding.Words(typed).All(Folding.Fold(item.Label).Contains))
                .OrderBy(item =>
                    !Folding.Fold(item.Label).StartsWith(Folding.Fold(typed.Trim()), StringComparison.Ordinal)
                ),
        ];
}
