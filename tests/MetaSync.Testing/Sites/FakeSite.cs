namespace MetaSync.Testing.Sites;

/// <summary>A web site on loopback, with the pages that a test gives it.</summary>
public sealed class FakeSite(TimeProvider clock) : StandIn(clock)
{
    private readonly Dictionary<string, Func<Call, Reply>> _pages = [];

    public override string Name => "Site";

    public override string BaseUrl => $"{Origin}/";

    public string Host => new Uri(Origin).Authority;

    /// <summary>The paths that were asked for, but robots.txt and the browser's icon.</summary>
    public List<string> Asked =>
        [.. Log.Select(each => each.Call.Path).Where(path => path is not ("/robots.txt" or "/favicon.ico"))];

    public static Reply Html(string html, int status = 200) => new(status, html, "text/html; charset=utf-8");

    public string Url(string path) => Origin + path;

    public FakeSite Serve(string path, Func<Call, Reply> answer)
    {
        _pages[path] = answer;
        return this;
    }

    public FakeSite Page(string path, string html) => Serve(path, _ => Html(html));

    public FakeSite File(string path, byte[] content, string type) =>
        Serve(path, _ => new(200, ContentType: type) { Bytes = content });

    /// <summary>Each is painted of its path.</summary>
    public FakeSite Pictures(params string[] paths) =>
        paths.Aggregate(this, (site, path) => site.File(path, Comics.Picture(path), "image/png"));

    /// <summary>A story at <c>/story</c>, which <see cref="StoryProvider"/> reads.</summary>
    public FakeSite Story(int chapters)
    {
        var numbers = Enumerable.Range(1, chapters).ToList();
        numbers.ForEach(number => Page($"/story/{number}", $"<div id=text><p>The tide rose, part {number}.</p></div>"));
        var links = numbers.Select(number => $"<li><a href=/story/{number}>Chapter {number}</a>");
        return Page("/story", $"<h1>Tin Harbor</h1><ol>{string.Concat(links)}</ol>");
    }

    public string StoryProvider(string more = "") =>
        $$"""
            { "id": "tales", "kind": "story", "url": "{{BaseUrl}}", {{more}}
              "series": { "issues": "ol a" }, "issue": { "text": "#text" } }
            """;

    protected override Reply Answer(Call call) =>
        _pages.TryGetValue(call.Path, out var answer) ? answer(call) : Html("Not found", 404);
}
