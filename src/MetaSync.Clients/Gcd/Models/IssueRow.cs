using System.Text.Json.Serialization;

namespace MetaSync.Clients.Gcd;

/// <summary>An issue or a variant in a list.</summary>
public record IssueRow : GcdRecord
{
    /// <summary>Such as <c>Green Lantern (2005 series)</c>.</summary>
    public string? SeriesName { get; init; }

    /// <summary>The address of its series.</summary>
    [JsonPropertyName("series")]
    public string? SeriesUrl { get; init; }

    /// <summary>The id in <see cref="SeriesUrl"/>, or 0 where that holds none.</summary>
    [JsonIgnore]
    public int SeriesId => IdIn(SeriesUrl) ?? 0;

    /// <summary>Its number, with any volume, title and variant name, which a base issue can have too.</summary>
    public string? Descriptor { get; init; }

    /// <summary>Free text in the issue's language, such as <c>July 2005</c>.</summary>
    public string? PublicationDate { get; init; }

    /// <summary>Such as <c>3.50 USD; 4.75 CAD</c>.</summary>
    public string? Price { get; init; }

    /// <summary>Its pages, with covers and advertisements.</summary>
    public decimal? PageCount { get; init; }

    /// <summary>For a variant, the address of its base issue, which may be in another series.</summary>
    public string? VariantOf { get; init; }

    /// <summary>The id in <see cref="VariantOf"/>.</summary>
    [JsonIgnore]
    public int? BaseId => IdIn(VariantOf);
}
