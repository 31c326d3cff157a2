using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using MetaSync.Core.Lists;
using MetaSync.Core.Values;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Lists;

/// <summary>The JSON CBL standard, version 1.0.</summary>
internal static class JsonCbl
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The only databases that the standard allows, as it spells them.</summary>
    private static readonly Dictionary<string, string> Databases = new()
    {
        [SourceNames.ComicVine] = "comicvine",
        [SourceNames.Metron] = "metron",
        [SourceNames.Gcd] = "grandComicsDatabase",
    };

    public static ReadingList Read(string text, string name)
    {
        var root = LenientJson.Load(text);
        var (file, details) = (root.All("fileDetails").FirstOrDefault(), root.All("listDetails").FirstOrDefault());
        List<ListEntry> entries =
        [
            .. root.All("issueList").Where(issue => issue.ValueKind is JsonValueKind.Object).Select(ToEntry),
        ];
        return entries.Count == 0 && details.ValueKind is JsonValueKind.Undefined
            ? throw new BadFileException("it is JSON with no \"issueList\", and so no reading list")
            : new(EntryParts.Tidy(details.Text("name")) ?? name, entries)
            {
                Description = details.Text("description"),
                Uuid = Guid.TryParse(file.Text("UUID"), out var uuid) ? uuid : null,
            };
    }

    public static string Write(ReadingList list) =>
        Object(
                ("fileDetails", Object(("UUID", list.Uuid?.ToString()), ("version", JsonNode.Parse("1.0")))),
                (
                    "listDetails",
                    Object(("name", list.Name), ("description", list.Description is "" ? null : list.Description))
                ),
                ("issueList", new JsonArray([.. list.Entries.Select(ToJson)]))
            )
            .ToJsonString(Readable);

    private static ListEntry ToEntry(JsonElement issue) =>
        EntryParts.Entry(
            issue.Text("seriesName"),
            issue.Text("issueNumber"),
            issue.Text("seriesStartYear"),
            issue.Text("issueCoverDate")
        ) with
        {
            Ids =
            [
                .. issue
                    .All("id")
                    .SelectMany(id => EntryParts.Ids(id.Text("name"), id.Text("series"), id.Text("issue"))),
            ],
        };

    /// <summary>
    /// The standard wants a whole date, so an unknown month or day is the first. A year is never made up.
    /// </summary>
    private static JsonObject ToJson(ListEntry entry) =>
        Object(
            ("seriesName", entry.Series ?? ""),
            ("seriesStartYear", entry.SeriesYear),
            ("issueNumber", $"{entry.Number}"),
            (
                "issueCoverDate",
                entry.CoverDate is { } date ? $"{PartialDate.Create(date.Year, date.Month ?? 1, date.Day ?? 1)}" : null
            ),
            (
                "id",
                new JsonArray([
                    .. EntryParts
                        .Databases(entry)
                        .Where(ids => ids.Issue is not null && Databases.ContainsKey(ids.Source))
                        .Select(ids =>
                            Object(("name", Databases[ids.Source]), ("series", ids.Series ?? ""), ("issue", ids.Issue))
                        ),
                ])
            )
        );

    private static JsonObject Object(params (string Name, JsonNode? Value)[] fields) =>
        new(
            fields
                .Where(field => field.Value is not (null or JsonArray { Count: 0 }) || field.Name is "issueList")
                .Select(field => KeyValuePair.Create(field.Name, field.Value))
        );
}
