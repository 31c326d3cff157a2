using Refit;

namespace MetaSync.Clients.Kavita;

[Headers("Accept: application/json")]
internal interface IKavitaApi
{
    [Get("/api/Library/libraries")]
    Task<ApiResponse<List<Library>>> ListLibraries(CancellationToken token);

    [Post("/api/Series/all-v2")]
    Task<ApiResponse<List<Series>>> ListSeries(
        [Body(buffered: true)] SeriesSearch search,
        [AliasAs("PageNumber")] int page,
        [AliasAs("PageSize")] int size,
        CancellationToken token
    );

    [Get("/api/Series/volumes")]
    Task<ApiResponse<List<Volume>>> ListVolumes(int seriesId, CancellationToken token);

    [Post("/api/Reader/mark-multiple-read")]
    Task<IApiResponse> MarkRead([Body(buffered: true)] ChapterMarks marks, CancellationToken token);

    [Post("/api/Reader/mark-multiple-unread")]
    Task<IApiResponse> MarkUnread([Body(buffered: true)] ChapterMarks marks, CancellationToken token);

    [Post("/api/Reader/progress")]
    Task<IApiResponse> SetProgress([Body(buffered: true)] PageTurn turn, CancellationToken token);

    [Post("/api/Library/scan?force=false")]
    Task<IApiResponse> Scan(int libraryId, CancellationToken token);
}

/// <summary>With no statement, it finds every series.</summary>
internal sealed record SeriesSearch(string[] Statements, int Combination = 1, int LimitTo = 0);

internal sealed record ChapterMarks(
    int SeriesId,
    int[] VolumeIds,
    int[] ChapterIds,
    bool GenerateReadingSession = false
);

internal sealed record PageTurn(int LibraryId, int SeriesId, int VolumeId, int ChapterId, int PageNum);

/// <summary>What the header of that name holds.</summary>
internal sealed record Pagination(int TotalPages);
