using System.Text;
using MetaSync.Formats.Images;
using MetaSync.Tui.Frame;
using Terminal.Gui.Drawing;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace MetaSync.Tui.Widgets;

/// <summary>
/// A picture: a real one where the terminal speaks sixel or kitty, else two pixels a cell in half blocks, and without
/// colour in shades.
/// </summary>
internal sealed class Cover(Desk desk) : ImageView, IStyled
{
    private const string Shades = " ░▒▓█";

    public Picture? Picture
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                Restyle();
                SetNeedsDraw();
            }
        }
    }

    public void Restyle()
    {
        CanFocus = false;
        SetScheme(desk.Theme.Even(Ink.Plain));
        Image = null;
    }

    protected override bool OnDrawingContent(DrawContext? context)
    {
        if (Picture is not { } picture || Image is not null)
        {
            return base.OnDrawingContent(context);
        }

        if (desk.Theme.HasColour && IsUsingRasterGraphics)
        {
            // One blank frame comes first, or what was there would show in the cells that the picture half covers.
            desk.Jobs.Post(() => ShowAsImage(picture));
            return true;
        }

        var scale = Math.Min((double)Viewport.Width / picture.Width, Viewport.Height * 2.0 / picture.Height);
        var (columns, rows) = ((int)Math.Round(picture.Width * scale), (int)Math.Round(picture.Height * scale / 2));
        for (var y = 0; y < rows; y++)
        {
            for (var x = 0; x < columns; x++)
            {
                var (upper, lower) = (
                    Mean(picture, x, columns, y * 2, rows * 2),
                    Mean(picture, x, columns, (y * 2) + 1, rows * 2)
                );
                SetAttribute(desk.Theme.HasColour ? new(upper, lower) : desk.Theme[Ink.Plain]);
                AddRune(x, y, new Rune(desk.Theme.HasColour ? '▀' : Shades[(upper.G + lower.G) * Shades.Length / 512]));
            }
        }

        return true;
    }

    private void ShowAsImage(Picture picture)
    {
        if (picture == Picture && Image is null)
        {
            SixelEncoder = new() { Quantizer = { PaletteBuildingAlgorithm = new CommonColours() } };
            Image = Pixels(picture);
        }
    }

    private static Color[,] Pixels(Picture picture)
    {
        var pixels = new Color[picture.Width, picture.Height];
        for (var y = 0; y < picture.Height; y++)
        {
            for (var x = 0; x < picture.Width; x++)
            {
                pixels[x, y] = Mean(picture, x, picture.Width, y, picture.Height);
            }
        }

        return pixels;
    }

    /// <summary>The colour of one piece of a picture that is cut into so many columns and rows.</summary>
    private static Color Mean(Picture picture, int column, int columns, int row, int rows)
    {
        var (left, top) = (column * picture.Width / columns, row * picture.Height / rows);
        var (right, bottom) = (
            Math.Max(left + 1, (column + 1) * picture.Width / columns),
            Math.Max(top + 1, (row + 1) * picture.Height / rows)
        );
        var (red, green, blue, count) = (0, 0, 0, (right - left) * (bottom - top));
        for (var y = top; y < bottom; y++)
        {
            for (var at = ((y * picture.Width) + left) * 3; at < ((y * picture.Width) + right) * 3; at += 3)
            {
                (red, green, blue) = (red + picture.Rgb[at], green + picture.Rgb[at + 1], blue + picture.Rgb[at + 2]);
            }
        }

        return new(red / count, green / count, blue / count);
    }
}
