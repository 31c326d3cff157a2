using MetaSync.Core.Values;

namespace MetaSync.Core.Sources;

/// <summary>A creator, character, team, arc or publisher.</summary>
public sealed record SourceSubject(ExternalId Id, string Name)
{
    /// <summary>Its ids in other databases.</summary>
    public IReadOnlyList<ExternalId> Links { get; init; } = [];
}
