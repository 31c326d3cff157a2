using System.Globalization;
using MetaSync.Testing.Metron;

namespace MetaSync.Testing.ComicVine;

/// <summary>What a stand-in holds. Tests change it between commands.</summary>
public sealed class ComicVineData(TimeProvider clock)
{
    /// <summary>Above every id in the corpus, and unlike any of Metron's stand-in.</summary>
    private int _lastId = 5_000_000;

    private readonly List<(string Resource, string Name)> _subjects = [];

    public List<VineVolume> Volumes { get; } = [];

    public IEnumerable<VineIssue> Issues => Volumes.SelectMany(volume => volume.Issues);

    /// <summary>A monthly series that begins in April, with a cover of its own for each issue.</summary>
    public VineVolume AddRun(string name, int began, int issues)
    {
        var volume = new VineVolume
        {
            Id = ++_lastId,
            Name = name,
            StartYear = $"{began}",
        };
        Volumes.Add(volume);
        for (var number = 1; number <= issues; number++)
        {
            AddIssue(volume, $"{number}", new DateOnly(began, 3, 1).AddMonths(number));
        }

        return volume;
    }

    public VineIssue AddIssue(VineVolume volume, string? number, DateOnly? date)
    {
        var id = ++_lastId;
        volume.Issues.Add(
            new()
            {
                Id = id,
                Volume = volume,
                Number = number,
                CoverDate = date,
                Cover = $"vine {id}",
            }
        );
        return volume.Issues[^1];
    }

    /// <summary>
    /// A series of Metron's stand-in as Comic Vine would have it: the same numbers, dates, covers and texts, under the
    /// ids that Metron states. Later changes to one do not reach the other.
    /// </summary>
    /// <param name="link">Whether Metron is to state the ids that are made up for what had none.</param>
    public VineVolume Copy(FakeSeries series, bool link = true)
    {
        var volume = new VineVolume
        {
            Id = series.ComicVineId ?? ++_lastId,
            Name = series.Name,
            StartYear = $"{series.YearBegan}",
            Publisher = series.Publisher,
            Deck = series.Volume > 1 ? $"Volume {series.Volume}." : null,
            Description = Describe(series),
            Aliases = series.AltNames.Count > 0 ? string.Join("\r\n", series.AltNames) : null,
        };
        series.ComicVineId = link ? volume.Id : series.ComicVineId;
        foreach (var issue in series.Issues)
        {
            volume.Issues.Add(Copy(issue, volume));
            issue.ComicVineId = link ? volume.Issues[^1].Id : issue.ComicVineId;
        }

        Volumes.Add(volume);
        return volume;
    }

    public void Save(VineIssue issue) => issue.Updated = clock.GetUtcNow();

    /// <summary>
    /// The id of a <c>person</c>, <c>character</c>, <c>team</c>, <c>story_arc</c> or <c>publisher</c>.
    /// </summary>
    public int IdOf(string resource, string name)
    {
        if (!_subjects.Contains((resource, name)))
        {
            _subjects.Add((resource, name));
        }

        return _subjects.IndexOf((resource, name)) + 1;
    }

    internal string? NameOf(string resource, int id) =>
        _subjects.ElementAtOrDefault(id - 1) is var subject && subject.Resource == resource ? subject.Name : null;

    private VineIssue Copy(FakeIssue issue, VineVolume volume)
    {
        var copy = new VineIssue
        {
            Id = issue.ComicVineId ?? ++_lastId,
            Volume = volume,
            Number = issue.Number,
            CoverDate = issue.CoverDate,
            StoreDate = issue.StoreDate,
            Cover = issue.Cover is "" ? $"cover {issue.Id}" : issue.Cover,
            Name = issue.Stories.Count > 0 ? string.Join("; ", issue.Stories) : null,
            Description = issue.Summary is null ? null : $"<p>{issue.Summary}</p>",
        };
        copy.Credits.AddRange(issue.Credits.Select(credit => (credit.Creator, credit.Role.ToLowerInvariant())));
        copy.Arcs.AddRange(issue.Arcs);
        return copy;
    }

    private static string? Describe(FakeSeries series) =>
        series switch
        {
            { Language: not "en" } => $"<p>{new CultureInfo(series.Language).EnglishName} translation.</p>",
            { Type: "Trade Paperback" or "Hardcover" or "Graphic Novel" or "Omnibus" } => $"<p>{series.Type}.</p>",
            _ => null,
        };
}
