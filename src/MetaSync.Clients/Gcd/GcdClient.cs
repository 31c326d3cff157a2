using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.Gcd;

/// <summary>
/// The Grand Comics Database. A list costs nothing until it is read. A <c>Get</c> gives null where there is no such
/// record. Any other trouble is a <see cref="ServiceException"/>.
/// </summary>
/// <param name="http">The client of a <see cref="Pipeline"/> built for <see cref="GcdOptions.ToProfile"/>.</param>
public sealed class GcdClient(HttpClient http)
{
    /// <summary>The rows on a full page of any list.</summary>
    public const int PageSize = 50;

    internal static readonly Replies Replies = new("GCD");

    private readonly IGcdApi _api = RestService.ForGenerated<IGcdApi>(http, GcdJson.Default.ForRefit());

    /// <summary>Every series.</summary>
    public Listing<Series> Series() => new(Replies, _api.ListSeries);

    /// <summary>The series of every country whose name holds a text, ordered by name and not by relevance.</summary>
    /// <param name="name">Any part of the name, in any case. GCD cannot be asked for one with a slash.</param>
    /// <param name="yearBegan">The series' first year.</param>
    public Listing<Series> Series(string name, int? yearBegan = null) =>
        new(Replies, (page, token) =>
            yearBegan is { } year ? _api.FindSeriesOfYear(name, year, page, token) : _api.FindSeries(name, page, token)
        );

    /// <summary>One series, which says no more than its row in a list.</summary>
    public Task<Series?> GetSeriesAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetSeries(id, token));

    /// <summary>A series' issues in order, without variants, each with its dates and its longest story.</summary>
    public Listing<OverviewRow> Overview(int seriesId) =>
        new(Replies, (page, token) => _api.ListOverview(seriesId, page, token)) { IsOfRecord = true };

    /// <summary>The issues of one number, variants included, in the series whose name holds a text.</summary>
    /// <param name="seriesName">Any part of the name, in any case, without a slash.</param>
    /// <param name="number">Exactly as GCD writes it, such as <c>34 (800)</c>.</param>
    /// <param name="year">The year of the key date. Undated issues are then left out.</param>
    public Listing<IssueRow> Issues(string seriesName, string number, int? year = null) =>
        new(Replies, (page, token) =>
            year is { } dated
                ? _api.FindIssuesOfYear(seriesName, number, dated, page, token)
                : _api.FindIssues(seriesName, number, page, token)
        );

    /// <summary>The issues that went on sale in an ISO week, variants included.</summary>
    public Listing<IssueRow> IssuesOfWeek(int year, int week) =>
        new(Replies, (page, token) => _api.ListIssuesOfWeek(year, week, page, token));

    /// <summary>One issue or variant, with its stories.</summary>
    public Task<Issue?> GetIssueAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetIssue(id, token));

    /// <summary>Every publisher.</summary>
    public Listing<Publisher> Publishers() => new(Replies, _api.ListPublishers);

    /// <summary>One publisher.</summary>
    public Task<Publisher?> GetPublisherAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetPublisher(id, token));
}
