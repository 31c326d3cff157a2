using System.Globalization;

namespace MetaSync.Testing.Gcd;

public sealed record GcdPublisher(int Id, string Name);

public sealed record GcdSeries(int Id, string Name, int YearBegan, GcdPublisher Publisher)
{
    public int? YearEnded { get; set; }

    public string Language { get; set; } = "en";

    public string Country { get; set; } = "us";

    public string Format { get; set; } = "";

    public bool IsDeleted { get; set; }

    public DateTime Modified { get; set; } = GcdData.LongAgo;

    /// <summary>In reading order, variants included.</summary>
    public List<GcdIssue> Issues { get; } = [];

    public GcdIssue this[int number] => Issues.Single(issue => issue.Number == $"{number}" && issue.Base is null);
}

public sealed class GcdIssue
{
    public required int Id { get; init; }

    public required GcdSeries Series { get; init; }

    public required string Number { get; set; }

    /// <summary>Such as <c>2005-07-00</c>, or empty.</summary>
    public required string KeyDate { get; set; }

    public string OnSaleDate { get; set; } = "";

    public string Barcode { get; set; } = "";

    public string Isbn { get; set; } = "";

    public string Editing { get; set; } = "";

    public string VariantName { get; set; } = "";

    public GcdIssue? Base { get; init; }

    public bool IsDeleted { get; set; }

    public DateTime Modified { get; set; } = GcdData.LongAgo;

    public List<GcdStory> Stories { get; } = [];
}

public sealed record GcdStory(string Title, string Type = "comic story")
{
    /// <summary>The older kind of credit, which is text.</summary>
    public string Script { get; set; } = "";

    public string Characters { get; set; } = "";

    public string Synopsis { get; set; } = "";

    public DateTime Modified { get; set; } = GcdData.LongAgo;

    /// <summary>The newer kind of credit, which is a row. A role is such as <c>pencils and inks</c>.</summary>
    public List<(string Creator, string Role)> Credits { get; } = [];
}

/// <summary>What a stand-in serves and a dump is made of.</summary>
public sealed class GcdData
{
    private readonly Dictionary<string, GcdPublisher> _publishers = [];
    private int _lastId = 5000;

    public static DateTime LongAgo { get; } = new(2024, 3, 1, 9, 30, 0, DateTimeKind.Utc);

    public List<GcdSeries> Series { get; } = [];

    public static string KeyDate(DateOnly month) => month.ToString("yyyy-MM-00", CultureInfo.InvariantCulture);

    /// <summary>A monthly series that begins in April, and has ended.</summary>
    public GcdSeries AddRun(
        string name,
        int began,
        int issues,
        string publisher = "Lantern Press",
        string language = "en"
    )
    {
        _publishers.TryAdd(publisher, new(_publishers.Count + 1, publisher));
        var series = new GcdSeries(++_lastId, name, began, _publishers[publisher]) { Language = language };
        for (var number = 1; number <= issues; number++)
        {
            var month = new DateOnly(began, 3, 1).AddMonths(number);
            AddIssue(series, $"{number}", KeyDate(month));
            series.YearEnded = month.Year;
        }

        Series.Add(series);
        return series;
    }

    public GcdIssue AddIssue(GcdSeries series, string number, string keyDate)
    {
        series.Issues.Add(
            new()
            {
                Id = ++_lastId,
                Series = series,
                Number = number,
                KeyDate = keyDate,
            }
        );
        return series.Issues[^1];
    }

    public GcdIssue AddVariant(GcdIssue issue, string name, string barcode = "")
    {
        var variant = new GcdIssue
        {
            Id = ++_lastId,
            Series = issue.Series,
            Number = issue.Number,
            KeyDate = issue.KeyDate,
            VariantName = name,
            Barcode = barcode,
            Base = issue,
        };
        issue.Series.Issues.Insert(issue.Series.Issues.IndexOf(issue) + 1, variant);
        return variant;
    }
}
