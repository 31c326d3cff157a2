using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Widgets;

/// <param name="Width">In cells; or, below zero, a weight by which it shares what the others leave.</param>
/// <param name="KeepsEnd">For names, of which a long one loses its middle.</param>
internal sealed record Column<T>(
    Word Name,
    int Width,
    Func<T, object?> Value,
    bool IsFigure = false,
    bool KeepsEnd = false
)
{
    private const int NarrowestShare = 15;

    /// <summary>The width of each. Those that do not fit are left out, from the right.</summary>
    public static int[] Measure(IReadOnlyList<Column<T>> columns, int room)
    {
        var used = 0;
        var shown = columns
            .TakeWhile(
                (column, index) =>
                    (used += (column.Width < 0 ? NarrowestShare : column.Width) + 1) <= room || index == 0
            )
            .ToList();
        var spare = room - shown.Sum(column => Math.Max(0, column.Width) + 1);
        var weights = shown.Sum(column => Math.Max(0, -column.Width));
        return
        [
            .. shown.Select(column => column.Width < 0 ? Math.Max(1, spare * -column.Width / weights) : column.Width),
        ];
    }

    /// <summary>A value at exactly that width.</summary>
    public string Cell(object? value, int width, Texts texts)
    {
        var text = new Span(value is int number && IsFigure ? texts.Number(number) : $"{value}");
        return IsFigure && text.Width <= width
            ? new string(' ', width - text.Width) + text.Text
            : (KeepsEnd ? text.Shorten(width) : text).Fit(width).Text;
    }
}
