using Refit;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>Conditions on a search for works, which must all hold.</summary>
public sealed record WorkSearch
{
    /// <summary>Words to find in any field, in Solr's syntax. Fewer than three characters find nothing.</summary>
    [AliasAs("q")]
    public string? Words { get; init; }

    /// <summary>Words of the title.</summary>
    [AliasAs("title")]
    public string? Title { get; init; }

    /// <summary>Words of an author's name.</summary>
    [AliasAs("author")]
    public string? Author { get; init; }
}
