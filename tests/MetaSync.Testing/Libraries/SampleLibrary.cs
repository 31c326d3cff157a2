using System.Globalization;
using MetaSync.Testing.Metron;

namespace MetaSync.Testing.Libraries;

/// <param name="IsListed">False where the stand-in lacks the series.</param>
public sealed record SampleFile(string Path, FakeIssue Issue, NamingStyle Style, bool HasVariantCover, bool IsListed);

/// <summary>How a library's files came out.</summary>
public sealed record Tally(List<SampleFile> Right, List<SampleFile> Wrong, List<SampleFile> Missed);

/// <summary>
/// A messy library drawn from the corpus's real catalog, all of which is loaded into the stand-in. A fifth of the
/// files have a variant cover, and one series in twelve is left out of the stand-in.
/// </summary>
public sealed class SampleLibrary
{
    private const int FilesPerRun = 11;

    private readonly Workbench _bench;
    private readonly Random _random;
    private readonly Func<FakeIssue, string?>? _comicInfo;

    /// <param name="comicInfo">The tags of an issue's file. Without it the files have none.</param>
    public SampleLibrary(Workbench bench, int files, int seed, Func<FakeIssue, string?>? comicInfo = null)
    {
        (_bench, _random, _comicInfo) = (bench, new(seed), comicInfo);
        Catalog = LoadCatalog();
        var all = Catalog.ToArray();
        _random.Shuffle(all);
        foreach (var series in all)
        {
            // Most series have few issues, so a short one is taken only while the runs so far are long enough.
            var length = Math.Min(Math.Min(series.Issues.Count, _random.Next(8, 41)), files - Files.Count);
            if (
                Files.Count < files
                && (
                    length >= FilesPerRun
                    || Files.Count + length >= (Runs * FilesPerRun) - 20
                    || Files.Count + length == files
                )
            )
            {
                AddRun(series, length);
            }
        }
    }

    public List<SampleFile> Files { get; } = [];

    /// <summary>Every series of the corpus, those that Metron's stand-in lacks included.</summary>
    public IReadOnlyList<FakeSeries> Catalog { get; }

    public int Runs { get; private set; }

    /// <summary>By Metron's ids. A file whose series it lacks is not missed.</summary>
    public async Task<Tally> TallyAsync()
    {
        var tally = await TallyAsync("metron", issue => issue.Id);
        return tally with { Missed = tally.Missed.FindAll(file => file.IsListed) };
    }

    public async Task<Tally> TallyAsync(string source, Func<FakeIssue, int?> trueId)
    {
        var ids = (await _bench.RunAsync("ls", "--json"))
            .Json()
            .ToDictionary(book => (string)book["path"]!, book => (string?)book["ids"]![source]);
        var byResult = Files.ToLookup(file => ids[file.Path] is { } id ? id == $"{trueId(file.Issue)}" : (bool?)null);
        return new([.. byResult[true]], [.. byResult[false]], [.. byResult[null]]);
    }

    private void AddRun(FakeSeries series, int length)
    {
        var style = NamingStyle.All[_random.Next(NamingStyle.All.Count)];
        var isListed = ++Runs % 12 != 0;
        if (!isListed)
        {
            _bench.Metron.Data.Series.Remove(series);
        }

        foreach (var issue in series.Issues.Skip(_random.Next(series.Issues.Count - length + 1)).Take(length))
        {
            var isVariant = _random.Next(5) == 0;
            var name = style.PathOf(new(issue));
            while (File.Exists(_bench.PathOf($"{name}.cbz")))
            {
                name += " (1)";
            }

            issue.Paint($"cover {issue.Id}");
            var cover = isVariant ? $"variant {issue.Id}" : issue.Cover;
            var path = _bench.Comic($"{name}.cbz", cover, pages: 20, _comicInfo?.Invoke(issue));
            Files.Add(new(path, issue, style, isVariant, isListed));
        }
    }

    /// <summary>
    /// The corpus has names, numbers and years. Months, volumes, Metron's ids and other covers are made up.
    /// </summary>
    private List<FakeSeries> LoadCatalog()
    {
        var issues = Corpus.Table("catalog/issues.tsv").ToLookup(row => row["comicvine_series"]);
        var rows = Corpus.Table("catalog/series.tsv");
        var began = rows.ToLookup(row => row["name"], row => Number(row["year_began"]));
        var (all, lastId) = (_bench.Metron.Data.Series, 0);
        foreach (var row in rows)
        {
            var year = Number(row["year_began"]);
            var series = new FakeSeries
            {
                Id = all.Count + 1,
                Name = row["name"],
                YearBegan = year,
                ComicVineId = Number(row["comicvine_series"]),
            };
            series.Volume = began[series.Name].Count(other => other < year) + 1;
            all.Add(series);
            foreach (
                var ofYear in issues[row["comicvine_series"]]
                    .DistinctBy(issue => issue["number"])
                    .GroupBy(issue => Number(issue["year"]))
            )
            {
                series.Issues.AddRange(
                    ofYear.Select(
                        (issue, index) =>
                            new FakeIssue
                            {
                                Id = ++lastId,
                                Series = series,
                                Number = issue["number"],
                                CoverDate = new(ofYear.Key, 1 + (index * 12 / ofYear.Count()), 1),
                                CoverHash = $"{_random.NextInt64() | long.MinValue:x16}",
                                ComicVineId = Number(issue["comicvine_issue"]),
                            }
                    )
                );
            }
        }

        return all.FindAll(series => series.Issues.Count > 0);

        static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
    }
}
