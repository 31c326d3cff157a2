using MetaSync.Clients.Metron;
using MetaSync.Core.Lists;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using ReadingList = MetaSync.Core.Lists.ReadingList;

namespace MetaSync.Sources.Metron;

/// <summary>Metron's reading lists and story arcs.</summary>
internal sealed class MetronLists(MetronClient client)
{
    public static ListEntry ToEntry(IssueRow issue) =>
        new(issue.Series.Name, IssueNumber.From(issue.Number))
        {
            SeriesYear = issue.Series.YearBegan,
            CoverDate = PartialDate.Create(issue.CoverDate?.Year, issue.CoverDate?.Month, issue.CoverDate?.Day),
            Ids =
            [
                MetronRecords.Id(IdKind.Issue, issue.Id),
                .. issue.Series.Id is { } series
                    ? [MetronRecords.Id(IdKind.Series, series)]
                    : Array.Empty<ExternalId>(),
                .. MetronRecords.Links(IdKind.Issue, issue.ComicVineId, issue.GcdId),
            ],
        };

    public Task<ReadingList?> FetchAsync(ListId id, CancellationToken token) =>
        (id.IsArc ? ArcAsync(id.Value.AsInteger() ?? 0, token) : ListAsync(id.Value, token)).Translated();

    public async Task<IReadOnlyList<(ListId Id, string Name)>> SearchAsync(string phrase, CancellationToken token)
    {
        var lists = await client.ReadingLists(new() { Name = phrase }).PageAsync(1, token).Translated();
        var arcs = await client.Arcs(new() { Name = phrase }).PageAsync(1, token).Translated();
        return
        [
            .. lists.Results.Select(list =>
                (new ListId(SourceNames.Metron, IsArc: false, list.Id.AsText()), list.Name)
            ),
            .. arcs.Results.Select(arc => (new ListId(SourceNames.Metron, IsArc: true, arc.Id.AsText()), arc.Name)),
        ];
    }

    /// <summary>An arc has no reading order. The day of sale is nearer to one than the month on the cover.</summary>
    private async Task<ReadingList?> ArcAsync(int id, CancellationToken token)
    {
        if (await client.GetArcAsync(id, token) is not { } arc)
        {
            return null;
        }

        var issues = await client.IssuesOfArc(id).ToListAsync(token);
        var areDated = issues.TrueForAll(issue => issue.StoreDate is not null);
        return new(
            arc.Name,
            [
                .. issues
                    .OrderBy(issue => areDated ? issue.StoreDate : issue.CoverDate)
                    .ThenBy(issue => issue.Series.Name, StringComparer.Ordinal)
                    .ThenBy(issue => IssueNumber.From(issue.Number)?.Position)
                    .Select(ToEntry),
            ]
        )
        {
            Description = arc.Description,
        };
    }

    /// <summary>No filter takes a slug, so it is sought among the lists with its longest word in their names.</summary>
    private async Task<ReadingList?> ListAsync(string idOrSlug, CancellationToken token)
    {
        var list = idOrSlug.AsInteger() is { } id
            ? await client.GetReadingListAsync(id, token)
            : await client
                .ReadingLists(new() { Name = idOrSlug.Split('-').MaxBy(word => word.Length) })
                .FirstOrDefaultAsync(each => each.Slug == idOrSlug, token);
        if (list is null)
        {
            return null;
        }

        var items = await client.ItemsOfReadingList(list.Id).ToListAsync(token);
        return new(list.Name, [.. items.OrderBy(item => item.Order).Select(item => ToEntry(item.Issue))])
        {
            Description = list.Description,
        };
    }
}
