using System.Globalization;

namespace MetaSync.Testing.Metron;

/// <summary>Which of Metron's versions a stand-in plays.</summary>
public enum Era
{
    /// <summary>As in 2025: rows of an issue list lack their series' id.</summary>
    Early,

    /// <summary>As in August 2026.</summary>
    Current,

    /// <summary>With the changes announced since: search by a near cover, and fuller series rows.</summary>
    Later,
}

public sealed class FakeSeries
{
    public required int Id { get; init; }

    public required string Name { get; set; }

    public required int YearBegan { get; set; }

    public int Volume { get; set; } = 1;

    public string Type { get; set; } = "Single Issue";

    public string Publisher { get; set; } = "Lantern Press";

    public string Language { get; set; } = "en";

    public List<string> AltNames { get; } = [];

    public int? ComicVineId { get; set; }

    public int? GcdId { get; set; }

    public DateTimeOffset Modified { get; set; } = MetronData.LongAgo;

    public List<FakeIssue> Issues { get; } = [];

    public FakeIssue this[string number] => Issues.Single(issue => issue.Number == number);

    public FakeIssue this[int number] => this[number.ToString(CultureInfo.InvariantCulture)];

    public string Label =>
        Type switch
        {
            "Trade Paperback" => $"{Name} TPB ({YearBegan})",
            "Hardcover" => $"{Name} HC ({YearBegan})",
            "Graphic Novel" => $"{Name} GN ({YearBegan})",
            "Digital Chapter" => $"{Name} ({YearBegan}) Digital",
            _ => $"{Name} ({YearBegan})",
        };
}

public sealed class FakeIssue
{
    public required int Id { get; init; }

    public required FakeSeries Series { get; init; }

    public required string Number { get; set; }

    public required DateOnly CoverDate { get; set; }

    public DateOnly? StoreDate { get; set; }

    public string AltNumber { get; set; } = "";

    /// <summary>The words that its cover is painted from.</summary>
    public string Cover { get; private set; } = "";

    public string CoverHash { get; set; } = "";

    public string Upc { get; set; } = "";

    public string Sku { get; set; } = "";

    public List<string> VariantUpcs { get; } = [];

    public List<string> Stories { get; } = [];

    public List<string> Arcs { get; } = [];

    public string? Summary { get; set; }

    public List<(string Creator, string Role)> Credits { get; } = [];

    public int? ComicVineId { get; set; }

    public int? GcdId { get; set; }

    public DateTimeOffset Modified { get; set; } = MetronData.LongAgo;

    public void Paint(string words) => (Cover, CoverHash) = (words, Comics.HashOf(words));
}

/// <param name="Kind">Its route, such as <c>creator</c>.</param>
public sealed record FakeSubject(string Kind, int Id, string Name, int? ComicVineId, int? GcdId);

public sealed record FakeReadingList(int Id, string Name, IReadOnlyList<FakeIssue> Issues);

/// <summary>What a stand-in holds. Tests change it between commands.</summary>
public sealed class MetronData(TimeProvider clock)
{
    private int _lastId = 1000;

    public static DateTimeOffset LongAgo { get; } = new(2025, 1, 15, 9, 30, 0, TimeSpan.FromHours(-5));

    public List<FakeSeries> Series { get; } = [];

    public List<FakeSubject> Subjects { get; } = [];

    public List<FakeReadingList> ReadingLists { get; } = [];

    public IEnumerable<FakeIssue> Issues => Series.SelectMany(series => series.Issues);

    public FakeSeries AddSeries(string name, int began, string type = "Single Issue")
    {
        var volume = Series.Count(other => (other.Name, other.Type) == (name, type)) + 1;
        Series.Add(
            new()
            {
                Id = ++_lastId,
                Name = name,
                YearBegan = began,
                Type = type,
                Volume = volume,
            }
        );
        return Series[^1];
    }

    /// <summary>A monthly series that begins in April, with a painted cover for each issue.</summary>
    public FakeSeries AddRun(string name, int began, int issues, string type = "Single Issue")
    {
        var series = AddSeries(name, began, type);
        for (var number = 1; number <= issues; number++)
        {
            AddIssue(series, $"{number}", new DateOnly(began, 3, 1).AddMonths(number));
        }

        return series;
    }

    public FakeIssue AddIssue(FakeSeries series, string number, DateOnly date)
    {
        var issue = new FakeIssue
        {
            Id = ++_lastId,
            Series = series,
            Number = number,
            CoverDate = date,
        };
        issue.Paint($"{series.Id} {issue.Id}");
        series.Issues.Add(issue);
        return issue;
    }

    /// <summary>As on the site, saving an issue moves its own time and its series'.</summary>
    public void Save(FakeIssue issue) => issue.Modified = issue.Series.Modified = clock.GetUtcNow();
}
