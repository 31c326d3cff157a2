using MetaSync.Core.Values;
using MetaSync.Testing.Libraries;
using MetaSync.Testing.Metron;

namespace MetaSync.Testing.Gcd;

/// <summary>
/// A messy library drawn from the corpus's real catalog, and that catalog as GCD would list it. One run in twelve is
/// of a series that is left out. One run in ten has codes in its tags: barcodes, some of variants, or else ISBNs.
/// </summary>
public sealed class DumpLibrary
{
    private static readonly GcdPublisher Publisher = new(1, "Lantern Press");

    private readonly Workbench _bench;
    private readonly Random _random;
    private readonly List<SampleFile> _files = [];
    private int _lastVariantId = 500_000;

    public DumpLibrary(Workbench bench, int files, int seed)
    {
        (_bench, _random) = (bench, new(seed));

        // An empty sample leaves the whole catalog in Metron's stand-in.
        _ = new SampleLibrary(bench, files: 0, seed);
        var catalog = bench.Metron.Data.Series.ToArray();
        _random.Shuffle(catalog);
        foreach (var (run, real) in catalog.Index())
        {
            var length = Math.Min(Math.Min(real.Issues.Count, _random.Next(8, 41)), files - _files.Count);
            var (series, isListed) = (ToGcd(real), length == 0 || run % 12 != 11);
            AddRun(real, series, length, isListed);
            Listed.AddRange(isListed ? [series] : []);
        }
    }

    /// <summary>Every id in them is below a million.</summary>
    public List<GcdSeries> Listed { get; } = [];

    /// <returns>
    /// With the tally, how many of the wrong matches are to a twin: an issue of the real catalog that has the true
    /// one's title and number, and its year or its series' year.
    /// </returns>
    public async Task<(Tally Tally, int Twins)> TallyAsync()
    {
        var ids = (await _bench.RunAsync("ls", "--json"))
            .Json()
            .ToDictionary(book => (string)book["path"]!, book => (string?)book["ids"]!["gcd"]);
        var byResult = _files.ToLookup(file => ids[file.Path] is { } id ? id == $"{file.Issue.Id}" : (bool?)null);
        var real = _bench.Metron.Data.Issues.ToDictionary(issue => $"{issue.Id}");
        return (
            new([.. byResult[true]], [.. byResult[false]], [.. byResult[null].Where(file => file.IsListed)]),
            byResult[false]
                .Count(file => real.TryGetValue(ids[file.Path]!, out var taken) && AreTwins(file.Issue, taken))
        );
    }

    private static bool AreTwins(FakeIssue one, FakeIssue other) =>
        SeriesTitle.From(one.Series.Name) == SeriesTitle.From(other.Series.Name)
        && one.Number == other.Number
        && (one.CoverDate.Year == other.CoverDate.Year || one.Series.YearBegan == other.Series.YearBegan);

    private static GcdSeries ToGcd(FakeSeries real)
    {
        var series = new GcdSeries(real.Id, real.Name, real.YearBegan, Publisher)
        {
            YearEnded = real.Issues.Max(issue => issue.CoverDate.Year),
        };
        series.Issues.AddRange(real.Issues.Select(ToIssue));
        return series;

        GcdIssue ToIssue(FakeIssue issue) =>
            new()
            {
                Id = issue.Id,
                Series = series,
                Number = issue.Number,
                KeyDate = GcdData.KeyDate(issue.CoverDate),
            };
    }

    private void AddRun(FakeSeries real, GcdSeries series, int length, bool isListed)
    {
        var (style, coding) = (NamingStyle.All[_random.Next(NamingStyle.All.Count)], _random.Next(50));
        var owned = real.Issues.Zip(series.Issues).Skip(_random.Next(real.Issues.Count - length + 1)).Take(length);
        foreach (var (issue, listed) in owned.ToList())
        {
            var name = style.PathOf(new(issue));
            while (File.Exists(_bench.PathOf($"{name}.cbz")))
            {
                name += " (1)";
            }

            var code = coding switch
            {
                0 => listed.Isbn = Isbn(listed.Id),
                1 => AddVariant(listed).Barcode,
                < 5 => listed.Barcode = DumpFiller.Barcode(listed.Id),
                _ => null,
            };
            var path = _bench.Comic($"{name}.cbz", comicInfo: code is null ? null : $"<GTIN>{code}</GTIN>");
            _files.Add(new(path, issue, style, HasVariantCover: false, isListed));
        }
    }

    private GcdIssue AddVariant(GcdIssue issue)
    {
        issue.Series.Issues.Add(DumpFiller.VariantOf(issue, ++_lastVariantId));
        return issue.Series.Issues[^1];
    }

    private static string Isbn(int id)
    {
        var digits = $"9781{id:00000000}";
        return $"{digits}{digits.Select((digit, at) => (digit - '0') * (at % 2 == 0 ? 9 : 7)).Sum() % 10}";
    }
}
