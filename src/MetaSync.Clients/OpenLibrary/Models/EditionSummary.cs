using System.Collections.ObjectModel;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>An edition with its work's authors and subjects. It names neither its work nor its language.</summary>
public sealed record EditionSummary : KeyedObject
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

    /// <summary>The work's authors, with their names.</summary>
    public IReadOnlyList<AuthorLink> Authors
    {
        get => field ?? [];
        init;
    }

    /// <summary>The publishers' names.</summary>
    public IReadOnlyList<string> Publishers
    {
        get => field ?? [];
        init;
    }

    /// <summary>Free text, such as <c>1978-03</c> or <c>Jun 11, 2002</c>.</summary>
    public string PublishDate
    {
        get => field ?? "";
        init;
    }

    /// <summary>The printed page count.</summary>
    public int? NumberOfPages { get; init; }

    /// <summary>The work's subjects.</summary>
    public IReadOnlyList<string> Subjects
    {
        get => field ?? [];
        init;
    }

    /// <summary>Its ids, under names such as <c>isbn_10</c>, <c>isbn_13</c> and <c>goodreads</c>.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Identifiers
    {
        get => field ?? ReadOnlyDictionary<string, IReadOnlyList<string>>.Empty;
        init;
    }
}
