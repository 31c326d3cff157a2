using System.Globalization;

namespace MetaSync.Testing.ComicVine;

/// <summary>Comic Vine, with real filters, paging, errors, a quota for each resource, and pictures.</summary>
public sealed class ComicVineStandIn(TimeProvider clock) : StandIn(clock)
{
    public const string Key = "c0ffee00c0ffee11c0ffee22c0ffee33c0ffee44";

    private const string Api = "/api/";

    private readonly TimeProvider _clock = clock;
    private readonly List<(string Resource, DateTimeOffset Time)> _answered = [];

    public override string Name => "ComicVine";

    public override string BaseUrl => $"{Origin}{Api}";

    public override IEnumerable<(string Name, string Value)> Credentials => [("COMICVINE_API_KEY", Key)];

    public ComicVineData Data { get; } = new(clock);

    public int RequestsPerHour { get; set; } = 200;

    public TimeSpan Hour { get; set; } = TimeSpan.FromHours(1);

    /// <summary>A faster client is refused although its hour is not spent.</summary>
    public TimeSpan LeastInterval { get; set; } = TimeSpan.FromSeconds(1);

    public int SearchPageSize { get; set; } = 100;

    public bool IsKeyRevoked { get; set; }

    /// <summary>Whether every error comes with the HTTP status 200.</summary>
    public bool HidesErrors { get; set; }

    public bool RefusesPictures { get; set; }

    /// <summary>The requests to the API, without those for pictures.</summary>
    public List<Call> Requests => [.. Log.Select(exchange => exchange.Call).Where(IsToApi)];

    public int Pictures => Log.Count(exchange => !IsToApi(exchange.Call));

    /// <summary>The requests to one resource, such as <c>issues</c>.</summary>
    public int RequestsTo(string resource) => Requests.Count(call => ResourceOf(call) == resource);

    protected override Reply Answer(Call call)
    {
        if (call.Header("User-Agent") is null)
        {
            return Reply.Page(403, "Just a moment...");
        }

        var reply = IsToApi(call) ? Refusal(call) ?? new ComicVineRoutes(this, Origin, call).Answer() : Picture(call);
        return HidesErrors && IsToApi(call) ? reply with { Status = 200 } : reply;
    }

    private static bool IsToApi(Call call) => call.Path.StartsWith(Api, StringComparison.Ordinal);

    private static string ResourceOf(Call call) => call.Path.Split('/')[2];

    private Reply? Refusal(Call call)
    {
        var (now, resource) = (_clock.GetUtcNow(), ResourceOf(call));
        if (call.Query.GetValueOrDefault("format") is not "json")
        {
            return new(200, "<?xml version=\"1.0\"?><response/>", "application/xml");
        }

        if (IsKeyRevoked || call.Query.GetValueOrDefault("api_key") is not Key)
        {
            return ComicVineBodies.Error(100, "Invalid API Key", 401);
        }

        _answered.RemoveAll(request => request.Time <= now - Hour);
        if (
            _answered.Count(request => request.Resource == resource) >= RequestsPerHour
            || _answered.Exists(request => request.Time > now - LeastInterval)
        )
        {
            return ComicVineBodies.Error(107, "Rate limit exceeded.  Slow down cowboy.", 420);
        }

        _answered.Add((resource, now));
        return null;
    }

    private Reply Picture(Call call)
    {
        var id = int.Parse(Path.GetFileName(call.Path).Split('-')[0], CultureInfo.InvariantCulture);
        return RefusesPictures
            ? Reply.Page(403, "Forbidden")
            : new(200, ContentType: "image/png")
            {
                Bytes = Comics.Picture(Data.Issues.FirstOrDefault(issue => issue.Id == id)?.Cover ?? "placeholder"),
            };
    }
}
