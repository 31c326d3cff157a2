using System.Text.Json.Serialization;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>A work that a search found.</summary>
public sealed record WorkHit : KeyedObject
{
    /// <summary>The work's title, which is usually the original one.</summary>
    public string Title
    {
        get => field ?? "";
        init;
    }

    /// <summary>What follows the title.</summary>
    public string Subtitle
    {
        get => field ?? "";
        init;
    }

    /// <summary>The authors' names.</summary>
    [JsonPropertyName("author_name")]
    public IReadOnlyList<string> AuthorNames
    {
        get => field ?? [];
        init;
    }

    /// <summary>The year of the earliest edition on record.</summary>
    public int? FirstPublishYear { get; init; }

    /// <summary>How many editions are on record.</summary>
    public int? EditionCount { get; init; }

    /// <summary>The id of a picture at covers.openlibrary.org.</summary>
    [JsonPropertyName("cover_i")]
    public long? CoverId { get; init; }

    /// <summary>The edition that fits the search best, such as a translation with the title sought.</summary>
    public EditionHits? Editions { get; init; }
}

/// <summary>The editions of a work that a search found.</summary>
public sealed record EditionHits : OpenLibraryObject
{
    /// <summary>At most one.</summary>
    [JsonPropertyName("docs")]
    public IReadOnlyList<EditionHit> Best
    {
        get => field ?? [];
        init;
    }
}

/// <summary>An edition that a search found.</summary>
public sealed record EditionHit : KeyedObject
{
    /// <summary>Its own title.</summary>
    public string Title
    {
        get => field ?? "";
        init;
    }
}
