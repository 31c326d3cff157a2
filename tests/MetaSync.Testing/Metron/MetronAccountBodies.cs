using System.Text.Json.Nodes;

namespace MetaSync.Testing.Metron;

/// <summary>Metron's JSON for the user's data, and for reading lists.</summary>
internal sealed class MetronAccountBodies(Era era)
{
    private static string Once => MetronBodies.Time(MetronData.LongAgo);

    private static JsonObject User => new() { ["id"] = 2, ["username"] = "reader" };

    public static JsonObject Row(FakeReadingList list) =>
        new()
        {
            ["id"] = list.Id,
            ["name"] = list.Name,
            ["slug"] = string.Join('-', Core.Text.Folding.Words(list.Name)),
            ["user"] = User,
            ["list_type"] = "Event",
            ["is_private"] = false,
            ["attribution_source"] = "",
            ["average_rating"] = null,
            ["rating_count"] = 0,
            ["modified"] = Once,
        };

    public static JsonObject Detail(FakeReadingList list) =>
        With(
            Row(list),
            ("desc", $"The order of {list.Name}."),
            ("image", null),
            ("attribution_url", ""),
            ("previous", null),
            ("next", null),
            ("items_url", ""),
            ("resource_url", "")
        );

    public JsonObject Item(int order, FakeIssue issue) =>
        new()
        {
            ["id"] = order,
            ["issue"] = With(Nested(issue), ("cv_id", issue.ComicVineId), ("gcd_id", issue.GcdId)),
            ["order"] = order,
            ["issue_type"] = "",
        };

    public JsonObject Row(FakeItem item) =>
        With(
            Essentials(item),
            ("user", User),
            ("quantity", 1),
            ("book_format", item.Format),
            ("grade", null),
            ("grading_company", ""),
            ("purchase_date", null),
            (
                "read_dates",
                new JsonArray([
                    .. item.Reads.Select(
                        (at, index) =>
                            new JsonObject
                            {
                                ["id"] = index + 1,
                                ["read_date"] = MetronBodies.Time(at),
                                ["created_on"] = Once,
                            }
                    ),
                ])
            ),
            ("read_count", item.Reads.Count)
        );

    public JsonObject Detail(FakeItem item) =>
        With(
            Row(item),
            ("date_read", LastRead(item)),
            ("purchase_price", null),
            ("purchase_store", ""),
            ("storage_location", ""),
            ("notes", ""),
            ("resource_url", ""),
            ("created_on", Once)
        );

    public JsonObject Scrobbled(FakeItem item, bool isNew) =>
        With(Essentials(item), ("date_read", LastRead(item)), ("created", isNew));

    public static JsonObject Pulled(int id, FakeSeries series)
    {
        var row = new MetronBodies(Era.Current).Row(series);
        row.Remove("issue_count");
        return new()
        {
            ["id"] = id,
            ["series"] = row,
            ["added_on"] = Once,
        };
    }

    public JsonObject Row(FakeWish wish) =>
        new()
        {
            ["id"] = wish.Id,
            ["issue"] = Nested(wish.Issue),
            ["status"] = wish.IsAcquired ? "Acquired" : "Wanted",
            ["priority"] = 3,
            ["desired_grade"] = null,
            ["modified"] = Once,
        };

    public JsonObject Detail(FakeWish wish) =>
        With(Row(wish), ("max_price", null), ("max_price_currency", "USD"), ("notes", ""), ("added_on", Once));

    private static string? LastRead(FakeItem item) => item.Reads is [.., var last] ? MetronBodies.Time(last) : null;

    private static JsonObject With(JsonObject body, params (string Name, JsonNode? Value)[] fields)
    {
        Array.ForEach(fields, field => body[field.Name] = field.Value);
        return body;
    }

    private JsonObject Essentials(FakeItem item) =>
        new()
        {
            ["id"] = item.Id,
            ["issue"] = Nested(item.Issue),
            ["is_read"] = item.IsRead,
            ["rating"] = item.Rating,
            ["modified"] = Once,
        };

    private JsonObject Nested(FakeIssue issue)
    {
        var row = new MetronBodies(era).Row(issue);
        Array.ForEach(["issue", "image", "cover_hash"], name => row.Remove(name));
        return row;
    }
}
