using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>Every path ends in a slash: without one, Metron redirects.</summary>
[Headers("Accept: application/json", "Accept-Language: en")]
internal interface IMetronApi
{
    [Get("/issue/")]
    Task<ApiResponse<Page<IssueRow>>> ListIssues([Query] IssueFilter? filter, int? page, CancellationToken token);

    [Get("/issue/{id}/")]
    Task<ApiResponse<Issue>> GetIssue(int id, CancellationToken token);

    [Get("/series/")]
    Task<ApiResponse<Page<SeriesRow>>> ListSeries([Query] SeriesFilter? filter, int? page, CancellationToken token);

    [Get("/series/{id}/")]
    Task<ApiResponse<Series>> GetSeries(int id, CancellationToken token);

    [Get("/arc/")]
    Task<ApiResponse<Page<Named>>> ListArcs([Query] SubjectFilter? filter, int? page, CancellationToken token);

    [Get("/arc/{id}/")]
    Task<ApiResponse<Arc>> GetArc(int id, CancellationToken token);

    [Get("/character/")]
    Task<ApiResponse<Page<Named>>> ListCharacters([Query] SubjectFilter? filter, int? page, CancellationToken token);

    [Get("/character/{id}/")]
    Task<ApiResponse<Character>> GetCharacter(int id, CancellationToken token);

    [Get("/creator/")]
    Task<ApiResponse<Page<Named>>> ListCreators([Query] SubjectFilter? filter, int? page, CancellationToken token);

    [Get("/creator/{id}/")]
    Task<ApiResponse<Creator>> GetCreator(int id, CancellationToken token);

    [Get("/team/")]
    Task<ApiResponse<Page<Named>>> ListTeams([Query] SubjectFilter? filter, int? page, CancellationToken token);

    [Get("/team/{id}/")]
    Task<ApiResponse<Team>> GetTeam(int id, CancellationToken token);

    [Get("/imprint/")]
    Task<ApiResponse<Page<Named>>> ListImprints([Query] SubjectFilter? filter, int? page, CancellationToken token);

    [Get("/imprint/{id}/")]
    Task<ApiResponse<Imprint>> GetImprint(int id, CancellationToken token);

    [Get("/publisher/")]
    Task<ApiResponse<Page<Named>>> ListPublishers([Query] PublisherFilter? filter, int? page, CancellationToken token);

    [Get("/publisher/{id}/")]
    Task<ApiResponse<Publisher>> GetPublisher(int id, CancellationToken token);

    [Get("/universe/")]
    Task<ApiResponse<Page<Named>>> ListUniverses([Query] UniverseFilter? filter, int? page, CancellationToken token);

    [Get("/universe/{id}/")]
    Task<ApiResponse<Universe>> GetUniverse(int id, CancellationToken token);

    [Get("/role/")]
    Task<ApiResponse<Page<Named>>> ListRoles([Query] NameFilter? filter, int? page, CancellationToken token);

    [Get("/series_type/")]
    Task<ApiResponse<Page<Named>>> ListSeriesTypes([Query] NameFilter? filter, int? page, CancellationToken token);

    [Get("/series/{id}/issue_list/")]
    Task<ApiResponse<Page<IssueRow>>> ListIssuesOfSeries(int id, int? page, CancellationToken token);

    [Get("/arc/{id}/issue_list/")]
    Task<ApiResponse<Page<IssueRow>>> ListIssuesOfArc(int id, int? page, CancellationToken token);

    [Get("/character/{id}/issue_list/")]
    Task<ApiResponse<Page<IssueRow>>> ListIssuesOfCharacter(int id, int? page, CancellationToken token);

    [Get("/team/{id}/issue_list/")]
    Task<ApiResponse<Page<IssueRow>>> ListIssuesOfTeam(int id, int? page, CancellationToken token);

    [Get("/publisher/{id}/series_list/")]
    Task<ApiResponse<Page<SeriesRow>>> ListSeriesOfPublisher(int id, int? page, CancellationToken token);

    [Get("/reading_list/")]
    Task<ApiResponse<Page<ReadingList>>> ListReadingLists(
        [Query] NameFilter? filter,
        int? page,
        CancellationToken token
    );

    [Get("/reading_list/{id}/")]
    Task<ApiResponse<ReadingList>> GetReadingList(int id, CancellationToken token);

    [Get("/reading_list/{id}/items/")]
    Task<ApiResponse<Page<ReadingListItem>>> ListItemsOfReadingList(int id, int? page, CancellationToken token);
}
