using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>
/// Metron's catalog. A list costs nothing until it is read. A <c>Get</c> gives null where there is no such record.
/// Any other trouble is a <see cref="ServiceException"/>.
/// </summary>
/// <param name="http">The client of a <see cref="Pipeline"/> built for <see cref="MetronOptions.ToProfile"/>.</param>
public sealed class MetronClient(HttpClient http)
{
    /// <summary>The rows on a full page of any list but a reading list, which has half as many.</summary>
    public const int PageSize = 100;

    internal static readonly Replies Replies = new("Metron");

    internal static readonly RefitSettings Settings = new(
        new SystemTextJsonContentSerializer(MetronJson.Default.Options)
    )
    {
        UrlParameterFormatter = new FilterFormatter(),
    };

    private readonly IMetronApi _api = RestService.ForGenerated<IMetronApi>(http, Settings);

    /// <summary>The user's own collection, pull list and wish list.</summary>
    public MetronAccount Account => field ??= new(http);

    /// <summary>Issues, by series and cover date.</summary>
    public Listing<IssueRow> Issues(IssueFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListIssues(filter, page, token));

    /// <summary>An issue with its credits, characters and ids in other databases.</summary>
    public Task<Issue?> GetIssueAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetIssue(id, token));

    /// <summary>Series, by sort name and first year.</summary>
    public Listing<SeriesRow> Series(SeriesFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListSeries(filter, page, token));

    /// <summary>A series with its genres and ids in other databases.</summary>
    public Task<Series?> GetSeriesAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetSeries(id, token));

    /// <summary>Story arcs, by name.</summary>
    public Listing<Named> Arcs(SubjectFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListArcs(filter, page, token));

    /// <summary>A story arc in full.</summary>
    public Task<Arc?> GetArcAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetArc(id, token));

    /// <summary>Characters, by name.</summary>
    public Listing<Named> Characters(SubjectFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListCharacters(filter, page, token));

    /// <summary>A character in full.</summary>
    public Task<Character?> GetCharacterAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetCharacter(id, token));

    /// <summary>Creators, by name.</summary>
    public Listing<Named> Creators(SubjectFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListCreators(filter, page, token));

    /// <summary>A creator in full.</summary>
    public Task<Creator?> GetCreatorAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetCreator(id, token));

    /// <summary>Teams, by name.</summary>
    public Listing<Named> Teams(SubjectFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListTeams(filter, page, token));

    /// <summary>A team in full.</summary>
    public Task<Team?> GetTeamAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetTeam(id, token));

    /// <summary>Imprints, by name.</summary>
    public Listing<Named> Imprints(SubjectFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListImprints(filter, page, token));

    /// <summary>An imprint in full.</summary>
    public Task<Imprint?> GetImprintAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetImprint(id, token));

    /// <summary>Publishers, by name.</summary>
    public Listing<Named> Publishers(PublisherFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListPublishers(filter, page, token));

    /// <summary>A publisher in full.</summary>
    public Task<Publisher?> GetPublisherAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetPublisher(id, token));

    /// <summary>Fictional universes, by name.</summary>
    public Listing<Named> Universes(UniverseFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListUniverses(filter, page, token));

    /// <summary>A universe in full.</summary>
    public Task<Universe?> GetUniverseAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetUniverse(id, token));

    /// <summary>The roles that a credit can have.</summary>
    public Listing<Named> Roles(NameFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListRoles(filter, page, token));

    /// <summary>The kinds of series, such as <c>Trade Paperback</c>.</summary>
    public Listing<Named> SeriesTypes(NameFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListSeriesTypes(filter, page, token));

    /// <summary>Metron caches these pages for days. <see cref="IssueFilter.SeriesId"/> is always current.</summary>
    public Listing<IssueRow> IssuesOfSeries(int id) =>
        new(Replies, (page, token) => _api.ListIssuesOfSeries(id, page, token)) { IsOfRecord = true };

    /// <summary>An arc's issues, by cover date. Metron has no reading order.</summary>
    public Listing<IssueRow> IssuesOfArc(int id) =>
        new(Replies, (page, token) => _api.ListIssuesOfArc(id, page, token)) { IsOfRecord = true };

    /// <summary>The issues that a character appears in.</summary>
    public Listing<IssueRow> IssuesOfCharacter(int id) =>
        new(Replies, (page, token) => _api.ListIssuesOfCharacter(id, page, token)) { IsOfRecord = true };

    /// <summary>The issues that a team appears in.</summary>
    public Listing<IssueRow> IssuesOfTeam(int id) =>
        new(Replies, (page, token) => _api.ListIssuesOfTeam(id, page, token)) { IsOfRecord = true };

    /// <summary>A publisher's series, by sort name and first year.</summary>
    public Listing<SeriesRow> SeriesOfPublisher(int id) =>
        new(Replies, (page, token) => _api.ListSeriesOfPublisher(id, page, token)) { IsOfRecord = true };

    /// <summary>The public reading lists and the user's own.</summary>
    public Listing<ReadingList> ReadingLists(NameFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListReadingLists(filter, page, token));

    /// <summary>A reading list, without its items.</summary>
    public Task<ReadingList?> GetReadingListAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetReadingList(id, token));

    /// <summary>A reading list's issues, in reading order.</summary>
    public Listing<ReadingListItem> ItemsOfReadingList(int id) =>
        new(Replies, (page, token) => _api.ListItemsOfReadingList(id, page, token)) { IsOfRecord = true };
}
