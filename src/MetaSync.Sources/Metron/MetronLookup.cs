using MetaSync.Clients.Metron;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Metron;

/// <summary>Finds what an id names. Other databases' ids go through a filter, whose miss is no 404.</summary>
internal sealed class MetronLookup(MetronClient client)
{
    private const int MostSharingACode = 12;

    public static bool Knows(ExternalId id) =>
        id switch
        {
            { IsProvisional: true } => false,
            { Source: SourceNames.Metron or SourceNames.ComicVine or SourceNames.Gcd } => true,
            _ => id is { Source: SourceNames.Upc or SourceNames.Sku, Kind: IdKind.Issue },
        };

    public async Task<Answer> FindAsync(ExternalId id, CancellationToken token)
    {
        var number = id.Value.AsInteger();
        var (comicVine, gcd) = (
            id.Source is SourceNames.ComicVine ? number : null,
            id.Source is SourceNames.Gcd ? number : null
        );
        switch (id)
        {
            case var _ when !Knows(id):
                return new([], []);
            case { Kind: not (IdKind.Issue or IdKind.Series) }:
                return await new MetronSubjects(client).FindAsync(id, token);
            case { Source: SourceNames.Metron, Kind: IdKind.Issue }:
                return MetronRecords.ToAnswer(await client.GetIssueAsync(number ?? 0, token).Translated());
            case { Source: SourceNames.Metron }:
                return MetronRecords.ToAnswer(await client.GetSeriesAsync(number ?? 0, token).Translated());
            case { Kind: IdKind.Issue }:
                var upc = id.Source is SourceNames.Upc ? id.Value : null;
                var issues = client.Issues(
                    new()
                    {
                        ComicVineId = comicVine,
                        GcdId = gcd,
                        Upc = upc,
                        Sku = id.Source is SourceNames.Sku ? id.Value : null,
                    }
                );
                return Linked(MetronRecords.ToAnswer(await issues.PageAsync(1, token).Translated()), id);
            default:
                var series = client.Series(new() { ComicVineId = comicVine, GcdId = gcd });
                return Linked(MetronRecords.ToAnswer(await series.PageAsync(1, token).Translated()), id);
        }
    }

    /// <summary>
    /// A row does not repeat the id that found it. Many rows mean that the filter was ignored.
    /// </summary>
    private static Answer Linked(Answer answer, ExternalId id) =>
        answer switch
        {
            { Total: 1, Issues: [var issue] } => answer with { Issues = [issue with { Links = [id] }] },
            { Total: 1, Series: [var series] } => answer with
            {
                Series = [series with { Links = [.. series.Links.Union([id])] }],
            },
            { Total: <= MostSharingACode, Issues: var issues } when id.IsCode => answer with
            {
                Issues = [.. issues.Select(issue => issue with { Links = [id] })],
            },
            _ => answer with { Series = [], Issues = [] },
        };
}
