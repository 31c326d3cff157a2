using System.Globalization;
using System.Numerics;
using MetaSync.Core.Text;

namespace MetaSync.Testing.Metron;

/// <summary>A filter's value is wrong, which Metron answers with a 400.</summary>
internal sealed class BadFilterException(string filter, string message) : Exception(message)
{
    public string Filter { get; } = filter;
}

/// <summary>Metron's filters and orders. One that is unknown or empty is ignored, as there.</summary>
internal sealed class MetronFilters(IReadOnlyDictionary<string, string> query, Era era)
{
    public IEnumerable<FakeSeries> Series(IEnumerable<FakeSeries> all) =>
        InOrder(
            OfSeries(all, "")
                .Where(Number<FakeSeries>("cv_id", series => series.ComicVineId))
                .Where(Number<FakeSeries>("gcd_id", series => series.GcdId))
                .Where(Number<FakeSeries>("series_type_id", series => MetronBodies.SeriesTypes[series.Type]))
                .Where(Text<FakeSeries>("series_type", series => series.Type))
                .Where(Same<FakeSeries>("language", series => series.Language))
                .Where(Missing<FakeSeries>("missing_cv_id", series => series.ComicVineId))
                .Where(ModifiedAfter<FakeSeries>(series => series.Modified))
        );

    public IEnumerable<FakeIssue> Issues(IEnumerable<FakeSeries> all)
    {
        var issues = OfSeries(all, "series_")
            .Where(Number<FakeSeries>("series_id", series => series.Id))
            .SelectMany(series => series.Issues)
            .Where(Same<FakeIssue>("number", issue => issue.Number))
            .Where(Same<FakeIssue>("alt_number", issue => issue.AltNumber))
            .Where(Same<FakeIssue>("sku", issue => issue.Sku))
            .Where(Same<FakeIssue>("cover_hash", issue => issue.CoverHash))
            .Where(
                By<FakeIssue, string>(
                    "upc",
                    upc => upc,
                    (issue, upc) => issue.Upc == upc || (era is Era.Later && issue.VariantUpcs.Contains(upc))
                )
            )
            .Where(
                By<FakeIssue, string>(
                    "upc_starts_with",
                    start => start,
                    (issue, start) => issue.Upc.StartsWith(start, StringComparison.Ordinal)
                )
            )
            .Where(Number<FakeIssue>("cover_year", issue => issue.CoverDate.Year))
            .Where(Number<FakeIssue>("cover_month", issue => issue.CoverDate.Month))
            .Where(Number<FakeIssue>("cv_id", issue => issue.ComicVineId))
            .Where(Number<FakeIssue>("gcd_id", issue => issue.GcdId))
            .Where(Missing<FakeIssue>("missing_cv_id", issue => issue.ComicVineId))
            .Where(Dated("store_date", issue => issue.StoreDate))
            .Where(ModifiedAfter<FakeIssue>(issue => issue.Modified))
            .OrderBy(issue => issue.Series.Name, StringComparer.OrdinalIgnoreCase)
            .ThenBy(issue => issue.CoverDate)
            .ThenBy(issue => issue.StoreDate)
            .ThenBy(issue => issue.Number, StringComparer.Ordinal);
        return era is Era.Later ? Nearest(issues.Where(Dated("cover_date", issue => issue.CoverDate))) : issues;
    }

    public IEnumerable<FakeSubject> Subjects(IEnumerable<FakeSubject> all) =>
        all.Where(subject => Phrase()(subject.Name))
            .Where(Number<FakeSubject>("cv_id", subject => subject.ComicVineId))
            .Where(Number<FakeSubject>("gcd_id", subject => subject.GcdId));

    public Func<string, bool> Phrase() =>
        By<string, string>("name", Folding.Fold, (name, phrase) =>
            Folding.Fold(name).Contains(phrase, StringComparison.Ordinal)
        );

    private static IOrderedEnumerable<FakeSeries> InOrder(IEnumerable<FakeSeries> series) =>
        series.OrderBy(each => each.Name, StringComparer.OrdinalIgnoreCase).ThenBy(each => each.YearBegan);

