using System.Collections.ObjectModel;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>A person or body that wrote works.</summary>
public sealed record Author : OpenLibraryRecord
{
    /// <summary>The name in natural order.</summary>
    public string Name
    {
        get => field ?? "";
        init;
    }

    /// <summary>Other spellings and pen names.</summary>
    public IReadOnlyList<string> AlternateNames
    {
        get => field ?? [];
        init;
    }

    /// <summary>Plain text or Markdown.</summary>
    public string Bio
    {
        get => field ?? "";
        init;
    }

    /// <summary>The ids elsewhere, under names such as <c>wikidata</c> and <c>viaf</c>.</summary>
    public IReadOnlyDictionary<string, string> RemoteIds
    {
        get => field ?? ReadOnlyDictionary<string, string>.Empty;
        init;
    }
}

/// <summary>An author as another record mentions one. Each kind of answer fills other fields.</summary>
public sealed record AuthorLink : OpenLibraryObject
{
    /// <summary>The name, which only a batch gives.</summary>
    public string? Name { get; init; }

    /// <summary>The author's key, in an edition.</summary>
    public string? Key { get; init; }

    /// <summary>The author's key, in a work.</summary>
    public string? Author { get; init; }

    /// <summary>The author's page, in a summary.</summary>
    public string? Url { get; init; }

    /// <summary>The id, such as <c>OL34184A</c>, from whichever field has it.</summary>
    [JsonIgnore]
    public string? Id => (Author ?? Key ?? Url)?.Split('/').FirstOrDefault(part => part is ['O', 'L', .., 'A']);
}
