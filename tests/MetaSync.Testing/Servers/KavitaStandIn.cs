using System.Globalization;
using System.Text.Json.Nodes;
using MetaSync.Core.Text;

namespace MetaSync.Testing.Servers;

/// <summary>
/// Kavita, with a series for each folder. It takes a file whose bytes have changed for a new chapter, as the real one
/// does where the tags now give another series, volume or number.
/// </summary>
public sealed class KavitaStandIn(TimeProvider clock, string folder) : ServerStandIn(clock, folder)
{
    private const int Library = 1;

    private readonly List<string> _series = [];

    public override string Name => "Kavita";

    protected override FakeBook Recognise(FakeBook found, FakeBook? atItsPath, List<FakeBook> vanished)
    {
        var book = vanished.Prepend(atItsPath).FirstOrDefault(old => old?.Hash == found.Hash) ?? found;
        book.Path = found.Path;
        return book;
    }

    protected override Reply Route(Call call) =>
        (call.Method, call.Path) switch
        {
            ("GET", "/api/Library/libraries") => Reply.Json(
                new JsonArray(
                    new JsonObject
                    {
                        ["id"] = Library,
                        ["name"] = "Comics",
                        ["folders"] = new JsonArray(Root),
                    }
                )
            ),
            ("POST", "/api/Series/all-v2") => Page(
                call.Query["PageNumber"].AsInteger() ?? 1,
                call.Query["PageSize"].AsInteger() ?? 0
            ),
            ("GET", "/api/Series/volumes") => Volumes(call.Query["seriesId"].AsInteger()),
            ("POST", "/api/Reader/mark-multiple-read") => Mark(
                Find(call.Json!["chapterIds"]![0]),
                book => book.Pages,
                200
            ),
            ("POST", "/api/Reader/mark-multiple-unread") => Mark(Find(call.Json!["chapterIds"]![0]), _ => 0, 200),
            ("POST", "/api/Reader/progress") => Mark(
                Find(call.Json!["chapterId"]),
                _ => (int)call.Json!["pageNum"]!,
                200
            ),
            ("POST", "/api/Library/scan") => StartScan(200),
            _ => Reply.Page(200, "Kavita"),
        };

    /// <summary>With no zone, and in the year 1 for none.</summary>
    private static string Time(DateTimeOffset? time) =>
        (time?.UtcDateTime ?? default).ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);

    private FakeBook? Find(JsonNode? id) => Books.Find(book => book.Id == (int?)id);

    private int SeriesOf(FakeBook book)
    {
        var name = Path.GetDirectoryName(book.Path)!;
        _series.AddRange(_series.Contains(name) ? [] : [name]);
        return _series.IndexOf(name) + 1;
    }

    private Reply Page(int number, int size)
    {
        var all = Books.GroupBy(SeriesOf).ToList();
        var rows = all.Skip((number - 1) * size)
            .Take(size)
            .Select(series => new JsonObject
            {
                ["id"] = series.Key,
                ["name"] = _series[series.Key - 1],
                ["libraryId"] = Library,
                ["pages"] = series.Sum(book => book.Pages),
                ["pagesRead"] = series.Sum(book => book.Page),
                ["latestReadDate"] = Time(series.Max(book => book.At)),
                ["lastChapterAdded"] = Time(LeapingClock.Epoch.AddSeconds(series.Max(book => book.Id))),
            });
        var paging = new JsonObject
        {
            ["currentPage"] = number,
            ["itemsPerPage"] = size,
            ["totalItems"] = all.Count,
            ["totalPages"] = (all.Count + size - 1) / size,
        };
        return Reply.Json(new JsonArray([.. rows])) with { Headers = new() { ["Pagination"] = paging.ToJsonString() } };
    }

    private Reply Volumes(int? series) =>
        Reply.Json(
            new JsonArray(
                new JsonObject
                {
                    ["id"] = 100 + series,
                    ["chapters"] = new JsonArray([.. Books.Where(book => SeriesOf(book) == series).Select(Describe)]),
                }
            )
        );

    private JsonObject Describe(FakeBook book) =>
        new()
        {
            ["id"] = book.Id,
            ["pages"] = book.Pages,
            ["pagesRead"] = book.Page,
            ["totalReads"] = book.Finishes,
            ["lastReadingProgressUtc"] = Time(book.At),
            ["files"] = new JsonArray(
                new JsonObject
                {
                    ["filePath"] = $"{Root}/{book.Path}",
                    ["bytes"] = book.Size,
                    ["pages"] = book.Pages,
                    ["koreaderHash"] = null,
                }
            ),
        };
}
