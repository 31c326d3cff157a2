using System.Globalization;
using System.Text;
using MetaSync.Core.Text;
using Spectre.Console;

namespace MetaSync.Cli.Output;

/// <summary>
/// Columns with no borders and a line for each row, so that 20,000 rows print at once and suit <c>grep</c>.
/// </summary>
internal sealed class Table
{
    private const int Gap = 2;
    private const int NarrowestCut = 12;

    private readonly List<string[]> _rows = [];

    public Table(params string[] header)
    {
        if (header.Length > 0)
        {
            _rows.Add(header);
        }
    }

    public string Indent { get; init; } = "";

    /// <summary>False where a long cell should wrap on the terminal rather than lose its end.</summary>
    public bool MayCut { get; init; } = true;

    public int Widest { get; init; } = 260;

    public void Add(params object?[] cells) =>
        _rows.Add(Array.ConvertAll(cells, cell => Printable.Of(Convert.ToString(cell, CultureInfo.InvariantCulture))));

    /// <param name="width">On a terminal, the widest columns are cut to fit it.</param>
    public IEnumerable<string> Lines(int? width)
    {
        var widths = Enumerable
            .Range(0, _rows.FirstOrDefault([]).Length)
            .Select(column => _rows.Max(row => Width(row[column])))
            .Select(widest => MayCut ? Math.Min(widest, Widest) : widest)
            .ToArray();
        while (MayCut && Indent.Length + widths.Sum(each => each + Gap) - Gap > width && widths.Max() > NarrowestCut)
        {
            widths[Array.IndexOf(widths, widths.Max())]--;
        }

        return _rows.Select(row => (Indent + string.Join(new string(' ', Gap), row.Zip(widths, Fit))).TrimEnd());
    }

    private static string Fit(string cell, int width)
    {
        var text = cell;
        if (Width(cell) > width)
        {
            var letters = new StringInfo(cell);
            var kept = Math.Min(letters.LengthInTextElements, width);
            do
            {
                text = $"{letters.SubstringByTextElements(0, --kept)}…";
            } while (Width(text) > width);
        }

        return text + new string(' ', width - Width(text));
    }

    private static int Width(string text) => Ascii.IsValid(text) ? text.Length : text.GetCellWidth();
}