    private IEnumerable<FakeSeries> OfSeries(IEnumerable<FakeSeries> all, string prefix) =>
        all.Where(Words($"{prefix}name", series => series.Name))
            .Where(Words($"{prefix}q", series => string.Join('\n', [series.Name, .. series.AltNames])))
            .Where(Text<FakeSeries>($"{prefix}alt_names", series => string.Join('\n', series.AltNames)))
            .Where(Text<FakeSeries>("publisher_name", series => series.Publisher))
            .Where(Number<FakeSeries>("publisher_id", series => MetronBodies.IdOf(series.Publisher)))
            .Where(Number<FakeSeries>($"{prefix}volume", series => series.Volume))
            .Where(Number<FakeSeries>($"{prefix}year_began", series => series.YearBegan));

    private IEnumerable<FakeIssue> Nearest(IEnumerable<FakeIssue> issues)
    {
        if (query.GetValueOrDefault("cover_hash_near") is not { Length: > 0 } hash)
        {
            return issues;
        }

        var within = query.GetValueOrDefault("cover_hash_max_distance").AsInteger() ?? 10;
        return within > 20
            ? throw new BadFilterException("cover_hash_max_distance", "Ensure this value is less than or equal to 20.")
            : issues.Where(issue => issue.CoverHash is not "" && Distance(issue) <= within).OrderBy(Distance);

        int Distance(FakeIssue issue) =>
            BitOperations.PopCount(Convert.ToUInt64(hash, 16) ^ Convert.ToUInt64(issue.CoverHash, 16));
    }

    /// <summary>Each piece must occur somewhere, even inside a word. Punctuation is literal.</summary>
    private Func<FakeSeries, bool> Words(string filter, Func<FakeSeries, string> of) =>
        By<FakeSeries, string[]>(
            filter,
            words => Folding.Fold(words).Split(' ', StringSplitOptions.RemoveEmptyEntries),
            (series, pieces) => Folding.Fold(of(series)) is var name && pieces.All(name.Contains)
        );

    private Func<T, bool> Text<T>(string filter, Func<T, string> of) =>
        By<T, string>(filter, text => text, (row, text) => of(row).Contains(text, StringComparison.OrdinalIgnoreCase));

    private Func<T, bool> Same<T>(string filter, Func<T, string> of) =>
        By<T, string>(filter, text => text, (row, text) => of(row).Equals(text, StringComparison.OrdinalIgnoreCase));

    private Func<T, bool> Number<T>(string filter, Func<T, int?> of) =>
        By<T, int>(
            filter,
            text => text.AsInteger() ?? throw new BadFilterException(filter, "Enter a number."),
            (row, number) => of(row) == number
        );

    private Func<T, bool> Missing<T>(string filter, Func<T, int?> of) =>
        By<T, bool>(filter, text => text is "true", (row, isMissing) => of(row) is null == isMissing);

    private Func<FakeIssue, bool> Dated(string filter, Func<FakeIssue, DateOnly?> of)
    {
        var after = By<FakeIssue, DateOnly>($"{filter}_range_after", Day, (issue, day) => of(issue) >= day);
        var before = By<FakeIssue, DateOnly>($"{filter}_range_before", Day, (issue, day) => of(issue) <= day);
        return issue => after(issue) && before(issue);

        DateOnly Day(string text) =>
            DateOnly.TryParseExact(text, "O", out var day)
                ? day
                : throw new BadFilterException($"{filter}_range", "Enter a valid date.");
    }

    /// <summary>A plus that was not escaped has become a space by now.</summary>
    private Func<T, bool> ModifiedAfter<T>(Func<T, DateTimeOffset> of) =>
        By<T, DateTimeOffset>(
            "modified_gt",
            text =>
                !text.Contains(' ') && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out var time)
                    ? time
                    : throw new BadFilterException("modified_gt", "Enter a valid date/time."),
            (row, time) => of(row) > time
        );

    private Func<T, bool> By<T, TValue>(string filter, Func<string, TValue> read, Func<T, TValue, bool> holds)
    {
        if (query.GetValueOrDefault(filter) is not { Length: > 0 } text)
        {
            return _ => true;
        }

        var value = read(text);
        return row => holds(row, value);
    }
}
