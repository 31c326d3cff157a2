using System.Text.Json.Nodes;
using MetaSync.Testing.Manga;

namespace MetaSync.Testing.AniList;

/// <summary>AniList's GraphQL for manga, with its paging, its limit a minute and its lockout.</summary>
public sealed class AniListStandIn(TimeProvider clock) : MangaStandIn(clock)
{
    public const string Token = "anilist-token-for-tests";

    private const int PerPage = 50;

    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);

    private DateTimeOffset _lockedUntil;

    public override string Name => "AniList";

    public override string BaseUrl => $"{Origin}/";

    public int Limit { get; set; } = 30;

    /// <summary>
    /// The user's list entries, by their series' ids. A save overwrites what it names, also with less.
    /// </summary>
    public Dictionary<int, JsonObject> Entries { get; } = [];

    /// <param name="inside">Whether it comes in a 200.</param>
    public static Reply Error(int status, string message, bool inside = false)
    {
        var error = new JsonObject { ["message"] = message, ["status"] = status };
        return Reply.Json(new JsonObject { ["data"] = null, ["errors"] = new JsonArray(error) }, inside ? 200 : status);
    }

    protected override Reply Answer(Call call)
    {
        var used = Arrive(Minute);
        _lockedUntil = used > Limit && _lockedUntil <= Now ? Now + Minute : _lockedUntil;
        var reply = _lockedUntil > Now ? Error(429, "Too Many Requests.") : Execute(call);
        reply.Headers["X-RateLimit-Limit"] = $"{Limit}";
        reply.Headers["X-RateLimit-Remaining"] = $"{(reply.Status == 429 ? 0 : Limit - used)}";
        if (reply.Status == 429)
        {
            reply.Headers["Retry-After"] = $"{Math.Ceiling((_lockedUntil - Now).TotalSeconds)}";
            reply.Headers["X-RateLimit-Reset"] = $"{_lockedUntil.ToUnixTimeSeconds()}";
        }

        return reply;
    }

    private static Reply Data(string name, JsonNode value) =>
        Reply.Json(new JsonObject { ["data"] = new JsonObject { [name] = value } });

    private static JsonObject Describe(FakeWork work)
    {
        var author = new JsonObject { ["name"] = new JsonObject { ["full"] = work.Author } };
        var translator = new JsonObject { ["name"] = new JsonObject { ["full"] = "A. Translator" } };
        var staff = new JsonArray(
            new JsonObject { ["role"] = work.Kind is WorkKind.Novel ? "Story" : "Story & Art", ["node"] = author },
            new JsonObject { ["role"] = "Translator (French: vols 1-10)", ["node"] = translator }
        );
        return new()
        {
            ["id"] = work.AniListId,
            ["idMal"] = work.MalId,
            ["siteUrl"] = $"https://anilist.co/manga/{work.AniListId}",
            ["updatedAt"] = work.Modified.ToUnixTimeSeconds(),
            ["title"] = new JsonObject
            {
                ["romaji"] = work.Romaji,
                ["english"] = work.English,
                ["native"] = work.Native,
            },
            ["synonyms"] = ArrayOf(work.Synonyms, title => title),
            ["format"] = work.Kind switch
            {
                WorkKind.Novel => "NOVEL",
                WorkKind.OneShot => "ONE_SHOT",
                _ => "MANGA",
            },
            ["status"] = work.Chapters is null ? "RELEASING" : "FINISHED",
            ["chapters"] = work.Chapters,
            ["volumes"] = work.Volumes,
            ["countryOfOrigin"] = "JP",
            ["isAdult"] = work.IsAdult,
            ["startDate"] = new JsonObject { ["year"] = work.Year, ["month"] = null },
            ["description"] = "A <i>long</i> story.<br>\n<br>\nIt goes on.",
            ["genres"] = new JsonArray("Action", "Drama"),
            ["staff"] = new JsonObject { ["edges"] = staff },
        };
    }

    /// <summary>A bad token fails every query, also one that needs none.</summary>
    private Reply Execute(Call call)
    {
        var request = call is { Method: "POST", Body: { } body } ? JsonNode.Parse(body) : null;
        var (query, variables) = ((string?)request?["query"] ?? "", request?["variables"]);
        var authorization = call.Header("Authorization");
        return query switch
        {
            _ when authorization is not (null or $"Bearer {Token}") => Error(400, "Invalid token"),
            _ when query.Contains("Viewer{") => authorization is null
                ? Error(401, "Unauthorized.")
                : Data("Viewer", new JsonObject { ["id"] = 1, ["name"] = "reader" }),
            _ when query.StartsWith("mutation", StringComparison.Ordinal) => authorization is null
                ? Error(401, "Unauthorized.")
                : Save(variables!.AsObject()),
            _ when !query.Contains("type:MANGA") => Error(400, "This stand-in has only manga."),
            _ when query.Contains("Media(id:$id") => Works.Find(work => work.AniListId == (int?)variables?["id"])
                is { } found
                ? Data("Media", Describe(found))
                : Error(404, "Not Found."),
            _ => Page(
                Filter(query, variables),
                (int?)variables?["page"] ?? 1,
                query.Contains("mediaListEntry{") ? work => WithEntry(work, authorization is not null) : Describe
            ),
        };
    }

    private JsonObject WithEntry(FakeWork work, bool isSigned) =>
        new()
        {
            ["id"] = work.AniListId,
            ["chapters"] = work.Chapters,
            ["volumes"] = work.Volumes,
            ["mediaListEntry"] = isSigned ? Entries.GetValueOrDefault(work.AniListId)?.DeepClone() : null,
        };

    private Reply Save(JsonObject variables)
    {
        var series = (int)variables["mediaId"]!;
        var entry = Entries.GetValueOrDefault(series)
            ?? new()
            {
                ["id"] = 9000 + Entries.Count,
                ["status"] = "CURRENT",
                ["progress"] = 0,
                ["progressVolumes"] = 0,
            };
        if (variables["id"] is { } id && (int)id != (int)entry["id"]!)
        {
            return Error(400, "validation");
        }

        foreach (var (name, value) in variables.Where(variable => variable.Key is not "mediaId"))
        {
            entry[name] = value?.DeepClone();
        }

        Entries[series] = entry;
        return Data("SaveMediaListEntry", entry.DeepClone());
    }

    private List<FakeWork> Filter(string query, JsonNode? variables)
    {
        var ids = (variables?["ids"]?.AsArray().GetValues<int>() ?? []).ToHashSet();
        return query.Contains("search:$search")
            ? Search((string?)variables?["search"] ?? "").ConvertAll(hit => hit.Work)
            : Works.FindAll(work => ids.Contains(query.Contains("idMal_in:") ? work.MalId : work.AniListId));
    }

    private static Reply Page(List<FakeWork> found, int page, Func<FakeWork, JsonNode?> describe) =>
        Data(
            "Page",
            new JsonObject
            {
                ["pageInfo"] = new JsonObject { ["hasNextPage"] = found.Count > page * PerPage },
                ["media"] = ArrayOf(found.Skip((page - 1) * PerPage).Take(PerPage), describe),
            }
        );
}
