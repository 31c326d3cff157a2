using System.Text.Json.Nodes;
using MetaSync.Core.Text;

namespace MetaSync.Testing.Manga;

/// <summary>A database of manga: its series, a search of their titles, and a count of recent requests.</summary>
public abstract class MangaStandIn(TimeProvider clock) : StandIn(clock)
{
    private readonly List<DateTimeOffset> _arrivals = [];

    public List<FakeWork> Works { get; } = [];

    protected DateTimeOffset Now => Clock.GetUtcNow();

    private TimeProvider Clock { get; } = clock;

    protected static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode?> toJson) => [.. items.Select(toJson)];

    /// <summary>Counts this request, and gives how many have come within a stretch of time.</summary>
    protected int Arrive(TimeSpan window)
    {
        _arrivals.RemoveAll(time => time <= Now - window);
        _arrivals.Add(Now);
        return _arrivals.Count;
    }

    /// <summary>
    /// The series that have every word in one title, the shortest title first. It forgives case, accents and
    /// punctuation, and no other spelling: how much more the real searches forgive is not known.
    /// </summary>
    protected List<(FakeWork Work, string Title)> Search(string text)
    {
        var words = Folding.Words(text);
        return
        [
            .. Works
                .SelectMany(work => work.Titles, (work, title) => (Work: work, Title: title))
                .Where(hit => words.All(string.Concat(Folding.Words(hit.Title)).Contains))
                .OrderBy(hit => hit.Title.Length)
                .DistinctBy(hit => hit.Work.Number),
        ];
    }
}
