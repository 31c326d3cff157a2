using System.Text.Json.Serialization;

namespace MetaSync.Clients.Gcd;

/// <summary>An issue or a variant in full. The stories of a variant are on its base issue.</summary>
public sealed record Issue : IssueRow
{
    /// <summary>Such as <c>1</c>, <c>34 (800)</c>, <c>[7]</c> (not printed) or <c>[nn]</c> (none).</summary>
    public string? Number { get; init; }

    /// <summary>The volume that is printed in it.</summary>
    public string? Volume { get; init; }

    /// <summary>What tells it from its variants.</summary>
    public string? VariantName { get; init; }

    /// <summary>Its own title, as against its stories'.</summary>
    public string? Title { get; init; }

    /// <summary>The cover date as <c>2005-07-00</c>, where <c>00</c> is unknown.</summary>
    public string? KeyDate { get; init; }

    /// <summary>Such as <c>2005-05-25</c>, <c>2005</c> or <c>2005-??-25</c>.</summary>
    public string? OnSaleDate { get; init; }

    /// <summary>As printed, with any add-on; several are joined by <c>;</c>. It is not unique.</summary>
    public string? Barcode { get; init; }

    /// <summary>As printed; several are joined by <c>;</c>. It is not unique.</summary>
    public string? Isbn { get; init; }

    /// <summary>The publisher's age guidance, in its own words.</summary>
    public string? Rating { get; init; }

    /// <summary>The editors and other staff, as credits joined by <c>;</c>.</summary>
    public string? Editing { get; init; }

    /// <summary>The company that its small print names.</summary>
    public string? IndiciaPublisher { get; init; }

    /// <summary>The indexers' notes.</summary>
    public string? Notes { get; init; }

    /// <summary>The address of a scan of its cover.</summary>
    public string? Cover { get; init; }

    /// <summary>Its cover, stories, columns and advertisements.</summary>
    [JsonPropertyName("story_set")]
    public IReadOnlyList<Story> Stories
    {
        get => field ?? [];
        init;
    }
}
