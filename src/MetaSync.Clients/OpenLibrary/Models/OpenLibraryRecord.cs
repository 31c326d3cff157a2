using System.Collections.ObjectModel;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>What editions, works and authors all have.</summary>
public abstract record OpenLibraryRecord : KeyedObject
{
    /// <summary>Such as <c>/type/work</c>.</summary>
    public string Type
    {
        get => field ?? "";
        init;
    }

    /// <summary>Where a merged record went. A live one may have a stale value.</summary>
    public string Location
    {
        get => field ?? "";
        init;
    }

    /// <summary>The time of the last edit, in UTC and with no zone.</summary>
    public string LastModified
    {
        get => field ?? "";
        init;
    }

    internal bool IsLive => Key is not "" && Type is not ("/type/redirect" or "/type/delete");

    internal string? MergedInto => Type is "/type/redirect" && Location is not "" ? IdIn(Location) : null;
}

/// <summary>What editions and works both have.</summary>
public abstract record BookRecord : OpenLibraryRecord
{
    /// <summary>The title, usually without its subtitle.</summary>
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

    /// <summary>The authors. An edition may leave them to its work.</summary>
    public IReadOnlyList<AuthorLink> Authors
    {
        get => field ?? [];
        init;
    }

    /// <summary>Plain text, Markdown or HTML.</summary>
    public string Description
    {
        get => field ?? "";
        init;
    }

    /// <summary>Free text, in any language.</summary>
    public IReadOnlyList<string> Subjects
    {
        get => field ?? [];
        init;
    }

    /// <summary>Its ids elsewhere, under names such as <c>goodreads</c> and <c>wikidata</c>.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Identifiers
    {
        get => field ?? ReadOnlyDictionary<string, IReadOnlyList<string>>.Empty;
        init;
    }

    /// <summary>The ids of pictures at covers.openlibrary.org. Only a positive one names a picture.</summary>
    public IReadOnlyList<long?> Covers
    {
        get => field ?? [];
        init;
    }
}
