namespace MetaSync.Testing.Gcd;

/// <summary>
/// Surrounds real series with what fills a real dump. A fifth of them get up to three translations under their own
/// title, begun in the same year or the next two. The rest are series of made-up titles, with variants, barcodes,
/// stories and credits.
/// </summary>
public sealed class DumpFiller(IReadOnlyList<GcdSeries> real, int seed)
{
    private static readonly string[] Languages = ["de", "es", "fr", "it", "nl", "pt", "sv"];

    private readonly Random _random = new(seed);
    private readonly string[] _words = [.. real.SelectMany(series => series.Name.Split(' ')).Distinct()];
    private int _lastId = 1_000_000;

    public static string Barcode(int id) => $"76194{id:0000000}00111";

    public static GcdIssue VariantOf(GcdIssue issue, int id) =>
        new()
        {
            Id = id,
            Series = issue.Series,
            Number = issue.Number,
            KeyDate = issue.KeyDate,
            VariantName = "Cover B",
            Barcode = Barcode(id),
            Base = issue,
        };

    public IEnumerable<GcdSeries> UpTo(int issues)
    {
        var made = 0;
        foreach (var series in real.Concat(real.SelectMany(Translations)))
        {
            made += series.Issues.Count;
            yield return series;
        }

        while (made < issues)
        {
            var series = MadeUp();
            made += series.Issues.Count;
            yield return series;
        }
    }

    private IEnumerable<GcdSeries> Translations(GcdSeries original) =>
        Languages
            .Skip(_random.Next(Languages.Length - 2))
            .Take(_random.Next(5) == 0 ? _random.Next(1, 4) : 0)
            .Select(language =>
                Run(original.Name, original.YearBegan + _random.Next(3), original.Issues.Count, language)
            );

    private GcdSeries MadeUp()
    {
        var name = string.Join(' ', _random.GetItems(_words, _random.Next(2, 5)));
        var length = _random.Next(10) == 0 ? _random.Next(10, 100) : _random.Next(1, 6);
        var language = _random.Next(2) == 0 ? "en" : Languages[_random.Next(Languages.Length)];
        var series = Run(name, _random.Next(1935, 2018), length, language);
        foreach (var issue in series.Issues.ToList())
        {
            issue.Barcode = _random.Next(4) == 0 ? Barcode(issue.Id) : "";
            issue.Stories.Add(new($"Story {issue.Id}") { Credits = { ($"Writer {_random.Next(50_000)}", "script") } });
            series.Issues.AddRange(_random.Next(8) == 0 ? [VariantOf(issue, ++_lastId)] : []);
        }

        return series;
    }

    private GcdSeries Run(string name, int began, int length, string language)
    {
        var publisher = _random.Next(2, 17_000);
        var series = new GcdSeries(++_lastId, name, began, new(publisher, $"Publisher {publisher}"))
        {
            Language = language,
            YearEnded = began + ((length - 1) / 12),
        };
        series.Issues.AddRange(Enumerable.Range(0, length).Select(Monthly));
        return series;

        GcdIssue Monthly(int month) =>
            new()
            {
                Id = ++_lastId,
                Series = series,
                Number = $"{month + 1}",
                KeyDate = GcdData.KeyDate(new DateOnly(began, 1, 1).AddMonths(month)),
            };
    }
}
