using System.Text.Json.Nodes;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Testing.OpenLibrary;

/// <summary>Open Library, with its batches, merged records, search and limit of three requests a second.</summary>
public sealed class OpenLibraryStandIn(TimeProvider clock) : StandIn(clock)
{
    private const double Burst = 25;
    private const double PerSecond = 3;

    private readonly TimeProvider _clock = clock;
    private (double Level, DateTimeOffset At) _bucket;

    public override string Name => "OpenLibrary";

    public override string BaseUrl => $"{Origin}/";

    public OpenLibraryData Data { get; } = new();

    /// <summary>Makes each batch fail as the real ones do: with status 200 and an empty object.</summary>
    public bool BatchesFail { get; set; }

    private IEnumerable<FakeEdition> Editions => Data.Records.OfType<FakeEdition>();

    protected override Reply Answer(Call call) =>
        !Admits()
            ? Reply.Json(new JsonObject { ["status"] = 429, ["message"] = "Too Many Requests" }, 429)
            : call.Path.Replace(".json", "").Split('/') switch
            {
                ["", "api", "books"] => Batch(call),
                ["", "search"] => Search(call),
                ["", "isbn", var isbn] => ByIsbn(isbn),
                ["", "works", var id, "editions"] when Find(id) is FakeWork { IsLive: true } work => List(work, call),
                ["", _, var id] when Find(id) is { } record => Reply.Json(OpenLibraryBodies.Record(record)),
                _ => Reply.Json(new JsonObject { ["error"] = "notfound" }, 404),
            };

    private static int Number(Call call, string name, int usual) =>
        call.Query.GetValueOrDefault(name).AsInteger() ?? usual;

    private static JsonArray Page(IEnumerable<JsonObject> rows, Call call, int usual) =>
        [.. rows.Skip(Number(call, "offset", 0)).Take(Math.Min(1000, Number(call, "limit", usual)))];

    private static Reply List(FakeWork work, Call call)
    {
        var rows = work.Editions.FindAll(edition => edition.IsLive).ConvertAll(each => OpenLibraryBodies.Record(each));
        return Reply.Json(new JsonObject { ["size"] = rows.Count, ["entries"] = Page(rows, call, 50) });
    }

    private static bool Has(Call call, string parameter, params IEnumerable<string?> texts) =>
        !Folding
            .Words(call.Query.GetValueOrDefault(parameter, ""))
            .Except(Folding.Words(string.Join(' ', texts)))
            .Any();

    private bool Admits()
    {
        var now = _clock.GetUtcNow();
        var level = Math.Max(0, _bucket.Level - ((now - _bucket.At).TotalSeconds * PerSecond));
        _bucket = (level > Burst ? level : level + 1, now);
        return level <= Burst;
    }

    private FakeRecord? Find(string id) => Data.Records.Find(record => record.Id == id);

    private Reply Batch(Call call)
    {
        var found = new JsonObject();
        foreach (var key in BatchesFail ? [] : call.Query["bibkeys"].Split(','))
        {
            if (
                Editions.FirstOrDefault(each =>
                    key == $"OLID:{each.Id}" || (each.IsLive && key == $"ISBN:{each.Isbn}")
                ) is
                { } edition
            )
            {
                found[key] = call.Query["jscmd"] is "details"
                    ? new JsonObject { ["details"] = OpenLibraryBodies.Record(edition, namesAuthors: true) }
                    : OpenLibraryBodies.Summary(edition);
            }
        }

        return Reply.Json(found);
    }

    private Reply ByIsbn(string isbn) =>
        Editions.FirstOrDefault(each =>
            each.IsLive && ExternalId.From($"isbn:{each.Isbn}") == ExternalId.From($"isbn:{isbn}")
        )
            is { } edition
            ? new(302) { Headers = { ["Location"] = $"{edition.Key}.json" } }
            : Reply.Page(404, "Page not found");

    private Reply Search(Call call)
    {
        if (call.Query.GetValueOrDefault("q") is { Length: < 3 } or "the")
        {
            return Reply.Error(422, "The query is too short.");
        }

        var wanted = call.Query.GetValueOrDefault("fields", "key,title,author_name").Split(',');
        var hits = (
            from work in Data.Records.OfType<FakeWork>()
            let authors = string.Join(' ', work.Authors.Select(author => author.Name))
            let best = work.Editions.Find(edition => Fits(edition.Title, work.Subtitle, authors))
            where work.IsLive && (best is not null || Fits(work.Title, work.Subtitle, authors))
            orderby work.Editions.Count descending
            select OpenLibraryBodies.Hit(work, best, wanted)
        ).ToList();
        return Reply.Json(new JsonObject { ["numFound"] = hits.Count, ["docs"] = Page(hits, call, 100) });

        bool Fits(string title, string? subtitle, string authors) =>
            Has(call, "q", title, subtitle, authors)
            && Has(call, "title", title, subtitle)
            && Has(call, "author", authors);
    }
}
