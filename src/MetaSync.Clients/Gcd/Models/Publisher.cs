namespace MetaSync.Clients.Gcd;

/// <summary>A publisher in one country.</summary>
public sealed record Publisher : GcdRecord
{
    /// <summary>Its name.</summary>
    public string? Name { get; init; }

    /// <summary>A code such as <c>us</c>.</summary>
    public string? Country { get; init; }

    /// <summary>Its first year of comics.</summary>
    public int? YearBegan { get; init; }

    /// <summary>Its last year of comics.</summary>
    public int? YearEnded { get; init; }

    /// <summary>How many series it has.</summary>
    public int? SeriesCount { get; init; }

    /// <summary>How many issues it has.</summary>
    public int? IssueCount { get; init; }

    /// <summary>When it was last edited.</summary>
    public DateTimeOffset? Modified { get; init; }
}
