using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json.Nodes;
using MetaSync.Core.Text;

namespace MetaSync.Testing.ComicVine;

/// <summary>Answers one request that has a good key and is within the quota.</summary>
internal sealed class ComicVineRoutes(ComicVineStandIn service, string origin, Call call)
{
    private const int PageSize = 100;
    private const int UsualSearchPageSize = 10;

    private static readonly ConcurrentDictionary<string, string[]> WordsByName = new();

    private readonly ComicVineData _data = service.Data;
    private readonly ComicVineBodies _bodies = new(service.Data, origin);
    private readonly ComicVineFilter _filter = new(call.Query.GetValueOrDefault("filter"));

    public Reply Answer() =>
        call.Path.Split('/')[2..] switch
        {
            ["issues", ""] => List(_data.Issues.Where(_filter.Allows).OrderBy(issue => issue.Id), _bodies.Row),
            ["volumes", ""] => List(_data.Volumes.Where(_filter.Allows).OrderBy(volume => volume.Id), _bodies.Row),
            ["search", ""] => Search(),
            [var resource, var key, ""] when IdIn(resource, key) is { } id => Detail(Find(resource, id)),
            _ => ComicVineBodies.Error(102, "Error in URL Format"),
        };

    private static int? IdIn(string resource, string key) =>
        key.Split('-') is [var type, var id] && ComicVineBodies.Types.GetValueOrDefault(resource) == type
            ? id.AsInteger()
            : null;

    private static string[] Words(string name) =>
        WordsByName.GetOrAdd(name, each => Folding.Words(each.Replace("'", "")));

    private JsonObject? Find(string resource, int id) =>
        resource switch
        {
            "issue" => _data.Issues.Where(issue => issue.Id == id).Select(_bodies.Detail).FirstOrDefault(),
            "volume" => _data.Volumes.Where(volume => volume.Id == id).Select(_bodies.Detail).FirstOrDefault(),
            _ => _data.NameOf(resource, id) is { } name ? _bodies.Detail(resource, name) : null,
        };

    /// <summary>
    /// Any word finds a volume. Those with most of the words, and then with fewest others, come first.
    /// </summary>
    private Reply Search()
    {
        var words = Words(call.Query.GetValueOrDefault("query", ""));
        var found = _data
            .Volumes.Select(volume =>
                (Volume: volume, Shared: Words($"{volume.Name} {volume.Aliases}").Intersect(words).Count())
            )
            .Where(hit => hit.Shared > 0)
            .OrderByDescending(hit => hit.Shared)
            .ThenBy(hit => Words(hit.Volume.Name).Length)
            .Select(hit => hit.Volume);
        var size = Math.Min(Number("limit") ?? UsualSearchPageSize, service.SearchPageSize);
        return Page([.. found], ((Number("page") ?? 1) - 1) * size, size, _bodies.SearchRow);
    }

    private Reply List<T>(IEnumerable<T> rows, Func<T, JsonObject> body) =>
        _filter.IsTooLong
            ? ComicVineBodies.Error(104, "Filter Error")
            : Page([.. rows], Number("offset") ?? 0, Math.Min(Number("limit") ?? PageSize, PageSize), body);

    private Reply Page<T>(List<T> rows, int offset, int limit, Func<T, JsonObject> body)
    {
        var page = new JsonArray([.. rows.Skip(offset).Take(limit).Select(body).Select(Listed)]);
        return ComicVineBodies.Envelope(page, limit, offset, page.Count, rows.Count);
    }

    private Reply Detail(JsonObject? record) =>
        record is null
            ? ComicVineBodies.Error(101, "Object Not Found")
            : ComicVineBodies.Envelope(Listed(record), 1, 0, 1, 1);

    /// <summary>Fields that were not asked for are absent, not null.</summary>
    private JsonObject Listed(JsonObject record)
    {
        var asked = call.Query.GetValueOrDefault("field_list")?.Split(',');
        foreach (var name in record.Select(field => field.Key).Where(name => asked?.Contains(name) is false).ToList())
        {
            if (name is not "resource_type")
            {
                record.Remove(name);
            }
        }

        return record;
    }

    private int? Number(string name) =>
        call.Query.TryGetValue(name, out var text) ? int.Parse(text, CultureInfo.InvariantCulture) : null;
}
