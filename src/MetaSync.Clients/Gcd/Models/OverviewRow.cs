namespace MetaSync.Clients.Gcd;

/// <summary>A base issue in its series' overview.</summary>
public sealed record OverviewRow : GcdObject
{
    /// <summary>The issue's id.</summary>
    public required int IssueId { get; init; }

    /// <summary>Its number, with any volume, title and variant name, which a base issue can have too.</summary>
    public string? Descriptor { get; init; }

    /// <summary>Such as <c>1</c>, <c>34 (800)</c>, <c>[7]</c> (not printed) or <c>[nn]</c> (none).</summary>
    public string? Number { get; init; }

    /// <summary>Free text in the issue's language, such as <c>July 2005</c>.</summary>
    public string? PublicationDate { get; init; }

    /// <summary>The cover date as <c>2005-07-00</c>, where <c>00</c> is unknown.</summary>
    public string? KeyDate { get; init; }

    /// <summary>Such as <c>2005-05-25</c>, <c>2005</c> or <c>2005-??-25</c>.</summary>
    public string? OnSaleDate { get; init; }

    /// <summary>The address of a scan of its cover.</summary>
    public string? CoverUrl { get; init; }

    /// <summary>Null for an issue whose contents nobody has indexed.</summary>
    public Story? LongestStory { get; init; }
}
