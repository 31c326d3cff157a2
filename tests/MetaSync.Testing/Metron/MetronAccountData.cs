namespace MetaSync.Testing.Metron;

public sealed class FakeItem(int id, FakeIssue issue, string format)
{
    public int Id => id;

    public FakeIssue Issue => issue;

    public string Format => format;

    public List<DateTimeOffset> Reads { get; } = [];

    public bool IsRead { get; set; }

    public int? Rating { get; set; }
}

public sealed record FakeWish(int Id, FakeIssue Issue)
{
    public bool IsAcquired { get; set; }
}

/// <summary>The user's data in a stand-in for Metron.</summary>
public sealed class MetronAccountData(TimeProvider clock)
{
    private int _lastItem;

    public Dictionary<FakeIssue, FakeItem> Collection { get; } = [];

    public List<FakeSeries> PullList { get; } = [];

    public List<FakeWish> Wishes { get; } = [];

    /// <summary>Every read, in the order of its arrival.</summary>
    public List<(FakeIssue Issue, DateTimeOffset At)> Reads { get; } = [];

    public FakeItem Collect(FakeIssue issue, string format = "Print") =>
        Collection[issue] = Collection.GetValueOrDefault(issue) ?? new(++_lastItem, issue, format);

    /// <summary>As on the site, the same instant twice is two reads.</summary>
    public FakeItem Scrobble(FakeIssue issue, DateTimeOffset? at, int? rating = null)
    {
        var item = Collect(issue, "Digital");
        (item.IsRead, item.Rating) = (true, rating ?? item.Rating);
        item.Reads.Add(at ?? clock.GetUtcNow());
        Reads.Add((issue, item.Reads[^1]));
        return item;
    }

    public FakeWish Wish(FakeIssue issue)
    {
        Wishes.AddRange(
            Wishes.Exists(wish => wish.Issue == issue)
                ? []
                : [new(Wishes.Select(wish => wish.Id).DefaultIfEmpty().Max() + 1, issue)]
        );
        return Wishes.Single(wish => wish.Issue == issue);
    }
}
