using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Manga;

/// <summary>Turns the series that a client lists into answers.</summary>
internal static class Rows
{
    /// <summary>An answer for each page, which is asked for only when that answer is.</summary>
    public static IAsyncEnumerable<Answer> InPages(
        this IAsyncEnumerable<SourceSeries> rows,
        int pageSize,
        CancellationToken token
    ) =>
        rows.Translated(token)
            .Chunk(pageSize)
            .Select(page => new Answer([.. page.DistinctBy(series => series.Id)], [])
            {
                Total = page.Length,
                HasMore = page.Length == pageSize,
            });

    /// <summary>
    /// The year given with a number is that of a volume, which says nothing of when its series began.
    /// </summary>
    public static IAsyncEnumerable<Answer> OfYear(
        this IAsyncEnumerable<Answer> pages,
        IssueNumber? number,
        int? year
    ) =>
        number is null && year is not null
            ? pages.Select(page => page with { Series = [.. page.Series.Where(series => series.YearBegan == year)] })
            : pages;

    /// <summary>The rows that answer to some ids. Those of the source's own that none answers to are gone.</summary>
    public static async Task<Answer> AnsweringAsync(
        this IAsyncEnumerable<SourceSeries> rows,
        IReadOnlyList<ExternalId> asked,
        string source,
        CancellationToken token
    )
    {
        var found = await rows.Where(series => series.Links.Append(series.Id).Any(asked.Contains))
            .DistinctBy(series => series.Id)
            .ToListAsync(token)
            .AsTask()
            .Translated();
        return new(found, [])
        {
            Total = found.Count,
            Gone = [.. asked.Where(id => id.Source == source).Except(found.Select(series => series.Id))],
        };
    }

    /// <summary>The names that are not blank, each once, and without the one that is shown.</summary>
    public static List<string> Besides(this IEnumerable<string?> names, string shown) =>
        [.. names.Select(name => name?.Trim()).OfType<string>().Except([shown, ""])];
}
