using System.Text.RegularExpressions;
using MetaSync.Tui.Frame;
using Terminal.Gui.Text;

namespace MetaSync.Tui.Widgets;

/// <summary>A paragraph. Where it wraps, it goes on under the end of its label.</summary>
internal sealed partial record Line(Span Label, params Span[] Spans)
{
    public static Line Empty { get; } = Of("");

    public static Line Of(string text, Ink ink = Ink.Plain) => new(new(""), new Span(text, ink));

    public IEnumerable<List<Span>> Wrap(int width)
    {
        var (room, row, used) = (Math.Max(2, width - Label.Width), new List<Span> { Label }, 0);
        foreach (
            var whole in Spans.SelectMany(span => Breaks().Split(span.Text), (span, word) => new Span(word, span.Ink))
        )
        {
            var word = whole;
            while (word.Text.Length > 0)
            {
                if (used > 0 && used + word.Text.TrimEnd().GetColumns() > room)
                {
                    yield return row;
                    (row, used) = ([new(new(' ', Label.Width))], 0);
                }

                (var head, word) = word.Cut(word.Text.TrimEnd().GetColumns() <= room ? int.MaxValue : room);
                row.Add(head);
                used += head.Width;
                word = head.Text is "" ? new("") : word;
            }
        }

        yield return row;
    }

    /// <summary>After a space, and after a path's separator.</summary>
    [GeneratedRegex(@"(?<=[ /\\])")]
    private static partial Regex Breaks();
}
