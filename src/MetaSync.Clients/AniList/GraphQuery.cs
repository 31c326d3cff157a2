namespace MetaSync.Clients.AniList;

/// <summary>A GraphQL request.</summary>
internal sealed record GraphQuery(string Query, GraphVariables? Variables = null)
{
    private const string MediaFields =
        "id idMal siteUrl updatedAt title{romaji english native} synonyms format status(version:2) chapters volumes "
        + "countryOfOrigin isAdult startDate{year month day} description(asHtml:false) genres tags{name rank} "
        + "coverImage{extraLarge} externalLinks{site url} staff(perPage:25){edges{role node{name{full}}}}";

    private const string EntryFields =
        "id status progress progressVolumes repeat startedAt{year month day} completedAt{year month day}";

    public static GraphQuery Viewer { get; } = new("query{Viewer{id name}}");

    /// <summary>Anime and manga share one space of ids, so the type is always given.</summary>
    public static GraphQuery One(int id) =>
        new($"query($id:Int){{Media(id:$id,type:MANGA){{{MediaFields}}}}}", new() { Id = id });

    public static GraphQuery Search(string words) => Page("$search:String", "search:$search", new() { Search = words });

    public static GraphQuery ByIds(int[] ids) => Page("$ids:[Int]", "id_in:$ids", new() { Ids = ids });

    public static GraphQuery ByMalIds(int[] ids) => Page("$ids:[Int]", "idMal_in:$ids", new() { Ids = ids });

    public static GraphQuery Entries(int[] ids) =>
        Page("$ids:[Int]", "id_in:$ids", new() { Ids = ids }, $"id chapters volumes mediaListEntry{{{EntryFields}}}");

    /// <summary>A variable that is left out leaves its field as it is.</summary>
    public static GraphQuery Save(int mediaId, ListEntry entry) =>
        new(
            "mutation($id:Int,$mediaId:Int,$status:MediaListStatus,$progress:Int,$progressVolumes:Int,"
                + "$startedAt:FuzzyDateInput,$completedAt:FuzzyDateInput){SaveMediaListEntry(id:$id,mediaId:$mediaId,"
                + "status:$status,progress:$progress,progressVolumes:$progressVolumes,startedAt:$startedAt,"
                + $"completedAt:$completedAt){{{EntryFields}}}}}",
            new()
            {
                Id = entry.Id,
                MediaId = mediaId,
                Status = entry.Status,
                Progress = entry.Progress,
                ProgressVolumes = entry.ProgressVolumes,
                StartedAt = entry.StartedAt,
                CompletedAt = entry.CompletedAt,
            }
        );

    public GraphQuery AtPage(int page) => this with { Variables = (Variables ?? new()) with { Page = page } };

    private static GraphQuery Page(
        string variable,
        string filter,
        GraphVariables values,
        string fields = MediaFields
    ) =>
        new(
            $"query($page:Int,{variable}){{Page(page:$page,perPage:{AniListClient.PageSize})"
                + $"{{pageInfo{{hasNextPage}} media({filter},type:MANGA){{{fields}}}}}}}",
            values
        );
}

internal sealed record GraphVariables
{
    public int? Page { get; init; }

    public string? Search { get; init; }

    public int? Id { get; init; }

    public int[]? Ids { get; init; }

    public int? MediaId { get; init; }

    public string? Status { get; init; }

    public int? Progress { get; init; }

    public int? ProgressVolumes { get; init; }

    public FuzzyDate? StartedAt { get; init; }

    public FuzzyDate? CompletedAt { get; init; }
}
