namespace MetaSync.Clients.ComicVine;

/// <summary>A person, character, team, story arc or publisher.</summary>
public sealed record Subject : Entry
{
    /// <summary>A story arc's issues, which may not be in reading order.</summary>
    public IReadOnlyList<Reference>? Issues { get; init; }

    /// <summary>A publisher's volumes.</summary>
    public IReadOnlyList<Reference>? Volumes { get; init; }
}
