namespace MetaSync.Clients.AniList;

/// <summary>A GraphQL request.</summary>
internal sealed record GraphQuery(string Query, GraphVariables? Variables = null)
{
    private const string MediaFields =
        "id idMal siteUrl updatedAt title{romaji english native} synonyms format status(version:2) chapters volumes "
        + "countryOfOrigin isAdult startDate{year month day} description(asHtml:false) genres tags{name rank} "
        + "coverImage{extraLarge} externalLinks{site url} staff(perPage:25){edges{role node{name{full}}}}";

    public static GraphQuery Viewer { get; } = new("query{Viewer{id name}}");

    /// <summary>Anime and manga share one space of ids, so the type is always given.</summary>
    public static GraphQuery One(int id) =>
        new($"query($id:Int){{Media(id:$id,type:MANGA){{{MediaFields}}}}}", new() { Id = id });

    public static GraphQuery Search(string words) => Page("$search:String", "search:$search", new() { Search = words });

    public static GraphQuery ByIds(int[] ids) => Page("$ids:[Int]", "id_in:$ids", new() { Ids = ids });

    public static GraphQuery ByMalIds(int[] ids) => Page("$ids:[Int]", "idMal_in:$ids", new() { Ids = ids });

    public GraphQuery AtPage(int page) => this with { Variables = (Variables ?? new()) with { Page = page } };

    private static GraphQuery Page(string variable, string filter, GraphVariables values) =>
        new(
            $"query($page:Int,{variable}){{Page(page:$page,perPage:{AniListClient.PageSize})"
                + $"{{pageInfo{{hasNextPage}} media({filter},type:MANGA){{{MediaFields}}}}}}}",
            values
        );
}

internal sealed record GraphVariables
{
    public int? Page { get; init; }

    public string? Search { get; init; }

    public int? Id { get; init; }

    public int[]? Ids { get; init; }
}
