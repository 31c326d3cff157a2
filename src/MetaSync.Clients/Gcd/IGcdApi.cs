using Refit;

namespace MetaSync.Clients.Gcd;

/// <summary>Every path ends in a slash. Without this <c>Accept</c>, the answer is a web page with status 200.</summary>
[Headers("Accept: application/json")]
internal interface IGcdApi
{
    [Get("/series/")]
    Task<ApiResponse<NumberedPage<Series>>> ListSeries(int? page, CancellationToken token);

    [Get("/series/name/{name}/")]
    Task<ApiResponse<NumberedPage<Series>>> FindSeries(string name, int? page, CancellationToken token);

    [Get("/series/name/{name}/year/{year}/")]
    Task<ApiResponse<NumberedPage<Series>>> FindSeriesOfYear(string name, int year, int? page, CancellationToken token);

    [Get("/series/{id}/")]
    Task<ApiResponse<Series>> GetSeries(int id, CancellationToken token);

    [Get("/series/{id}/overview/")]
    Task<ApiResponse<NumberedPage<OverviewRow>>> ListOverview(int id, int? page, CancellationToken token);

    [Get("/series/name/{name}/issue/{number}/")]
    Task<ApiResponse<NumberedPage<IssueRow>>> FindIssues(
        string name,
        string number,
        int? page,
        CancellationToken token
    );

    [Get("/series/name/{name}/issue/{number}/year/{year}/")]
    Task<ApiResponse<NumberedPage<IssueRow>>> FindIssuesOfYear(
        string name,
        string number,
        int year,
        int? page,
        CancellationToken token
    );

    [Get("/issue/on_sale_weekly/{year}/week/{week}/")]
    Task<ApiResponse<NumberedPage<IssueRow>>> ListIssuesOfWeek(int year, int week, int? page, CancellationToken token);

    [Get("/issue/{id}/")]
    Task<ApiResponse<Issue>> GetIssue(int id, CancellationToken token);

    [Get("/publisher/")]
    Task<ApiResponse<NumberedPage<Publisher>>> ListPublishers(int? page, CancellationToken token);

    [Get("/publisher/{id}/")]
    Task<ApiResponse<Publisher>> GetPublisher(int id, CancellationToken token);
}
