using System.Text.Json.Nodes;
using MetaSync.Core.Text;

namespace MetaSync.Testing.Metron;

/// <summary>The page of a list that a request asks for.</summary>
internal sealed class MetronPages(Call call, int size = 100)
{
    public Reply Of<T>(IEnumerable<T> found, Func<T, JsonObject> toRow)
    {
        var rows = found.ToList();
        var pages = Math.Max(1, (rows.Count + size - 1) / size);
        if (call.Query.GetValueOrDefault("page", "1").AsInteger() is not { } page || page < 1 || page > pages)
        {
            return Reply.Error(404, "Invalid page.");
        }

        return Reply.Json(
            new JsonObject
            {
                ["count"] = rows.Count,
                ["next"] = page < pages ? Link(page + 1) : null,
                ["previous"] = page > 1 ? Link(page - 1) : null,
                ["results"] = new JsonArray([.. rows.Skip((page - 1) * size).Take(size).Select(toRow)]),
            }
        );
    }

    /// <summary>Links name a host that does not exist, so a client that followed one would fail its test.</summary>
    private string Link(int page)
    {
        var others = call
            .Query.Where(parameter => parameter.Key != "page")
            .Select(each => $"&{each.Key}={Uri.EscapeDataString(each.Value)}");
        return $"https://metron.example{call.Path}?page={page}{string.Concat(others)}";
    }
}
