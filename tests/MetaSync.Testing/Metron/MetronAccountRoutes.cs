using System.Globalization;
using System.Text.Json.Nodes;
using MetaSync.Core.Text;

namespace MetaSync.Testing.Metron;

/// <summary>Answers one request about the user's collection, pull list or wish list.</summary>
internal sealed class MetronAccountRoutes(MetronData data, MetronAccountData account, Era era, Call call)
{
    private readonly MetronAccountBodies _bodies = new(era);

    private int? IssueId => (int?)call.Json?["issue_id"];

    private int? Rating => (int?)call.Json?["rating"];

    public static bool Serves(Call call) => call.Route is ["api", "collection" or "pull_list" or "wish_list", ..];

    public Reply Answer() =>
        (call.Method, call.Route[1..]) switch
        {
            _ when Rating is < 1 or > 5 => Invalid("rating", "Ensure this value is less than or equal to 5."),
            ("GET", ["collection"]) => new MetronPages(call).Of(Items(), _bodies.Row),
            ("POST", ["collection", "scrobble"]) => OfIssue(Scrobble),
            ("POST", ["collection", "add"]) => OfIssue(Collect),
            ("PATCH", ["collection", var id]) => Rate(id.AsInteger()),
            ("GET", ["pull_list", "series"]) => new MetronPages(call).Of(account.PullList.Index(), each =>
                MetronAccountBodies.Pulled(each.Index + 1, each.Item)
            ),
            ("POST", ["pull_list", "series", "add"]) => Pull((int?)call.Json?["series_id"]),
            ("DELETE", ["pull_list", "series", var id, "remove"]) => account.PullList.RemoveAll(series =>
                series.Id == id.AsInteger()
            ) > 0
                ? new(204)
                : Reply.Error(404, "Series not found in pull list."),
            ("GET", ["wish_list", "items"]) => new MetronPages(call).Of(account.Wishes, _bodies.Row),
            ("POST", ["wish_list", "items", "add"]) => OfIssue(Wish),
            ("POST", ["wish_list", "items", var id, "acquire"])
                when account.Wishes.Find(wish => wish.Id == id.AsInteger()) is { } wish => Acquire(wish),
            ("DELETE", ["wish_list", "items", var id, "remove"])
                when account.Wishes.RemoveAll(wish => wish.Id == id.AsInteger()) > 0 => new(204),
            _ => Reply.Error(404, "Not found."),
        };

    private static Reply Invalid(string field, string message) =>
        Reply.Json(new JsonObject { [field] = new JsonArray(message) }, 400);

    private IEnumerable<FakeItem> Items() =>
        account
            .Collection.Values.Where(item =>
                (call.Query.GetValueOrDefault("issue__series").AsInteger() ?? item.Issue.Series.Id)
                == item.Issue.Series.Id
            )
            .Where(item =>
                call.Query.GetValueOrDefault("is_read") is not { } wanted || item.IsRead == (wanted is "true")
            )
            .OrderBy(item => (item.Issue.Series.Name, item.Issue.CoverDate));

    private Reply OfIssue(Func<FakeIssue, Reply> answer) =>
        IssueId is var id && data.Issues.FirstOrDefault(issue => issue.Id == id) is { } found
            ? answer(found)
            : Invalid("issue_id", $"Issue with id {id} does not exist.");

    /// <summary>A time with no offset is New York's.</summary>
    private Reply Scrobble(FakeIssue issue)
    {
        var isNew = !account.Collection.ContainsKey(issue);
        var sent = (string?)call.Json?["date_read"];
        var at = sent is null
            ? (DateTimeOffset?)null
            : DateTimeOffset.Parse(
                sent[11..].AsSpan().ContainsAny("Z+-") ? sent : $"{sent}-04:00",
                CultureInfo.InvariantCulture
            );
        return Reply.Json(_bodies.Scrobbled(account.Scrobble(issue, at, Rating), isNew), isNew ? 201 : 200);
    }

    private Reply Collect(FakeIssue issue)
    {
        var status = account.Collection.ContainsKey(issue) ? 200 : 201;
        return (string?)call.Json?["book_format"] is (null or "PRINT" or "DIGITAL" or "BOTH") and var code
            ? Reply.Json(
                _bodies.Detail(
                    account.Collect(
                        issue,
                        CultureInfo.InvariantCulture.TextInfo.ToTitleCase((code ?? "PRINT").ToLowerInvariant())
                    )
                ),
                status
            )
            : Invalid("book_format", "That is not a valid choice.");
    }

    private Reply Rate(int? id)
    {
        if (account.Collection.Values.FirstOrDefault(each => each.Id == id) is not { } item)
        {
            return Reply.Error(404, "No CollectionItem matches the given query.");
        }

        item.Rating = call.Json!.AsObject().ContainsKey("rating") ? Rating : item.Rating;
        return Reply.Json(
            new JsonObject
            {
                ["id"] = item.Id,
                ["rating"] = item.Rating,
                ["modified"] = MetronBodies.Time(MetronData.LongAgo),
            }
        );
    }

    private Reply Pull(int? id)
    {
        if (data.Series.Find(each => each.Id == id) is not { } series)
        {
            return id is null
                ? Reply.Error(400, "series_id is required.")
                : Reply.Error(404, $"Series with id {id} not found.");
        }

        var isNew = !account.PullList.Contains(series);
        account.PullList.AddRange(isNew ? [series] : []);
        return Reply.Json(MetronAccountBodies.Pulled(account.PullList.IndexOf(series) + 1, series), isNew ? 201 : 200);
    }

    private Reply Wish(FakeIssue issue)
    {
        var status = account.Wishes.Exists(wish => wish.Issue == issue) ? 200 : 201;
        return Reply.Json(_bodies.Detail(account.Wish(issue)), status);
    }

    private Reply Acquire(FakeWish wish)
    {
        var isNew = !account.Collection.ContainsKey(wish.Issue);
        wish.IsAcquired = true;
        return Reply.Json(
            new JsonObject
            {
                ["wish_list_item_id"] = wish.Id,
                ["collection_item_id"] = account.Collect(wish.Issue).Id,
                ["created"] = isNew,
                ["status"] = "Acquired",
            }
        );
    }
}
