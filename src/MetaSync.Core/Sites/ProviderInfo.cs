using MetaSync.Core.Values;

namespace MetaSync.Core.Sites;

/// <summary>What a site offers. The names are in providers' files, so they never change.</summary>
public enum ContentKind
{
    Metadata,
    Comic,
    Story,
}

/// <summary>What is known of a provider without asking its site.</summary>
/// <param name="Id">Lower-case letters, digits and hyphens.</param>
public sealed record ProviderInfo(string Id, string Name, ContentKind Kind, string File)
{
    /// <summary>Null for one that reads only sidecars.</summary>
    public Uri? Address { get; init; }

    /// <summary>The kind of definition, such as <c>metasync</c> or <c>rulia</c>.</summary>
    public string Format { get; init; } = "metasync";

    public string? Language { get; init; }

    /// <summary>The licence of the site's works, or what else its users should know.</summary>
    public string? Terms { get; init; }

    public bool IsShipped { get; init; }

    /// <summary>True for one that has been tried on no real page.</summary>
    public bool IsExperimental { get; init; }

    /// <summary>True where only the very page that the user names may be fetched.</summary>
    public bool TakesGivenUrlsOnly { get; init; }

    /// <summary>The kinds of library whose books it is asked about, after the databases.</summary>
    public IReadOnlyList<string> Matches { get; init; } = [];

    /// <summary>What the user can set, each with its description.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// The name in its records' ids. A site that other programs' tags name keeps the name that it has there.
    /// </summary>
    public string Source => Id is SourceNames.LeagueOfComicGeeks ? Id : SourceNames.SitePrefix + Id;
}

/// <summary>
/// Something wrong in a provider's file. A provider that is listed in spite of it lacks only that field.
/// </summary>
public sealed record ProviderProblem(string File, int Line, string Field, string Message)
{
    public override string ToString() =>
        $"{File}{(Line > 0 ? $", line {Line}" : "")}{(Field is "" ? "" : $", {Field}")}: {Message}.";
}
