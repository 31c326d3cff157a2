using MetaSync.Core.Values;

namespace MetaSync.Catalog.Storage;

/// <summary>A series or publisher that is kept in the catalog whether or not it has files.</summary>
internal sealed class Mirror
{
    public required ExternalId Id { get; set; }

    public string Name { get; set; } = "";

    /// <summary>False for a series that is kept only for its publisher.</summary>
    public bool IsChosen { get; set; }

    /// <summary>The mirrored publisher that a series is of.</summary>
    public ExternalId? Publisher { get; set; }

    /// <summary>When a publisher's series were last listed to the end.</summary>
    public DateTimeOffset? ListedAt { get; set; }
}
