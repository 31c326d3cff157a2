namespace MetaSync.Clients.Gcd;

/// <summary>Up to 50 rows of a list.</summary>
public sealed record Page<T> : GcdObject
{
    /// <summary>The rows on all pages together.</summary>
    public int Count { get; init; }

    /// <summary>The address of the next page; null on the last.</summary>
    public string? Next { get; init; }

    /// <summary>The rows on this page.</summary>
    public required IReadOnlyList<T> Results { get; init; }
}
