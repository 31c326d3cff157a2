using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>Every path ends in a slash: without one, Metron redirects.</summary>
[Headers("Accept: application/json", "Accept-Language: en")]
internal interface IMetronApi
{
    [Get("/issue/")]
    Task<ApiResponse<NumberedPage<IssueRow>>> ListIssues(
        [Query] IssueFilter? filter,
        int? page,
        CancellationToken token
    );

    [Get("/issue/{id}/")]
    Task<ApiResponse<Issue>> GetIssue(int id, CancellationToken token);

    [Get("/series/")]
    Task<ApiResponse<NumberedPage<SeriesRow>>> ListSeries(
        [Query] SeriesFilter? filter,
        int? page,
        CancellationToken token
    );

    [Get("/series/{id}/")]
    Task<ApiResponse<Series>> GetSeries(int id, CancellationToken token);

    [Get("/arc/")]
    Task<ApiResponse<NumberedPage<Named>>> ListArcs([Query] SubjectFilter? filter, int? page, CancellationToken token);

    [Get("/arc/{id}/")]
    Task<ApiResponse<Arc>> GetArc(int id, CancellationToken token);

    [Get("/character/")]
    Task<ApiResponse<NumberedPage<Named>>> ListCharacters(
        [Query] SubjectFilter? filter,
        int? page,
        CancellationToken token
    );

    [Get("/character/{id}/")]
    Task<ApiResponse<Character>> GetCharacter(int id, CancellationToken token);

    [Get("/creator/")]
    Task<ApiResponse<NumberedPage<Named>>> ListCreators(
        [Query] SubjectFilter? filter,
        int? page,
        CancellationToken token
    );

    [Get("/creator/{id}/")]
    Task<ApiResponse<Creator>> GetCreator(int id, CancellationToken token);

    [Get("/team/")]
    Task<ApiResponse<NumberedPage<Named>>> ListTeams([Query] SubjectFilter? filter, int? page, CancellationToken token);

    [Get("/team/{id}/")]
    Task<ApiResponse<Team>> GetTeam(int id, CancellationToken token);

    [Get("/imprint/")]
    Task<ApiResponse<NumberedPage<Named>>> ListImprints(
        [Query] SubjectFilter? filter,
        int? page,
        CancellationToken token
    );

    [Get("/imprint/{id}/")]
    Task<ApiResponse<Imprint>> GetImprint(int id, CancellationToken token);

    [Get("/publisher/")]
    Task<ApiResponse<NumberedPage<Named>>> ListPublishers(
        [Query] PublisherFilter? filter,
        int? page,
        CancellationToken token
    );

    [Get("/publisher/{id}/")]
    Task<ApiResponse<Publisher>> GetPublisher(int id, CancellationToken token);

    [Get("/universe/")]
    Task<ApiResponse<NumberedPage<Named>>> ListUniverses(
        [Query] UniverseFilter? filter,
        int? page,
        CancellationToken token
    );

    [Get("/universe/{id}/")]
    Task<ApiResponse<Universe>> GetUniverse(int id, CancellationToken token);

    [Get("/role/")]
    Task<ApiResponse<NumberedPage<Named>>> ListRoles([Query] NameFilter? filter, int? page, CancellationToken token);

    [Get("/series_type/")]
    Task<ApiResponse<NumberedPage<Named>>> ListSeriesTypes(
        [Query] NameFilter? filter,
        int? page,
        CancellationToken token
    );

    [Get("/series/{id}/issue_list/")]
    Task<ApiResponse<NumberedPage<IssueRow>>> ListIssuesOfSeries(int id, int? page, CancellationToken token);

    [Get("/arc/{id}/issue_list/")]
    Task<ApiResponse<NumberedPage<IssueRow>>> ListIssuesOfArc(int id, int? page, CancellationToken token);

    [Get("/character/{id}/issue_list/")]
    Task<ApiResponse<NumberedPage<IssueRow>>> ListIssuesOfCharacter(int id, int? page, CancellationToken token);

    [Get("/team/{id}/issue_list/")]
    Task<ApiResponse<NumberedPage<IssueRow>>> ListIssuesOfTeam(int id, int? page, CancellationToken token);

    [Get("/publisher/{id}/series_list/")]
    Task<ApiResponse<NumberedPage<SeriesRow>>> ListSeriesOfPublisher(int id, int? page, CancellationToken token);

    [Get("/reading_list/")]
    Task<ApiResponse<NumberedPage<ReadingList>>> ListReadingLists(
        [Query] NameFilter? filter,
        int? page,
        CancellationToken token
    );

    [Get("/reading_list/{id}/")]
    Task<ApiResponse<ReadingList>> GetReadingList(int id, CancellationToken token);

    [Get("/reading_list/{id}/items/")]
    Task<ApiResponse<NumberedPage<ReadingListItem>>> ListItemsOfReadingList(int id, int? page, CancellationToken token);
}
