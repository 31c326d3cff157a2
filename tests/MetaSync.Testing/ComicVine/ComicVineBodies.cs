using System.Globalization;
using System.Text.Json.Nodes;
using MetaSync.Core.Values;

namespace MetaSync.Testing.ComicVine;

/// <summary>Comic Vine's JSON, in the shapes that it really has.</summary>
public sealed class ComicVineBodies(ComicVineData data, string origin)
{
    private static readonly TimeZoneInfo LosAngeles = TimeZoneInfo.FindSystemTimeZoneById("America/Los_Angeles");

    internal static Dictionary<string, string> Types { get; } =
        new()
        {
            ["issue"] = "4000",
            ["volume"] = "4050",
            ["person"] = "4040",
            ["character"] = "4005",
            ["team"] = "4060",
            ["story_arc"] = "4045",
            ["publisher"] = "4010",
        };

    public static Reply Error(int code, string error, int status = 200) =>
        Reply.Json(Around(new JsonArray(), error, code, (0, 0, 0, 0)), status);

    internal static Reply Envelope(JsonNode results, int limit, int offset, int rows, int total) =>
        Reply.Json(With(Around(results, "OK", 1, (limit, offset, rows, total)), ("version", "1.0")));

    internal static DateTime InLosAngeles(DateTimeOffset time) => TimeZoneInfo.ConvertTime(time, LosAngeles).DateTime;

    internal JsonObject Row(VineIssue issue) =>
        With(
            Entry("issue", issue.Id, issue.Name, issue.Updated),
            ("issue_number", issue.Number),
            ("cover_date", issue.CoverDate?.ToString("O", CultureInfo.InvariantCulture)),
            ("store_date", issue.StoreDate?.ToString("O", CultureInfo.InvariantCulture)),
            ("volume", Named("volume", issue.Volume.Id, issue.Volume.Name)),
            ("description", issue.Description),
            ("image", issue.HasImage ? Image(issue) : null),
            ("associated_images", new JsonArray()),
            ("has_staff_review", false)
        );

    internal JsonObject Detail(VineIssue issue) =>
        With(
            Row(issue),
            (
                "person_credits",
                All(issue.Credits, credit => With(Named("person", credit.Creator), ("role", credit.Role)))
            ),
            ("character_credits", All(issue.Characters, name => Named("character", name))),
            ("story_arc_credits", All(issue.Arcs, name => Named("story_arc", name))),
            ("team_credits", new JsonArray()),
            ("location_credits", new JsonArray()),
            ("first_appearance_characters", null)
        );

    internal JsonObject Row(VineVolume volume)
    {
        var ordered = volume.Issues.OrderBy(issue => IssueNumber.From(issue.Number)?.Position).ToList();
        return With(
            Entry("volume", volume.Id, volume.Name, volume.Updated),
            ("start_year", volume.StartYear),
            ("count_of_issues", ordered.Count),
            ("publisher", volume.Publisher is null ? null : Named("publisher", volume.Publisher)),
            ("first_issue", ordered is [var first, ..] ? Numbered(first) : null),
            ("last_issue", ordered is [.., var last] ? Numbered(last) : null),
            ("deck", volume.Deck),
            ("description", volume.Description),
            ("aliases", volume.Aliases)
        );
    }

    internal JsonObject SearchRow(VineVolume volume) => With(Row(volume), ("resource_type", "volume"));

    internal JsonObject Detail(VineVolume volume) =>
        With(Row(volume), ("issues", All(volume.Issues.OrderByDescending(issue => issue.Id), Numbered)));

    internal JsonObject Detail(string resource, string name)
    {
        var subject = Entry(resource, data.IdOf(resource, name), name, Metron.MetronData.LongAgo);
        var volumes = data.Volumes.Where(volume => volume.Publisher == name);
        return resource is "publisher"
            ? With(subject, ("volumes", All(volumes, volume => Named("volume", volume.Id, volume.Name))))
            : subject;
    }

    private static JsonObject Around(
        JsonNode results,
        string error,
        int code,
        (int Limit, int Offset, int Rows, int Total) page
    ) =>
        With(
            [],
            ("error", error),
            ("limit", page.Limit),
            ("offset", page.Offset),
            ("number_of_page_results", page.Rows),
            ("number_of_total_results", page.Total),
            ("status_code", code),
            ("results", results)
        );

    private static JsonObject Entry(string resource, int id, string? name, DateTimeOffset updated) =>
        With(
            Named(resource, id, name),
            ("aliases", null),
            ("deck", null),
            ("description", null),
            ("image", null),
            ("date_last_updated", InLosAngeles(updated).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture))
        );

    private static JsonObject Named(string resource, int id, string? name) =>
        With(
            [],
            ("id", id),
            ("name", name),
            ("site_detail_url", $"https://comicvine.example/{resource}/{Types[resource]}-{id}/")
        );

    private static JsonObject Numbered(VineIssue issue) =>
        With(Named("issue", issue.Id, issue.Name), ("issue_number", issue.Number));

    private static JsonArray All<T>(IEnumerable<T> records, Func<T, JsonObject> body) => [.. records.Select(body)];

    private static JsonObject With(JsonObject record, params (string Name, JsonNode? Value)[] fields)
    {
        foreach (var (name, value) in fields)
        {
            record[name] = value;
        }

        return record;
    }

    private JsonObject Named(string resource, string name) => Named(resource, data.IdOf(resource, name), name);

    private JsonObject Image(VineIssue issue)
    {
        var file = issue.Cover is null ? "6373148-blank.png" : $"{issue.Id}-{issue.Updated.ToUnixTimeSeconds()}.png";
        return With(
            [],
            ("small_url", $"{origin}/a/uploads/scale_small/{file}"),
            ("original_url", $"{origin}/a/uploads/original/{file}")
        );
    }
}
