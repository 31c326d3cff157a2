using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>An older server ignores the filters marked "newer", so check the rows that come back.</summary>
public sealed record IssueFilter : PublicationFilter
{
    [AliasAs("series_id")]
    public int? SeriesId { get; init; }

    /// <summary>Pieces that each occur in the name, even inside a word. Punctuation is literal.</summary>
    [AliasAs("series_name")]
    public string? SeriesName { get; init; }

    /// <summary>As <see cref="SeriesName"/>, but a piece may occur in another name instead.</summary>
    [AliasAs("series_q")]
    public string? SeriesWords { get; init; }

    [AliasAs("series_alt_names")]
    public string? SeriesAltNames { get; init; }

    [AliasAs("series_volume")]
    public int? SeriesVolume { get; init; }

    [AliasAs("series_year_began")]
    public int? SeriesYearBegan { get; init; }

    /// <summary>Compared as text: <c>001</c> does not find <c>1</c>.</summary>
    [AliasAs("number")]
    public string? Number { get; init; }

    [AliasAs("alt_number")]
    public string? AltNumber { get; init; }

    [AliasAs("sku")]
    public string? Sku { get; init; }

    [AliasAs("upc")]
    public string? Upc { get; init; }

    [AliasAs("upc_starts_with")]
    public string? UpcStartsWith { get; init; }

    [AliasAs("rating")]
    public string? AgeRating { get; init; }

    [AliasAs("cover_year")]
    public int? CoverYear { get; init; }

    [AliasAs("cover_month")]
    public int? CoverMonth { get; init; }

    /// <summary>Newer.</summary>
    [AliasAs("cover_date_range_after")]
    public DateOnly? CoverDateFrom { get; init; }

    /// <summary>Newer.</summary>
    [AliasAs("cover_date_range_before")]
    public DateOnly? CoverDateTo { get; init; }

    [AliasAs("store_date")]
    public DateOnly? StoreDate { get; init; }

    [AliasAs("store_date_range_after")]
    public DateOnly? StoreDateFrom { get; init; }

    [AliasAs("store_date_range_before")]
    public DateOnly? StoreDateTo { get; init; }

    [AliasAs("foc_date")]
    public DateOnly? FocDate { get; init; }

    [AliasAs("foc_date_range_after")]
    public DateOnly? FocDateFrom { get; init; }

    [AliasAs("foc_date_range_before")]
    public DateOnly? FocDateTo { get; init; }

    [AliasAs("cover_hash")]
    public string? CoverHash { get; init; }

    /// <summary>Newer. Sorts the nearest cover first.</summary>
    [AliasAs("cover_hash_near")]
    public string? CoverHashNear { get; init; }

    /// <summary>Newer. Ten unless given; some servers refuse more than 16.</summary>
    [AliasAs("cover_hash_max_distance")]
    public int? CoverHashMaxDistance { get; init; }

    /// <summary>Newer.</summary>
    [AliasAs("desc_is_solicitation")]
    public bool? DescriptionIsSolicitation { get; init; }
}
