using System.Text.Json;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Linking;
using MetaSync.Core;
using MetaSync.Core.Linking;

namespace MetaSync.Cli.Commands.Linking;

/// <summary>The links in an export, in CSV or JSON, or in a table whose every line is the ids of one thing.</summary>
internal sealed class LinkFile
{
    public static readonly string[] Columns = ["from", "to", "basis", "text"];

    /// <exception cref="UsageException">It holds no link at all.</exception>
    public LinkFile(string name, string text)
    {
        foreach (
            var (ids, basis, reason, place) in text.TrimStart() is ['{' or '[', ..]
                ? InJson(name, text)
                : InTable(new(name, text))
        )
        {
            try
            {
                Links.AddRange(Read(ids, basis, reason));
            }
            catch (UsageException error)
            {
                Problems.Add((place, error.Message));
            }
        }

        if (Links.Count == 0 && Problems is [var (first, cause), ..])
        {
            throw new UsageException($"{first}: {cause}");
        }
    }

    public List<Link> Links { get; } = [];

    public List<(string Place, string Cause)> Problems { get; } = [];

    private static List<Link> Read(List<IdCell> cells, string? basis, string? reason)
    {
        var ids = cells.ConvertAll(cell => TypedId.Read(cell.Text, cell.Prefix));
        var chosen =
            basis is null ? LinkBasis.Decided
            : basis.All(char.IsAsciiLetter) && Enum.TryParse<LinkBasis>(basis, ignoreCase: true, out var named) ? named
            : throw new UsageException($"{basis} is no basis. Give decided, stated, inferred or denied.");
        return ids.Count < 2
            ? throw new UsageException("A link needs two ids.")
            : [.. ids.Skip(1).Select(id => LinkDecisions.Between(ids[0], id, chosen, reason))];
    }

    private static IEnumerable<Line> InTable(IdTable table)
    {
        var isExport = table.Column("from") is not null && table.Column("to") is not null;
        List<int?> columns = isExport
            ? [table.Column("from"), table.Column("to")]
            : [.. table.IdColumns().Cast<int?>()];
        return table
            .Rows([table.Column("basis"), table.Column("text"), .. columns])
            .Where(row => row.Any(cell => cell is not null))
            .Select(row => new Line(
                [.. row.Skip(2).OfType<IdCell>()],
                row[0]?.Text,
                row[1]?.Text,
                row.OfType<IdCell>().First().Place!
            ));
    }

    private static IEnumerable<Line> InJson(string name, string text) =>
        JsonLines
            .Read(name, text)
            .Select(
                (link, index) =>
                    new Line(
                        [
                            .. Columns[..2]
                                .Select(column => Text(link, column))
                                .OfType<string>()
                                .Select(id => new IdCell(id)),
                        ],
                        Text(link, "basis"),
                        Text(link, "text"),
                        $"{name}, link {index + 1}"
                    )
            );

    private static string? Text(JsonNode? link, string name) =>
        (link as JsonObject)?[name] is { } value && value.GetValueKind() is JsonValueKind.String
            ? (string?)value
            : null;

    private sealed record Line(List<IdCell> Ids, string? Basis, string? Reason, string Place);
}
