using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Matching;

/// <summary>One answer to a doubtful run.</summary>
/// <param name="Id">A series; or an issue, where the run is one book.</param>
/// <param name="Books">The run's books that it was suggested for, which are those that it settles.</param>
/// <param name="Evidence">That of the best-fitting book.</param>
public sealed record RunOption(ExternalId Id, string Label, IReadOnlyList<long> Books, IReadOnlyList<Evidence> Evidence)
{
    /// <summary>The issue that each of those books would be, where one was suggested.</summary>
    internal ILookup<long, ExternalId?>? Issues { get; init; }

    public ExternalId? IssueFor(long book) => Issues?[book].FirstOrDefault();
}

/// <summary>Books of one title in one folder that wait for the user.</summary>
public sealed record DoubtfulRun(
    string? Title,
    string Folder,
    IReadOnlyList<BookRow> Books,
    IReadOnlyList<RunOption> Options
)
{
    /// <summary>
    /// Some of its books as a run of their own, with the options that were suggested for any of those.
    /// </summary>
    public DoubtfulRun Of(IReadOnlyList<BookRow> some) =>
        some.Count == Books.Count
            ? this
            : this with
            {
                Books = some,
                Options =
                [
                    .. Options
                        .Select(option =>
                            option with
                            {
                                Books = [.. option.Books.Intersect(some.Select(book => book.Id))],
                            }
                        )
                        .Where(option => option.Books.Count > 0),
                ],
            };
}

public sealed class DoubtfulRuns(CatalogStore store)
{
    private const int MostOptions = 9;

    /// <summary>Largest first.</summary>
    public IReadOnlyList<DoubtfulRun> List(Query query) =>
        store.Read(catalog =>
        {
            var doubtful =
                from row in catalog.Where(query).Where(row => row.Status == BookStatus.Review).InOrder(query)
                join book in catalog.Books on row.Id equals book.Id
                select new
                {
                    Row = row,
                    book.TitleKey,
                    book.Findings,
                };
            return doubtful
                .AsEnumerable()
                .GroupBy(each => (each.TitleKey, Folder: Path.GetDirectoryName(each.Row.Path) ?? ""))
                .Select(run => new DoubtfulRun(
                    run.First().Row.Series,
                    run.Key.Folder,
                    [.. run.Select(each => each.Row)],
                    Options([.. run.Select(each => (each.Row.Id, each.Findings?.Suggestions ?? []))])
                ))
                .OrderByDescending(run => run.Books.Count)
                .ToList();
        });

    private static List<RunOption> Options(List<(long BookId, IReadOnlyList<Suggestion> Suggestions)> books) =>
        [
            .. books
                .SelectMany(book => book.Suggestions, (book, suggestion) => (book.BookId, Suggestion: suggestion))
                .GroupBy(each =>
                    books.Count == 1 ? each.Suggestion.Issue ?? each.Suggestion.Series : each.Suggestion.Series
                )
                .OrderByDescending(option => option.Sum(each => each.Suggestion.Score()))
                .Take(MostOptions)
                .Select(option =>
                {
                    var best = option.Select(each => each.Suggestion).MaxBy(suggestion => suggestion.Score())!;
                    var label = option.Key.Kind is IdKind.Issue ? best.Label : best.SeriesLabel;
                    return new RunOption(
                        option.Key,
                        label,
                        [.. option.Select(each => each.BookId).Distinct()],
                        best.Evidence
                    )
                    {
                        Issues = option.ToLookup(each => each.BookId, each => each.Suggestion.Issue),
                    };
                }),
        ];
}
