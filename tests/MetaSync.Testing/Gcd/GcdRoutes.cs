using System.Globalization;
using System.Text.Json.Nodes;

namespace MetaSync.Testing.Gcd;

/// <summary>Answers one request that has passed the quota.</summary>
internal sealed class GcdRoutes(GcdData data, Call call)
{
    private const int PageSize = 50;

    private IEnumerable<GcdSeries> Series =>
        data
            .Series.Where(series => !series.IsDeleted)
            .OrderBy(series => series.Name, StringComparer.OrdinalIgnoreCase)
            .ThenBy(series => series.YearBegan);

    private IEnumerable<GcdPublisher> Publishers => Series.Select(series => series.Publisher).Distinct();

    public Reply Answer() =>
        Uri.UnescapeDataString(call.Path).Split('/') switch
        {
            ["", "api", .. var route, ""] => Route(route),
            _ => Reply.Page(404, "Not Found"),
        };

    private Reply Route(string[] route) =>
        route switch
        {
            ["series"] => Page(Series, GcdBodies.Series),
            ["series", "name", var name] => Page(Named(name), GcdBodies.Series),
            ["series", "name", var name, "year", var year] => Page(
                Named(name).Where(series => $"{series.YearBegan}" == year),
                GcdBodies.Series
            ),
            ["series", "name", var name, "issue", var number] => Page(Numbered(name, number, ""), GcdBodies.Brief),
            ["series", "name", var name, "issue", var number, "year", var year] => Page(
                Numbered(name, number, year),
                GcdBodies.Brief
            ),
            ["series", var id] => One(Series.FirstOrDefault(series => $"{series.Id}" == id), GcdBodies.Series),
            ["series", var id, "overview"] => Series.FirstOrDefault(series => $"{series.Id}" == id) is { } found
                ? Page(GcdBodies.Active(found).Where(issue => issue.Base is null), GcdBodies.Overview)
                : NotFound(),
            ["issue", var id] => One(
                Series.SelectMany(GcdBodies.Active).FirstOrDefault(issue => $"{issue.Id}" == id),
                GcdBodies.Issue
            ),
            ["publisher"] => Page(Publishers, GcdBodies.Publisher),
            ["publisher", var id] => One(Publishers.FirstOrDefault(each => $"{each.Id}" == id), GcdBodies.Publisher),
            _ => Reply.Page(404, "Not Found"),
        };

    private IEnumerable<GcdSeries> Named(string text) =>
        Series.Where(series => series.Name.Contains(text, StringComparison.OrdinalIgnoreCase));

    private IEnumerable<GcdIssue> Numbered(string name, string number, string year) =>
        Named(name)
            .SelectMany(GcdBodies.Active)
            .Where(issue => issue.Number == number && issue.KeyDate.StartsWith(year, StringComparison.Ordinal));

    private static Reply One<T>(T? record, Func<T, JsonObject> body) =>
        record is null ? NotFound() : Reply.Json(body(record));

    private static Reply NotFound() => Reply.Error(404, "No record matches the given query.");

    private Reply Page<T>(IEnumerable<T> rows, Func<T, JsonObject> body)
    {
        var (all, page) = (
            rows.ToList(),
            int.Parse(call.Query.GetValueOrDefault("page", "1"), CultureInfo.InvariantCulture)
        );
        var answer = new JsonObject
        {
            ["count"] = all.Count,
            ["next"] = page * PageSize < all.Count ? $"https://gcd.example{call.Path}?page={page + 1}" : null,
            ["previous"] = page > 1 ? $"https://gcd.example{call.Path}?page={page - 1}" : null,
            ["results"] = new JsonArray([.. all.Skip((page - 1) * PageSize).Take(PageSize).Select(body)]),
        };
        return page > 1 && (page - 1) * PageSize >= all.Count ? Reply.Error(404, "Invalid page.") : Reply.Json(answer);
    }
}
