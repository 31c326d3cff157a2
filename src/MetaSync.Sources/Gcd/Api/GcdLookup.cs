using System.Collections.Concurrent;
using MetaSync.Clients.Gcd;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>Finds what one of GCD's own ids names. The API has no look-up by barcode or ISBN.</summary>
internal sealed class GcdLookup(GcdClient client)
{
    private readonly ConcurrentDictionary<int, string?> _publishers = new();

    public static bool Knows(ExternalId id) =>
        GcdIds.IsOwn(id) && id.Kind is IdKind.Issue or IdKind.Series or IdKind.Publisher;

    public async Task<Answer> FindAsync(ExternalId id, CancellationToken token)
    {
        if (!Knows(id))
        {
            return Answer.None;
        }

        var found = id.Kind switch
        {
            IdKind.Issue => await IssueAsync(id.Number(), token),
            IdKind.Series => await SeriesAsync(id.Number(), token),
            _ => await PublisherAsync(id.Number(), token) is { } name
                ? Answer.None with
                {
                    Subjects = [new(id, name)],
                }
                : null,
        };
        return found ?? Answer.None with { Gone = [id] };
    }

    /// <summary>A series names its publisher only by an address.</summary>
    public async Task<SourceSeries> WithPublisherAsync(SourceSeries series, CancellationToken token) =>
        series.Body is { } body && Series.FromJson(body).PublisherId is { } id
            ? series with
            {
                Publisher = await PublisherAsync(id, token),
            }
            : series;

    private async Task<Answer?> IssueAsync(int id, CancellationToken token)
    {
        if (await client.GetIssueAsync(id, token).Translated() is not { } asked)
        {
            return null;
        }

        var issue = asked.BaseId is { } baseId
            ? await client.GetIssueAsync(baseId, token).Translated() ?? asked
            : asked;

        // Whether an unnumbered issue counts as the first depends on its series' having no other.
        var whole = Numbering.Read(issue.Number).IsUnnumbered ? await SeriesAsync(issue.SeriesId, token) : null;
        var series = whole?.Series[0] ?? ApiAnswers.SeriesOf(issue);
        var found = ApiAnswers.ToIssue(issue, series);
        return new([series], [issue.Id == id ? found : GcdRecords.WithVariant(found, id, asked)]);
    }

    private async Task<Answer?> SeriesAsync(int id, CancellationToken token) =>
        await client.GetSeriesAsync(id, token).Translated() is { } series
            ? new([ApiAnswers.ToSeries(series)], [])
            : null;

    private async Task<string?> PublisherAsync(int id, CancellationToken token) =>
        _publishers.TryGetValue(id, out var name)
            ? name
            : _publishers[id] = (await client.GetPublisherAsync(id, token).Translated())?.Name;
}
