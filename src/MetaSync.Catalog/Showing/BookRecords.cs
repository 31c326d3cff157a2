using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Editing;
using MetaSync.Core.Linking;
using MetaSync.Core.Matching.Manga;
using MetaSync.Core.Metadata;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Showing;

/// <summary>
/// What every database says of one identified book: its match's record, and those that links lead to.
/// </summary>
/// <param name="Issue">Null for a book of which only the series is known.</param>
/// <param name="Origins">One for each database that has a record, most trusted first.</param>
/// <param name="Tagged">The ids that only the file's tags link to it.</param>
/// <param name="Discredited">The ids in the file's tags that are known to name something else.</param>
/// <param name="Picks">The sources that the user has picked for its series' fields.</param>
/// <param name="Gone">The records that their databases have deleted or merged.</param>
internal sealed record BookRecords(
    Cluster Series,
    Cluster? Issue,
    IReadOnlyList<Origin> Origins,
    IReadOnlyList<ExternalId> Tagged,
    IReadOnlyList<ExternalId> Discredited,
    Edits Picks,
    IReadOnlyList<ExternalId> Gone
)
{
    /// <summary>The series that its issue is in, in each database that has a record of that.</summary>
    public IReadOnlyList<ExternalId> Homes { get; init; } = [];

    public IEnumerable<ExternalId> Ids =>
        (Issue?.Ids ?? []).Concat(Homes.Concat(Series.Ids).DistinctBy(id => id.Source));

    /// <summary>Gives each book that has a match its records.</summary>
    public static void Attach(CatalogContext catalog, IReadOnlyList<BookFacts> books)
    {
        var identified = books.Where(facts => facts.Book.SeriesId is not null).ToList();
        if (identified.Count == 0)
        {
            return;
        }

        var held = new HeldRecords(catalog);
        var seeds = identified
            .SelectMany(facts => TaggedIds.Of(facts).Append(facts.Book.IssueId).Append(facts.Book.SeriesId))
            .OfType<ExternalId>()
            .ToList();
        var links = LinkStore.Around(catalog, seeds, withTags: false);
        List<ExternalId> ids = [.. links.SelectMany(link => new[] { link.From, link.To }).Union(seeds)];
        held.Load(ids);
        var graph = new LinkGraph(links);
        var ratings = catalog
            .AccountItems.Where(row => row.List == AccountList.Collection && ids.Contains(row.Id))
            .Select(row => row.Item)
            .ToDictionary(item => item.Id, item => item.Rating);

        foreach (var facts in identified)
        {
            (facts.Series, facts.Issue) = (held.Series(facts.Book.SeriesId), held.Issue(facts.Book.IssueId));
            facts.Records = facts.Series is null ? null : Of(facts, graph, held, catalog.Order, ratings);
        }
    }

    /// <param name="ratings">The user's, as a database has them. They count as that database's word.</param>
    private static BookRecords Of(
        BookFacts facts,
        LinkGraph graph,
        HeldRecords held,
        MergeOrder order,
        Dictionary<ExternalId, int?> ratings
    )
    {
        var (ofSeries, linked) = (graph.Of(facts.Series!.Id), facts.Issue is null ? null : graph.Of(facts.Issue.Id));
        var credible = TaggedIds.Of(facts).Where(id => TaggedIds.IsCredible(id, facts, held)).ToList();
        var ofIssue = linked is null
            ? null
            : credible.Aggregate(linked, (cluster, id) => graph.Extend(cluster, Link.InTags(linked.Start, id)));
        var strays = TaggedIds.Of(facts).Where(id => ofIssue?.Reaches(id.Source) is false);
        List<IssueRecord> issues =
        [
            .. (ofIssue?.Ids ?? [])
                .Select(held.Issue)
                .Append(facts.Issue)
                .OfType<IssueRecord>()
                .DistinctBy(issue => issue.Source),
        ];
        List<SeriesRecord> series =
        [
            .. issues
                .Select(issue => issue.SeriesId)
                .Concat(ofSeries.Ids)
                .Select(held.Series)
                .Append(facts.Series)
                .OfType<SeriesRecord>()
                .DistinctBy(each => each.Source),
        ];
        var origins = series.Select(each =>
        {
            var said = Describe(each.Series, issues.Find(issue => issue.Source == each.Source)?.Whole, ratings);
            return new Origin(
                each.Source,
                IsPlainSeriesOf(facts.Series, each) ? said.Without(Field.Series, Field.Format) : said
            );
        });
        return new(
            ofSeries,
            ofIssue,
            [.. order.Sorted(origins)],
            [.. credible.Intersect(ofIssue?.Ids ?? []).Except(linked?.Ids ?? [])],
            [.. strays.Where(id => credible.Contains(id) || held.Issue(id) is not null)],
            series.Prepend(facts.Series).Aggregate(Edits.None, (picks, each) => picks.FilledFrom(each.Picks)),
            [
                .. issues
                    .Append(facts.Issue)
                    .Where(issue => issue?.IsGone is true)
                    .Select(issue => issue!.Id)
                    .Distinct(),
                .. (linked?.Ids ?? []).Where(held.IsUnknown).Where(id => held.Issue(id) is null),
                .. series.Where(each => each.IsGone).Select(each => each.Id),
            ]
        )
        {
            Homes = issues.ConvertAll(issue => issue.SeriesId),
        };
    }

    /// <summary>Most databases list no colored editions, and their name for the work is the plain one's.</summary>
    private static bool IsPlainSeriesOf(SeriesRecord matched, SeriesRecord linked) =>
        MangaFormats.IsColored(matched.Series.Format) && !MangaFormats.IsColored(linked.Series.Format);

    /// <summary>
    /// Ids are left to the clusters, which know what the user has denied. A work is no series, and an edition has no
    /// number.
    /// </summary>
    private static BookMetadata Describe(SourceSeries series, SourceIssue? issue, Dictionary<ExternalId, int?> ratings)
    {
        var ofIssue = issue?.Describe() ?? BookMetadata.Empty;
        var said = BookMetadata.Combine(
            SourceTraits.GrainOf(series.Id.Source) is Grain.Edition
                ? [ofIssue.Without(Field.Number), series.Metadata ?? BookMetadata.Empty]
                : [series.Describe(), ofIssue]
        );
        var rating = issue is null ? null : ratings.GetValueOrDefault(issue.Id)?.AsText();
        return said.With(Field.Rating, rating is null ? [] : [rating]) with { Ids = [] };
    }
}
