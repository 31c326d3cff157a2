using System.Net;
using System.Text.Json.Nodes;
using MetaSync.Testing.Manga;

namespace MetaSync.Testing.MangaUpdates;

/// <summary>
/// MangaUpdates' search and series. It states no limit, so the pace of a known client is taken for it.
/// </summary>
public sealed class MangaUpdatesStandIn(TimeProvider clock) : MangaStandIn(clock)
{
    private const int PerTenSeconds = 15;

    public override string Name => "MangaUpdates";

    public override string BaseUrl => $"{Origin}/v1/";

    protected override Reply Answer(Call call) =>
        (call.Method, call.Path.Split('/')) switch
        {
            _ when Arrive(TimeSpan.FromSeconds(10)) > PerTenSeconds => Error(429, "Too many requests"),
            ("POST", [_, "v1", "series", "search"]) => Hits(JsonNode.Parse(call.Body ?? "{}")!),
            ("GET", [_, "v1", "series", var id]) when Works.Find(work => $"{work.MangaUpdatesId}" == id) is { } work =>
                Reply.Json(Whole(work)),
            _ => new(404),
        };

    private static Reply Error(int status, string reason) =>
        Reply.Json(new JsonObject { ["status"] = "exception", ["reason"] = reason }, status);

    private static string Author(FakeWork work) =>
        string.Join(' ', work.AuthorFromEast.Select((name, at) => at == 0 ? name.ToUpperInvariant() : name));

    private Reply Hits(JsonNode query)
    {
        if ((string?)query["search"] is not [_, ..] words)
        {
            return Error(400, "Field Validation Error");
        }

        var (page, perPage, hits) = ((int?)query["page"] ?? 1, (int?)query["perpage"] ?? 25, Search(words));
        return Reply.Json(
            new JsonObject
            {
                ["total_hits"] = hits.Count,
                ["page"] = page,
                ["per_page"] = perPage,
                ["results"] = ArrayOf(hits.Skip((page - 1) * perPage).Take(perPage), Hit),
            }
        );

        JsonObject Hit((FakeWork Work, string Title) hit) =>
            new() { ["hit_title"] = WebUtility.HtmlEncode(hit.Title), ["record"] = Row(hit.Work) };
    }

    /// <summary>No two series have one title there.</summary>
    private string Title(FakeWork work) =>
        work.Kind is WorkKind.Novel ? $"{work.Romaji} (Novel)"
        : Works.Count(other => other.Romaji == work.Romaji && other.Kind is not WorkKind.Novel) > 1
            ? $"{work.Romaji} ({Author(work)})"
        : work.Romaji;

    private JsonObject Row(FakeWork work) =>
        new()
        {
            ["series_id"] = work.MangaUpdatesId,
            ["title"] = WebUtility.HtmlEncode(Title(work)),
            ["url"] = $"https://www.mangaupdates.com/series/{work.MangaUpdatesSlug}/a-slug",
            ["description"] = "A long &amp; winding story.<BR><BR>It [b]goes[/b] on.",
            ["type"] = work.Kind is WorkKind.Novel or WorkKind.Doujinshi ? $"{work.Kind}" : "Manga",
            ["year"] = $"{work.Year}",
            ["genres"] = new JsonArray(new JsonObject { ["genre"] = "Action" }),
            ["last_updated"] = new JsonObject { ["timestamp"] = work.Modified.ToUnixTimeSeconds() },
        };

    private JsonObject Whole(FakeWork work)
    {
        var record = Row(work);
        record["associated"] = ArrayOf(work.Titles.Skip(1), Associated);
        record["authors"] = ArrayOf(["Author", "Artist"], Credit);
        record["status"] =
            work.Kind is WorkKind.OneShot ? "Oneshot (Complete)"
            : work.Volumes is null ? "2 Volumes (Ongoing)"
            : $"{work.Volumes} Volumes (Complete)";
        return record;

        static JsonObject Associated(string title) => new() { ["title"] = WebUtility.HtmlEncode(title) };

        JsonObject Credit(string role) =>
            new()
            {
                ["name"] = Author(work),
                ["author_id"] = null,
                ["type"] = role,
            };
    }
}
