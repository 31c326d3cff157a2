using System.Globalization;
using System.Text.Json.Nodes;

namespace MetaSync.Testing.Metron;

/// <summary>Metron's JSON for each kind of record.</summary>
internal sealed class MetronBodies(Era era)
{
    public const string PictureHost = "https://static.metron.example";

    public static Dictionary<string, int> SeriesTypes { get; } =
        new()
        {
            ["Annual"] = 6,
            ["Digital Chapter"] = 12,
            ["Graphic Novel"] = 9,
            ["Hardcover"] = 8,
            ["Limited Series"] = 11,
            ["Omnibus"] = 15,
            ["One-Shot"] = 5,
            ["Single Issue"] = 13,
            ["Trade Paperback"] = 10,
        };

    /// <summary>A name's id is made from its letters, but for two that are as on the site.</summary>
    public static int IdOf(string name) =>
        name is "Marvel" or "Writer" ? 1 : name.Aggregate(0, (id, letter) => ((id * 31) + letter) % 9973) + 2;

    public static JsonObject Named(int id, string name) => new() { ["id"] = id, ["name"] = name };

    public JsonObject Row(FakeIssue issue)
    {
        var series = Named(issue.Series.Id, issue.Series.Name);
        (series["volume"], series["year_began"]) = (issue.Series.Volume, issue.Series.YearBegan);
        if (era is Era.Early)
        {
            series.Remove("id");
        }

        return new()
        {
            ["id"] = issue.Id,
            ["series"] = series,
            ["number"] = issue.Number,
            ["issue"] =
                $"{issue.Series.Label}{(issue.Series.Type is "Digital Chapter" ? " Chapter" : "")} #{issue.Number}",
            ["cover_date"] = Date(issue.CoverDate),
            ["store_date"] = Date(issue.StoreDate),
            ["image"] = Image(issue),
            ["cover_hash"] = issue.CoverHash,
            ["modified"] = Time(issue.Modified),
        };
    }

    public JsonObject Row(FakeSeries series)
    {
        var row = new JsonObject
        {
            ["id"] = series.Id,
            ["series"] = series.Label,
            ["year_began"] = series.YearBegan,
            ["year_end"] = null,
            ["volume"] = series.Volume,
            ["issue_count"] = series.Issues.Count,
            ["modified"] = Time(series.Modified),
        };
        if (era is Era.Later)
        {
            (row["publisher"], row["series_type"]) = (Publisher(series), Type(series));
            (row["cv_id"], row["gcd_id"]) = (series.ComicVineId, series.GcdId);
        }

        return row;
    }

    public JsonObject Detail(FakeIssue issue)
    {
        var detail = Row(issue);
        detail.Remove("issue");
        detail["series"] = Core(issue.Series);
        Add(
            detail,
            new()
            {
                ["publisher"] = Publisher(issue.Series),
                ["imprint"] = null,
                ["alt_number"] = issue.AltNumber,
                ["title"] = "",
                ["name"] = Array(issue.Stories, story => story),
                ["foc_date"] = null,
                ["price"] = "2.99",
                ["price_currency"] = "USD",
                ["rating"] = Named(1, "Unknown"),
                ["sku"] = issue.Sku,
                ["isbn"] = "",
                ["upc"] = issue.Upc,
                ["page"] = 32,
                ["average_rating"] = null,
                ["rating_count"] = 0,
                ["arcs"] = Array(issue.Arcs, arc => new JsonObject
                {
                    ["id"] = 1,
                    ["name"] = arc,
                    ["modified"] = "2025-01-15T09:30:00-05:00",
                }),
                ["credits"] = Array(issue.Credits, credit => new JsonObject
                {
                    ["id"] = IdOf(credit.Creator),
                    ["creator"] = credit.Creator,
                    ["role"] = new JsonArray(Named(IdOf(credit.Role), credit.Role)),
                }),
                ["characters"] = new JsonArray(),
                ["teams"] = new JsonArray(),
                ["universes"] = new JsonArray(),
                ["reprints"] = new JsonArray(),
                ["variants"] = Array(issue.VariantUpcs, upc => new JsonObject
                {
                    ["name"] = "Variant",
                    ["price"] = null,
                    ["sku"] = "",
                    ["upc"] = upc,
                    ["image"] = null,
                }),
            }
        );
        if (era is Era.Later)
        {
            detail["desc_is_solicitation"] = false;
        }

        var whole = Whole(
            detail,
            "issue",
            $"{issue.Series.Label} #{issue.Number}",
            issue.ComicVineId,
            issue.GcdId,
            issue.Modified
        );
        whole["desc"] = issue.Summary ?? (string?)whole["desc"];
        return whole;
    }

