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
    internal static readonly Replies Replies = new("Metron");

    private readonly IMetronApi _api = RestService.ForGenerated<IMetronApi>(
        http,
        new RefitSettings(new SystemTextJsonContentSerializer(MetronJson.Default.Options))
        {
            UrlParameterFormatter = new FilterFormatter(),
        }
    );

    public Listing<IssueRow> Issues(IssueFilter? filter = null) =>
        new((page, token) => _api.ListIssues(filter, page, token));

    public Task<Issue?> GetIssueAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetIssue(id, token));

    public Listing<SeriesRow> Series(SeriesFilter? filter = null) =>
        new((page, token) => _api.ListSeries(filter, page, token));

    public Task<Series?> GetSeriesAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetSeries(id, token));

    public Listing<Named> Arcs(SubjectFilter? filter = null) =>
        new((page, token) => _api.ListArcs(filter, page, token));

    public Task<Arc?> GetArcAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetArc(id, token));

    public Listing<Named> Characters(SubjectFilter? filter = null) =>
        new((page, token) => _api.ListCharacters(filter, page, token));

    public Task<Character?> GetCharacterAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetCharacter(id, token));

    public Listing<Named> Creators(SubjectFilter? filter = null) =>
        new((page, token) => _api.ListCreators(filter, page, token));

    public Task<Creator?> GetCreatorAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetCreator(id, token));

    public Listing<Named> Teams(SubjectFilter? filter = null) =>
        new((page, token) => _api.ListTeams(filter, page, token));

    public Task<Team?> GetTeamAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetTeam(id, token));

    public Listing<Named> Imprints(SubjectFilter? filter = null) =>
        new((page, token) => _api.ListImprints(filter, page, token));

    public Task<Imprint?> GetImprintAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetImprint(id, token));

    public Listing<Named> Publishers(PublisherFilter? filter = null) =>
        new((page, token) => _api.ListPublishers(filter, page, token));

    public Task<Publisher?> GetPublisherAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetPublisher(id, token));

    public Listing<Named> Universes(UniverseFilter? filter = null) =>
        new((page, token) => _api.ListUniverses(filter, page, token));

    public Task<Universe?> GetUniverseAsync(int id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetUniverse(id, token));

    public Listing<Named> Roles(NameFilter? filter = null) => new((page, token) => _api.ListRoles(filter, page, token));

    public Listing<Named> SeriesTypes(NameFilter? filter = null) =>
        new((page, token) => _api.ListSeriesTypes(filter, page, token));

    /// <summary>Metron caches these pages for days. <see cref="IssueFilter.SeriesId"/> is always current.</summary>
    public Listing<IssueRow> IssuesOfSeries(int id) => new((page, token) => _api.ListIssuesOfSeries(id, page, token));

    public Listing<IssueRow> IssuesOfArc(int id) => new((page, token) => _api.ListIssuesOfArc(id, page, token));

    public Listing<IssueRow> IssuesOfCharacter(int id) =>
        new((page, token) => _api.ListIssuesOfCharacter(id, page, token));

    public Listing<IssueRow> IssuesOfTeam(int id) => new((page, token) => _api.ListIssuesOfTeam(id, page, token));

    public Listing<SeriesRow> SeriesOfPublisher(int id) =>
        new((page, token) => _api.ListSeriesOfPublisher(id, page, token));
}
