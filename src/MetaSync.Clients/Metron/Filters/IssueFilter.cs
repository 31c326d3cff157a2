using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>An older server ignores the filters marked "newer", so check the rows that come back.</summary>
public sealed record IssueFilter : PublicationFilter
{
    /// <summary>Of this series.</summary>
    [AliasAs("series_id")]
    public int? SeriesId { get; init; }

    /// <summary>Pieces that each occur in the name, even inside a word. Punctuation is literal.</summary>
    [AliasAs("series_name")]
    public string? SeriesName { get; init; }

    /// <summary>As <see cref="SeriesName"/>, but a piece may occur in another name instead.</summary>
    [AliasAs("series_q")]
    public string? SeriesWords { get; init; }

    /// <summary>Text within another name of the series.</summary>
    [AliasAs("series_alt_names")]
    public string? SeriesAltNames { get; init; }

    /// <summary>Of a series with this ordinal.</summary>
    [AliasAs("series_volume")]
    public int? SeriesVolume { get; init; }

    /// <summary>Of a series begun in this year.</summary>
    [AliasAs("series_year_began")]
    public int? SeriesYearBegan { get; init; }

    /// <summary>Compared as text: <c>001</c> does not find <c>1</c>.</summary>
    [AliasAs("number")]
    public string? Number { get; init; }

    /// <summary>With this legacy number, compared as text.</summary>
    [AliasAs("alt_number")]
    public string? AltNumber { get; init; }

    /// <summary>With this order code. Only a newer server finds a variant's.</summary>
    [AliasAs("sku")]
    public string? Sku { get; init; }

    /// <summary>With this barcode. Only a newer server finds a variant's.</summary>
    [AliasAs("upc")]
    public string? Upc { get; init; }

    /// <summary>With a barcode that begins so.</summary>
    [AliasAs("upc_starts_with")]
    public string? UpcStartsWith { get; init; }

    /// <summary>With the age rating of this name.</summary>
    [AliasAs("rating")]
    public string? AgeRating { get; init; }

    /// <summary>With this year on the cover.</summary>
    [AliasAs("cover_year")]
    public int? CoverYear { get; init; }

    /// <summary>With this month on the cover, from 1 to 12.</summary>
    [AliasAs("cover_month")]
    public int? CoverMonth { get; init; }

    /// <summary>Newer. With this cover date or a later one.</summary>
    [AliasAs("cover_date_range_after")]
    public DateOnly? CoverDateFrom { get; init; }

    /// <summary>Newer. With this cover date or an earlier one.</summary>
    [AliasAs("cover_date_range_before")]
    public DateOnly? CoverDateTo { get; init; }

    /// <summary>On sale on this day.</summary>
    [AliasAs("store_date")]
    public DateOnly? StoreDate { get; init; }

    /// <summary>On sale on this day or later.</summary>
    [AliasAs("store_date_range_after")]
    public DateOnly? StoreDateFrom { get; init; }

    /// <summary>On sale on this day or earlier.</summary>
    [AliasAs("store_date_range_before")]
    public DateOnly? StoreDateTo { get; init; }

    /// <summary>With the final order cut-off on this day.</summary>
    [AliasAs("foc_date")]
    public DateOnly? FocDate { get; init; }

    /// <summary>With the final order cut-off on this day or later.</summary>
    [AliasAs("foc_date_range_after")]
    public DateOnly? FocDateFrom { get; init; }

    /// <summary>With the final order cut-off on this day or earlier.</summary>
    [AliasAs("foc_date_range_before")]
    public DateOnly? FocDateTo { get; init; }

    /// <summary>With exactly this cover hash.</summary>
    [AliasAs("cover_hash")]
    public string? CoverHash { get; init; }

    /// <summary>Newer. Sorts the nearest cover first.</summary>
    [AliasAs("cover_hash_near")]
    public string? CoverHashNear { get; init; }

    /// <summary>Newer. Ten unless given; some servers refuse more than 16.</summary>
    [AliasAs("cover_hash_max_distance")]
    public int? CoverHashMaxDistance { get; init; }

    /// <summary>Newer. True for those described by the publisher's advance text.</summary>
    [AliasAs("desc_is_solicitation")]
    public bool? DescriptionIsSolicitation { get; init; }
}
