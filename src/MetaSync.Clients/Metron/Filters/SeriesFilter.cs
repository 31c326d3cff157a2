using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>Conditions on a list of series.</summary>
public sealed record SeriesFilter : PublicationFilter
{
    /// <summary>Pieces that each occur in the name, even inside a word. Punctuation is literal.</summary>
    [AliasAs("name")]
    public string? Name { get; init; }

    /// <summary>As <see cref="Name"/>, but a piece may occur in another name instead.</summary>
    [AliasAs("q")]
    public string? Words { get; init; }

    /// <summary>Text within another name.</summary>
    [AliasAs("alt_names")]
    public string? AltNames { get; init; }

    /// <summary>Text within the name of the series' type.</summary>
    [AliasAs("series_type")]
    public string? SeriesType { get; init; }

    /// <summary>Of this type: see <see cref="MetronClient.SeriesTypes"/>.</summary>
    [AliasAs("series_type_id")]
    public int? SeriesTypeId { get; init; }

    /// <summary>With this ordinal among the series of a title.</summary>
    [AliasAs("volume")]
    public int? Volume { get; init; }

    /// <summary>Begun in this year.</summary>
    [AliasAs("year_began")]
    public int? YearBegan { get; init; }

    /// <summary>Ended in this year.</summary>
    [AliasAs("year_end")]
    public int? YearEnd { get; init; }

    /// <summary>With this language code.</summary>
    [AliasAs("language")]
    public string? Language { get; init; }

    /// <summary>In this state.</summary>
    [AliasAs("status")]
    public SeriesStatus? Status { get; init; }
}

/// <summary>Whether a series still runs.</summary>
public enum SeriesStatus
{
    /// <summary>It was stopped before its end.</summary>
    Cancelled = 1,

    /// <summary>It ran to its end.</summary>
    Completed = 2,

    /// <summary>It is paused.</summary>
    Hiatus = 3,

    /// <summary>It still runs.</summary>
    Ongoing = 4,
}
