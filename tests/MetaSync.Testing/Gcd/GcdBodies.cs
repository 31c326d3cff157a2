using System.Text.Json.Nodes;

namespace MetaSync.Testing.Gcd;

/// <summary>Records in the shapes of GCD's API.</summary>
internal static class GcdBodies
{
    public static IEnumerable<GcdIssue> Active(GcdSeries series) => series.Issues.Where(issue => !issue.IsDeleted);

    public static JsonObject Series(GcdSeries series) =>
        new()
        {
            ["api_url"] = Address("series", series.Id),
            ["name"] = series.Name,
            ["country"] = series.Country,
            ["language"] = series.Language,
            ["active_issues"] = new JsonArray([.. Active(series).Select(issue => Address("issue", issue.Id))]),
            ["issue_descriptors"] = new JsonArray([.. Active(series).Select(Descriptor)]),
            ["color"] = "",
            ["binding"] = "",
            ["publishing_format"] = series.Format,
            ["notes"] = "",
            ["year_began"] = series.YearBegan,
            ["year_ended"] = series.YearEnded,
            ["publisher"] = Address("publisher", series.Publisher.Id),
        };

    public static JsonObject Publisher(GcdPublisher publisher) =>
        new() { ["api_url"] = Address("publisher", publisher.Id), ["name"] = publisher.Name };

    public static JsonObject Brief(GcdIssue issue) =>
        new()
        {
            ["api_url"] = Address("issue", issue.Id),
            ["series_name"] = $"{issue.Series.Name} ({issue.Series.YearBegan} series)",
            ["descriptor"] = Descriptor(issue),
            ["publication_date"] = issue.KeyDate.Split('-')[0],
            ["price"] = "",
            ["page_count"] = "36.000",
            ["variant_of"] = issue.Base is { } original ? Address("issue", original.Id) : null,
            ["series"] = Address("series", issue.Series.Id),
        };

    public static JsonObject Issue(GcdIssue issue)
    {
        var body = Brief(issue);
        body["number"] = issue.Number;
        body["variant_name"] = issue.VariantName;
        body["title"] = "";
        body["key_date"] = issue.KeyDate;
        body["on_sale_date"] = issue.OnSaleDate;
        body["barcode"] = issue.Barcode;
        body["isbn"] = issue.Isbn;
        body["editing"] = issue.Editing;
        body["story_set"] = new JsonArray([.. issue.Stories.Select(Story)]);
        return body;
    }

    public static JsonObject Overview(GcdIssue issue) =>
        new()
        {
            ["issue_id"] = issue.Id,
            ["descriptor"] = Descriptor(issue),
            ["number"] = issue.Number,
            ["publication_date"] = issue.KeyDate.Split('-')[0],
            ["on_sale_date"] = issue.OnSaleDate,
            ["key_date"] = issue.KeyDate,
            ["cover_url"] = "",
            ["longest_story"] = issue.Stories.Find(story => story.Type is "comic story") is { } main
                ? Story(main)
                : null,
        };

    private static JsonObject Story(GcdStory story)
    {
        var body = new JsonObject
        {
            ["type"] = story.Type,
            ["title"] = story.Title,
            ["characters"] = story.Characters,
            ["synopsis"] = story.Synopsis,
        };
        foreach (var role in new[] { "script", "pencils", "inks", "colors", "letters", "editing" })
        {
            var people = story
                .Credits.Where(credit => credit.Role.Contains(role))
                .Select(credit => $"{credit.Creator} (credited)")
                .Concat(role is "script" && story.Script != "" ? [story.Script] : []);
            body[role] = string.Join("; ", people.DefaultIfEmpty("None"));
        }

        return body;
    }

    private static JsonNode Descriptor(GcdIssue issue) =>
        issue.VariantName is "" ? issue.Number : $"{issue.Number} [{issue.VariantName}]";

    /// <summary>On a host that is not the stand-in's, so that a client which followed one would fail.</summary>
    private static JsonNode Address(string kind, int id) => $"https://gcd.example/api/{kind}/{id}/";
}
