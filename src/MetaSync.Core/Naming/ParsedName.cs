using MetaSync.Core.Values;

namespace MetaSync.Core.Naming;

/// <summary>Another way to split a name into a title and a number.</summary>
/// <param name="IsGuess">True where words were left out or borrowed, so that the title alone proves little.</param>
public sealed record NameVariant(string Series, IssueNumber? Number, bool IsGuess = false);

/// <summary>What a file's name and folders say. Whatever they do not say is null.</summary>
public sealed record ParsedName
{
    public string? Series { get; init; }

    /// <summary>True where the file's own name has no title, and <see cref="Series"/> is its folder's.</summary>
    public bool SeriesIsFolders { get; init; }

    /// <summary>An ordinal, or the series' first year, as in <c>v2011</c>.</summary>
    public IssueNumber? Volume { get; init; }

    /// <summary>The issue; or the chapter, where there is no other number.</summary>
    public IssueNumber? Number { get; init; }

    public IssueNumber? Chapter { get; init; }

    /// <summary>The year after the number, which is usually the issue's own.</summary>
    public int? IssueYear { get; init; }

    /// <summary>The year before the number, or in the volume.</summary>
    public int? SeriesYear { get; init; }

    /// <summary>The series' year by its folder. It counts for less: a folder may hold several volumes.</summary>
    public int? FolderYear { get; init; }

    /// <summary>The length of the series, from <c>(of 4)</c>.</summary>
    public int? Count { get; init; }

    /// <summary>True where the name says <c>TPB</c>, <c>HC</c> or the like.</summary>
    public bool IsCollection { get; init; }

    /// <summary>The remarks in brackets and the folders' names, where a publisher or language may hide.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>Other ways to read the name, likeliest first: <c>Spider-Man 2099</c> may have no number.</summary>
    public IReadOnlyList<NameVariant> Variants { get; init; } = [];

    /// <summary>The most exact year given.</summary>
    public int? Year => IssueYear ?? SeriesYear ?? FolderYear;
}
