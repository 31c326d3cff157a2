using Terminal.Gui.Drawing;

namespace MetaSync.Tui.Widgets;

/// <summary>
/// A sixel picture's palette. Terminal.Gui's own takes the first colours that it meets, which are the left edge's.
/// </summary>
internal sealed class CommonColours : IPaletteBuilder
{
    private const int Step = 24;

    public List<Color> BuildPalette(List<Color> colors, int maxColors) =>
        [
            .. colors
                .GroupBy(colour => (colour.R / Step, colour.G / Step, colour.B / Step))
                .OrderByDescending(alike => alike.Count())
                .Take(maxColors)
                .Select(alike => new Color(
                    (int)alike.Average(colour => colour.R),
                    (int)alike.Average(colour => colour.G),
                    (int)alike.Average(colour => colour.B)
                )),
        ];
}
