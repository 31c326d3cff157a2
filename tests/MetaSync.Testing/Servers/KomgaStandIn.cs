using System.Globalization;
using System.Text.Json.Nodes;
using MetaSync.Core.Text;

namespace MetaSync.Testing.Servers;

/// <summary>Komga, which follows a file by its path, or else by its size and hash.</summary>
public sealed class KomgaStandIn(TimeProvider clock, string folder) : ServerStandIn(clock, folder)
{
    private const string Library = "0LIBRARY";

    public override string Name => "Komga";

    protected override FakeBook Recognise(FakeBook found, FakeBook? atItsPath, List<FakeBook> vanished)
    {
        if (atItsPath is not null)
        {
            (atItsPath.Size, atItsPath.Hash) = (found.Size, found.Hash);
            return atItsPath;
        }

        if (vanished.Find(old => (old.Size, old.Hash) == (found.Size, found.Hash)) is { } moved)
        {
            found.Turn(moved.Page, moved.At);
        }

        return found;
    }

    protected override Reply Route(Call call) =>
        (call.Method, call.Route) switch
        {
            ("GET", ["api", "v2", "users", "me"]) => Reply.Json(
                new JsonObject { ["id"] = "0READER", ["roles"] = new JsonArray("USER") }
            ),
            ("GET", ["api", "v1", "libraries"]) => Reply.Json(
                new JsonArray(
                    new JsonObject
                    {
                        ["id"] = Library,
                        ["name"] = "Comics",
                        ["root"] = IsAdministrator ? Root : "",
                        ["hashFiles"] = true,
                    }
                )
            ),
            ("POST", ["api", "v1", "books", "list"]) => Page(
                call.Query["page"].AsInteger() ?? 0,
                call.Query["size"].AsInteger() ?? 20
            ),
            ("PATCH", ["api", "v1", "books", var id, "read-progress"]) => Mark(
                Find(id),
                book => (int?)call.Json!["page"] ?? ((bool)call.Json!["completed"]! ? book.Pages : 0),
                204
            ),
            ("DELETE", ["api", "v1", "books", var id, "read-progress"]) => Mark(Find(id), _ => 0, 204),
            ("POST", ["api", "v1", "libraries", Library, "scan"]) => StartScan(202),
            _ => Reply.Error(404, "Not Found"),
        };

    private static string IdOf(FakeBook book) => $"0B{book.Id:X8}";

    private FakeBook? Find(string id) => Books.Find(book => IdOf(book) == id);

    private Reply Page(int number, int size) =>
        Reply.Json(
            new JsonObject
            {
                ["content"] = new JsonArray([.. Books.Skip(number * size).Take(size).Select(Describe)]),
                ["number"] = number,
                ["size"] = size,
                ["totalPages"] = (Books.Count + size - 1) / size,
                ["totalElements"] = Books.Count,
                ["last"] = (number + 1) * size >= Books.Count,
            }
        );

    private JsonObject Describe(FakeBook book)
    {
        var at = book.At?.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
        return new()
        {
            ["id"] = IdOf(book),
            ["libraryId"] = Library,
            ["url"] = IsAdministrator ? $"{Root}/{book.Path}" : Path.GetFileName(book.Path),
            ["sizeBytes"] = book.Size,
            ["fileHash"] = book.Hash,
            ["deleted"] = false,
            ["media"] = new JsonObject { ["status"] = "READY", ["pagesCount"] = book.Pages },
            ["readProgress"] =
                book.Page == 0
                    ? null
                    : new JsonObject
                    {
                        ["page"] = book.Page,
                        ["completed"] = book.IsRead,
                        ["readDate"] = at,
                        ["lastModified"] = at,
                        ["deviceName"] = "",
                    },
        };
    }
}
