using System.Buffers;
using System.Globalization;
using MetaSync.Core.Text;
using MetaSync.Tui.Frame;
using Terminal.Gui.Text;

namespace MetaSync.Tui.Widgets;

/// <summary>A piece of text in one ink. Whatever it is made of, it cannot steer the terminal.</summary>
internal readonly record struct Span(string Text, Ink Ink = Ink.Plain)
{
    private static readonly SearchValues<char> OneCell = SearchValues.Create([
        .. Enumerable
            .Range(' ', 0x500 - ' ')
            .Select(code => (char)code)
            .Where(letter => $"a{letter}".GetColumns() == 2),
        .. "…‹›·━●✓★▸▾┃│─╭╮╰╯",
    ]);

    public string Text { get; } = Printable.Of(Text);

    /// <summary>In cells, of which a wide character takes two.</summary>
    public int Width => IsSimple ? Text.Length : Text.GetColumns();

    /// <summary>Whether each character is known to be one cell, which spares the slow measuring.</summary>
    public bool IsSimple => !Text.AsSpan().ContainsAnyExcept(OneCell);

    /// <summary>A bar of some width, filled by a share from 0 to 1.</summary>
    public static string Bar(double share, int width) =>
        (int)Math.Round(Math.Clamp(share, 0, 1) * width) is var filled
            ? new string('━', filled) + new string('·', width - filled)
            : "";

    /// <summary>Its start, as far as that fits; and the rest.</summary>
    public (Span Head, Span Tail) Cut(int width)
    {
        var length = IsSimple ? Math.Clamp(width, 0, Text.Length) : 0;
        var used = length;
        while (
            length < Text.Length
            && StringInfo.GetNextTextElement(Text, length) is var letter
            && (used += letter.GetColumns()) <= width
        )
        {
            length += letter.Length;
        }

        return (new(Text[..length], Ink), new(Text[length..], Ink));
    }

    /// <summary>No wider than asked. It loses its middle, since a name's number is at its end.</summary>
    public Span Shorten(int width)
    {
        if (Width <= width)
        {
            return this;
        }

        var end = Cut(Width - (width * 2 / 5)).Tail;
        return new($"{Cut(width - end.Width - 1).Head.Text}…{end.Text}", Ink);
    }

    /// <summary>Exactly as wide as asked: padded, or cut with an ellipsis.</summary>
    public Span Fit(int width)
    {
        var cut = Width <= width ? this : new($"{Cut(width - 1).Head.Text}…");
        return new(cut.Text + new string(' ', Math.Max(0, width - cut.Width)), Ink);
    }
}
