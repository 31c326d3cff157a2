using System.Text.Json.Serialization;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>One printing of a work.</summary>
public sealed record Edition : BookRecord
{
    /// <summary>The key of its work, such as <c>/works/OL45804W</c>. A few editions have none.</summary>
    public IReadOnlyList<string> Works
    {
        get => field ?? [];
        init;
    }

    /// <summary>Its ten-digit ISBNs, as they were entered.</summary>
    [JsonPropertyName("isbn_10")]
    public IReadOnlyList<string> Isbn10
    {
        get => field ?? [];
        init;
    }

    /// <summary>Its thirteen-digit ISBNs, as they were entered.</summary>
    [JsonPropertyName("isbn_13")]
    public IReadOnlyList<string> Isbn13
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

    /// <summary>Keys that end in a MARC code, such as <c>/languages/fre</c>.</summary>
    public IReadOnlyList<string> Languages
    {
        get => field ?? [];
        init;
    }

    /// <summary>Free text, such as <c>Paperback</c> or <c>Audio CD</c>.</summary>
    public string PhysicalFormat
    {
        get => field ?? "";
        init;
    }

    /// <summary>The printed page count.</summary>
    public int? NumberOfPages { get; init; }

    /// <summary>Translators, illustrators and others.</summary>
    public IReadOnlyList<Contributor> Contributors
    {
        get => field ?? [];
        init;
    }

    /// <summary>The same in older records, as free text: <c>Tony Ross (Illustrator)</c>.</summary>
    public IReadOnlyList<string> Contributions
    {
        get => field ?? [];
        init;
    }
}

/// <summary>Someone besides the authors who worked on an edition.</summary>
public sealed record Contributor : OpenLibraryObject
{
    /// <summary>The person's name.</summary>
    public string Name
    {
        get => field ?? "";
        init;
    }

    /// <summary>Such as <c>Translator</c>.</summary>
    public string Role
    {
        get => field ?? "";
        init;
    }
}
