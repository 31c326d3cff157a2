namespace MetaSync.Clients.ComicVine;

/// <summary>An issue. Its credits come only from <see cref="ComicVineClient.GetIssueAsync"/>.</summary>
public sealed record Issue : Entry
{
    /// <summary>As typed: <c>7</c>, <c>½</c>, <c>1.MU</c>. Two issues of a volume can share one.</summary>
    public string? IssueNumber { get; init; }

    /// <summary>The month on the cover. The day is filler.</summary>
    public DateOnly? CoverDate { get; init; }

    /// <summary>The day it went on sale.</summary>
    public DateOnly? StoreDate { get; init; }

    /// <summary>Its series.</summary>
    public Reference? Volume { get; init; }

    /// <summary>Its creators, each with a <see cref="Reference.Role"/>.</summary>
    public IReadOnlyList<Reference>? PersonCredits { get; init; }

    /// <summary>The characters in it.</summary>
    public IReadOnlyList<Reference>? CharacterCredits { get; init; }

    /// <summary>The teams in it.</summary>
    public IReadOnlyList<Reference>? TeamCredits { get; init; }

    /// <summary>The places in it.</summary>
    public IReadOnlyList<Reference>? LocationCredits { get; init; }

    /// <summary>The arcs that it is part of.</summary>
    public IReadOnlyList<Reference>? StoryArcCredits { get; init; }
}
