using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Text;
using MetaSync.Formats.Tags;

namespace MetaSync.Cli.Commands.Linking;

/// <param name="Place">The file and line, for a message; null for an argument.</param>
/// <param name="Prefix">What a bare value is, by its column's heading.</param>
internal sealed record IdCell(string Text, string? Place = null, string? Prefix = null);

/// <summary>
/// A list or table of ids, as people type it and spreadsheets save it: in any encoding, with any separator.
/// </summary>
internal sealed class IdTable
{
    /// <summary>The lines of a title and the like that may stand above the headings.</summary>
    private const int LongestPreamble = 10;

    private static readonly string[] Separators = ["\t", ";", ",", "|"];
    private static readonly string[] NamesForAnyId =
    [
        "id",
        "ids",
        "url",
        "urls",
        "link",
        "address",
        "input",
        "identifier",
        "code",
        "from",
        "to",
    ];

    private readonly string _name;
    private readonly List<(int Line, string[] Cells)> _rows;

    public IdTable(string name, string text)
    {
        (_name, _rows) = (name, Parse(name, text));
        var beforeIds = _rows.Take(LongestPreamble).TakeWhile(row => !row.Cells.Any(IsId)).ToList();
        var header = beforeIds.FindLastIndex(row => row.Cells.Any(NamesIds)) is >= 0 and var named
            ? named
            : beforeIds.TakeWhile(row => row.Line != _rows[^1].Line && row.Cells.All(IsWords)).Count() - 1;
        Headings = header < 0 ? [] : _rows[header].Cells;
        _rows.RemoveRange(0, header + 1);

        // A second line of headings, such as one of units.
        _rows.RemoveRange(0, Headings.Count > 1 && _rows is [var (_, next), _, ..] && next.All(IsWords) ? 1 : 0);

        // A sum of ids looks like an id.
        if (_rows is [_, .., (_, [var label, ..])] && label.ToLowerInvariant() is "total" or "totals" or "sum")
        {
            _rows.RemoveAt(_rows.Count - 1);
        }
    }

    /// <summary>None where the first line holds ids too.</summary>
    public IReadOnlyList<string> Headings { get; }

    /// <summary>The columns whose headings name ids or, failing those, that hold some; or else the first.</summary>
    public List<int> IdColumns()
    {
        Func<int, bool>[] signs =
        [
            column =>
                TypedId.Prefix(HeadingOf(column)) is not null || (NamesIds(HeadingOf(column)) && HoldsIds(column)),
            HoldsIds,
            column => NamesIds(HeadingOf(column)),
        ];
        return signs.Select(Columns).FirstOrDefault(columns => columns.Count > 0, [0]);
    }

    /// <param name="path">A dash means standard input.</param>
    public static (string Name, string Text) Read(Invocation run, string path)
    {
        if (path is "-")
        {
            return run.Surroundings.ReadInput(Limits.ListBytes) is { } piped
                ? ("standard input", TextDecoder.Decode(piped))
                : throw new UsageException(
                    $"standard input: it is past the limit of {Limits.ListBytes >> 20} MiB. "
                        + "Split a table, and give an export as a file."
                );
        }

        var bytes = (File.Exists(path) ? new FileInfo(path) : null) switch
        {
            null => throw new UsageException($"{path}: there is no such file."),
            { Length: > Limits.ListBytes } => throw new UsageException(
                $"{path}: it is past the limit of {Limits.ListBytes >> 20} MiB. Split it."
            ),
            _ => File.ReadAllBytes(path),
        };
        var isWorkbook = bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];
        return isWorkbook
            ? throw new UsageException($"{path}: it is a workbook. Save it as CSV.")
            : (path, TextDecoder.Decode(bytes));
    }

    public int? Column(string heading) =>
        Headings
            .Index()
            .Where(each => each.Item.Equals(heading.Trim(), StringComparison.OrdinalIgnoreCase))
            .Select(each => (int?)each.Index)
            .FirstOrDefault();

    /// <summary>Some columns of each line, with null for a cell that is empty.</summary>
    public IEnumerable<IdCell?[]> Rows(params IReadOnlyList<int?> columns) =>
        _rows.Select(row =>
            columns
                .Select(column =>
                    column is { } at && row.Cells.ElementAtOrDefault(at) is { Length: > 0 } text
                        ? new IdCell(text, $"{_name}, line {row.Line}", TypedId.Prefix(HeadingOf(at)))
                        : null
                )
                .ToArray()
        );

    private static bool NamesIds(string heading) =>
        NamesForAnyId.Contains(heading.ToLowerInvariant()) || TypedId.Prefix(heading) is not null;

    private static bool IsId(string cell) => TypedId.TryRead(cell) is not null;

    /// <summary>Whether a cell is no id, nor an attempt at one.</summary>
    private static bool IsWords(string cell) => !cell.Contains(':') && !cell.Any(char.IsAsciiDigit);

    private string HeadingOf(int column) => Headings.ElementAtOrDefault(column) ?? "";

    private bool HoldsIds(int column) =>
        _rows.Exists(row => row.Cells.ElementAtOrDefault(column) is { } cell && IsId(cell));

    private List<int> Columns(Func<int, bool> fits) =>
        [.. Enumerable.Range(0, _rows.Select(row => row.Cells.Length).Append(Headings.Count).Max()).Where(fits)];

    private static List<(int Line, string[] Cells)> Parse(string name, string text)
    {
        var lines = text.ReplaceLineEndings("\n")
            .Split('\n')
            .Select(line => line.TrimStart().StartsWith('#') ? "" : line)
            .ToArray();
        var first = Array.Find(lines, line => !string.IsNullOrWhiteSpace(line)) ?? "";
        var declared = first.Trim('"', ' ') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var sign] ? $"{sign}" : null;

        // A comma within quotes parts nothing.
        var unquoted = string.Concat(
            string.Join('\n', lines.Take(LongestPreamble * 2)).Split('"').Where((_, index) => index % 2 == 0)
        );
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = declared
                ?? Separators.MaxBy(separator => unquoted.Split('\n').Count(line => line.Contains(separator)))!,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
        };
        using var parser = new CsvParser(new StringReader(string.Join('\n', lines)), settings);
        var rows = new List<(int, string[])>();
        while (parser.Read())
        {
            var cells = Array.ConvertAll(parser.Record!, cell => cell.Trim());
            rows.AddRange(cells.Any(cell => cell.Length > 0) ? [(parser.RawRow, cells)] : []);
        }

        return text.Contains('\0')
            ? throw new UsageException($"{name}: it is not text. Save it as CSV.")
            : rows[(declared is null ? 0 : 1)..];
    }
}