    public JsonObject Detail(FakeSeries series)
    {
        var detail = Core(series);
        Add(
            detail,
            new()
            {
                ["status"] = "Ongoing",
                ["publisher"] = Publisher(series),
                ["imprint"] = null,
                ["year_end"] = null,
                ["issue_count"] = series.Issues.Count,
                ["associated"] = new JsonArray(),
            }
        );
        return Whole(detail, "series", series.Label, series.ComicVineId, series.GcdId, series.Modified);
    }

    public JsonObject Detail(FakeSubject subject) =>
        Whole(
            Named(subject.Id, subject.Name),
            subject.Kind,
            subject.Name,
            subject.ComicVineId,
            subject.GcdId,
            MetronData.LongAgo
        );

    public JsonObject PublisherDetail(string name)
    {
        var detail = Named(IdOf(name), name);
        Add(
            detail,
            new()
            {
                ["alt_names"] = new JsonArray(),
                ["founded"] = null,
                ["country"] = "US",
                ["image"] = null,
            }
        );
        return Whole(detail, "publisher", name, null, null, MetronData.LongAgo);
    }

    private JsonObject Whole(
        JsonObject detail,
        string kind,
        string label,
        int? comicVine,
        int? gcd,
        DateTimeOffset modified
    )
    {
        var slug = string.Join('-', MetaSync.Core.Text.Folding.Words(label));
        Add(
            detail,
            new()
            {
                ["desc"] = $"A stand-in's few words about {label}.",
                ["cv_id"] = comicVine,
                ["gcd_id"] = gcd,
                ["resource_url"] = $"https://metron.example/{kind}/{slug}/",
                ["modified"] = Time(modified),
            }
        );
        if (era is Era.Later)
        {
            detail["attribution"] = new JsonArray();
        }

        return detail;
    }

    private static JsonObject Core(FakeSeries series) =>
        new()
        {
            ["id"] = series.Id,
            ["name"] = series.Name,
            ["alt_names"] = Array(series.AltNames, name => name),
            ["sort_name"] = series.Name,
            ["volume"] = series.Volume,
            ["year_began"] = series.YearBegan,
            ["series_type"] = Type(series),
            ["genres"] = new JsonArray(),
            ["language"] = series.Language,
        };

    private static void Add(JsonObject target, JsonObject more)
    {
        foreach (var (name, value) in more)
        {
            target[name] = value?.DeepClone();
        }
    }

    private static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode> toJson) => [.. items.Select(toJson)];

    private static JsonObject Publisher(FakeSeries series) => Named(IdOf(series.Publisher), series.Publisher);

    private static JsonObject Type(FakeSeries series) => Named(SeriesTypes[series.Type], series.Type);

    private static string? Image(FakeIssue issue) =>
        issue.CoverHash is "" ? null : $"{PictureHost}/media/issue/{issue.Id}.jpg";

    private static string? Date(DateOnly? date) => date?.ToString("O", CultureInfo.InvariantCulture);

    public static string Time(DateTimeOffset time) =>
        time.ToOffset(TimeSpan.FromHours(-5)).ToString("yyyy-MM-dd'T'HH:mm:ss.ffffffzzz", CultureInfo.InvariantCulture);
}
