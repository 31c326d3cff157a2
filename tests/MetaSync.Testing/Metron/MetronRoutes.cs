using System.Globalization;
using System.Text.Json.Nodes;
using MetaSync.Core.Text;

namespace MetaSync.Testing.Metron;

/// <summary>Answers one request that has passed the gate.</summary>
internal sealed class MetronRoutes(MetronData data, Era era, Call call)
{
    private readonly MetronBodies _bodies = new(era);
    private readonly MetronFilters _filters = new(call.Query, era);

    private IEnumerable<string> Publishers =>
        data.Series.Select(series => series.Publisher).Distinct().Order(StringComparer.Ordinal);

    public Reply Answer()
    {
        try
        {
            return call.Route switch
            {
                ["api", "issue"] => List(_filters.Issues(data.Series), _bodies.Row),
                ["api", "series"] => List(_filters.Series(data.Series), _bodies.Row),
                ["api", var kind] when data.Subjects.FindAll(subject => subject.Kind == kind) is [_, ..] subjects =>
                    List(_filters.Subjects(subjects), subject => MetronBodies.Named(subject.Id, subject.Name)),
                ["api", "reading_list", .. var rest] => ReadingLists(rest),
                ["api", "publisher"] => Names(Publishers, MetronBodies.IdOf),
                ["api", "series_type"] => Names(MetronBodies.SeriesTypes.Keys, name => MetronBodies.SeriesTypes[name]),
                ["api", "role"] => Names(["Writer", "Artist", "Cover", "Editor"], MetronBodies.IdOf),
                ["api", "arc" or "character" or "creator" or "team" or "imprint" or "universe"] => Names(
                    [],
                    MetronBodies.IdOf
                ),
                ["api", _, var id, ..] when id.AsInteger() is null && era is not Era.Later => Reply.Page(
                    500,
                    "Server Error (500)"
                ),
                ["api", var kind, var id, .. var rest] => Record(kind, id.AsInteger(), rest),
                _ => Reply.Page(404, "Not Found"),
            };
        }
        catch (BadFilterException bad)
        {
            return Reply.Json(new JsonObject { [bad.Filter] = new JsonArray(bad.Message) }, 400);
        }
    }

    /// <summary>Filters on a record's address test that record, and so can hide it.</summary>
    private Reply Record(string kind, int? id, string[] rest) =>
        (kind, rest) switch
        {
            ("issue", [])
                when _filters
                    .Issues(data.Series.Where(series => series.Issues.Exists(each => each.Id == id)))
                    .FirstOrDefault(each => each.Id == id)
                    is { } issue => Conditional(issue.Modified, () => Reply.Json(_bodies.Detail(issue))),
            ("series", [] or ["issue_list"])
                when _filters.Series(data.Series.Where(each => each.Id == id)).FirstOrDefault() is { } series =>
                Conditional(series.Modified, () =>
                    rest is []
                        ? Reply.Json(_bodies.Detail(series))
                        : List(series.Issues.OrderBy(each => each.CoverDate), _bodies.Row)
                ),
            ("arc", ["issue_list"]) when data.Subjects.Find(each => (each.Kind, each.Id) == (kind, id)) is { } arc =>
                List(
                    data.Issues.Where(issue => issue.Arcs.Contains(arc.Name))
                        .OrderBy(issue => issue.CoverDate)
                        .ThenBy(issue => issue.Number, StringComparer.Ordinal),
                    _bodies.Row
                ),
            (_, []) when data.Subjects.Find(each => (each.Kind, each.Id) == (kind, id)) is { } subject => Reply.Json(
                _bodies.Detail(subject)
            ),
            ("publisher", [] or ["series_list"])
                when Publishers.FirstOrDefault(each => MetronBodies.IdOf(each) == id) is { } name => rest is []
                ? Conditional(MetronData.LongAgo, () => Reply.Json(_bodies.PublisherDetail(name)))
                : List(_filters.Series(data.Series).Where(each => each.Publisher == name), _bodies.Row),
            _ => Reply.Error(
                404,
                $"No {CultureInfo.InvariantCulture.TextInfo.ToTitleCase(kind)} matches the given query."
            ),
        };

    private Reply ReadingLists(string[] rest) =>
        (rest, data.ReadingLists.Find(list => list.Id == rest.FirstOrDefault().AsInteger())) switch
        {
            ([], _) => new MetronPages(call, size: 50).Of(
                data.ReadingLists.Where(list => _filters.Phrase()(list.Name)),
                MetronAccountBodies.Row
            ),
            ([_], { } list) => Reply.Json(MetronAccountBodies.Detail(list)),
            ([_, "items"], { } list) => new MetronPages(call, size: 50).Of(list.Issues.Index(), each =>
                new MetronAccountBodies(era).Item(each.Index + 1, each.Item)
            ),
            _ => Reply.Error(404, "No ReadingList matches the given query."),
        };

    private Reply Conditional(DateTimeOffset modified, Func<Reply> whole)
    {
        var isUnchanged =
            DateTimeOffset.TryParse(call.Header("If-Modified-Since"), CultureInfo.InvariantCulture, out var since)
            && modified.ToUnixTimeSeconds() <= since.ToUnixTimeSeconds();
        var reply = isUnchanged ? new(304) : whole();
        reply.Headers["Last-Modified"] = modified.ToString("R");
        return reply;
    }

    private Reply Names(IEnumerable<string> names, Func<string, int> idOf) =>
        List(names.Where(_filters.Phrase()), name => MetronBodies.Named(idOf(name), name));

    private Reply List<T>(IEnumerable<T> found, Func<T, JsonObject> toRow) => new MetronPages(call).Of(found, toRow);
}
