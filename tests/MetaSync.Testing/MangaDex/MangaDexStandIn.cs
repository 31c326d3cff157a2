using System.Globalization;
using System.Text.Json.Nodes;
using MetaSync.Core.Text;
using MetaSync.Testing.Manga;

namespace MetaSync.Testing.MangaDex;

/// <summary>MangaDex's list of series, with its filters, its defaults, its limit a second and its ban.</summary>
public sealed class MangaDexStandIn(TimeProvider clock) : MangaStandIn(clock)
{
    private const int PerSecond = 5;

    private DateTimeOffset _bannedUntil;

    public override string Name => "MangaDex";

    public override string BaseUrl => $"{Origin}/";

    public static Reply Error(int status, string detail)
    {
        var error = new JsonObject { ["status"] = status, ["detail"] = detail };
        return Reply.Json(new JsonObject { ["result"] = "error", ["errors"] = new JsonArray(error) }, status);
    }

    public static Reply Throttled(DateTimeOffset until) =>
        Error(429, "Too many requests") with
        {
            Headers = new() { ["X-RateLimit-Retry-After"] = $"{until.ToUnixTimeSeconds()}" },
        };

    protected override Reply Answer(Call call)
    {
        var used = Arrive(TimeSpan.FromSeconds(1));
        _bannedUntil = used > PerSecond * 2 ? Now.AddMinutes(10) : _bannedUntil;
        return call.Path.Split('/') switch
        {
            _ when _bannedUntil > Now => Reply.Page(403, "Forbidden"),
            _ when used > PerSecond => Throttled(Now.AddSeconds(1)),
            _ when call.Header("User-Agent") is null => Error(400, "A User-Agent is required"),
            [_, "manga"] => List(call),
            [_, "manga", var id] when Works.Find(work => work.MangaDexId == id) is { } work => Reply.Json(
                new JsonObject { ["result"] = "ok", ["data"] = MangaDexBodies.Describe(work, call) }
            ),
            _ => Error(404, "Not found"),
        };
    }

    private Reply List(Call call)
    {
        var limit = call.Query.GetValueOrDefault("limit").AsInteger() ?? 10;
        var offset = call.Query.GetValueOrDefault("offset").AsInteger() ?? 0;
        var ids = call.Repeated["ids[]"].ToList();
        var isDated = DateTimeOffset.TryParseExact(
            call.Query.GetValueOrDefault("updatedAtSince", "0001-01-02T00:00:00"),
            "s",
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var since
        );
        if (limit > 100 || offset + limit > 10_000 || ids.Count > 100 || !isDated || !ids.TrueForAll(IsUuid))
        {
            return Error(400, "A parameter is not valid");
        }

        var found = (call.Query.TryGetValue("title", out var title) ? Search(title).Select(hit => hit.Work) : Works)
            .Where(work => (ids.Count == 0 || ids.Contains(work.MangaDexId)) && work.Modified >= since)
            .Where(work => !work.IsAdult || call.Repeated["contentRating[]"].Contains("pornographic"))
            .ToList();
        return Reply.Json(
            new JsonObject
            {
                ["result"] = "ok",
                ["response"] = "collection",
                ["data"] = ArrayOf(found.Skip(offset).Take(limit), work => MangaDexBodies.Describe(work, call)),
                ["limit"] = limit,
                ["offset"] = offset,
                ["total"] = found.Count,
            }
        );

        static bool IsUuid(string id) => Guid.TryParseExact(id, "D", out _);
    }
}
