using Refit;

namespace MetaSync.Clients.Metron;

public sealed record SeriesFilter : PublicationFilter
{
    /// <summary>Pieces that each occur in the name, even inside a word. Punctuation is literal.</summary>
    [AliasAs("name")]
    public string? Name { get; init; }

    /// <summary>As <see cref="Name"/>, but a piece may occur in another name instead.</summary>
    [AliasAs("q")]
    public string? Words { get; init; }

    [AliasAs("alt_names")]
    public string? AltNames { get; init; }

    [AliasAs("series_type")]
    public string? SeriesType { get; init; }

    [AliasAs("series_type_id")]
    public int? SeriesTypeId { get; init; }

    [AliasAs("volume")]
    public int? Volume { get; init; }

    [AliasAs("year_began")]
    public int? YearBegan { get; init; }

    [AliasAs("year_end")]
    public int? YearEnd { get; init; }

    [AliasAs("language")]
    public string? Language { get; init; }

    [AliasAs("status")]
    public SeriesStatus? Status { get; init; }
}

public enum SeriesStatus
{
    Cancelled = 1,
    Completed = 2,
    Hiatus = 3,
    Ongoing = 4,
}
