using System.Globalization;
using MetaSync.Testing.Metron;

namespace MetaSync.Testing.ComicVine;

public sealed class VineVolume
{
    public required int Id { get; init; }

    public required string Name { get; set; }

    /// <summary>As a user typed it.</summary>
    public required string? StartYear { get; set; }

    public string? Publisher { get; set; } = "Lantern Press";

    public string? Deck { get; set; }

    public string? Description { get; set; }

    public string? Aliases { get; set; }

    public DateTimeOffset Updated { get; set; } = MetronData.LongAgo;

    public List<VineIssue> Issues { get; } = [];

    public VineIssue this[string number] => Issues.Single(issue => issue.Number == number);

    public VineIssue this[int number] => this[number.ToString(CultureInfo.InvariantCulture)];
}

public sealed class VineIssue
{
    public required int Id { get; init; }

    public required VineVolume Volume { get; init; }

    public required string? Number { get; set; }

    public required DateOnly? CoverDate { get; set; }

    public DateOnly? StoreDate { get; set; }

    /// <summary>The words that its cover is painted from; null for the placeholder.</summary>
    public required string? Cover { get; set; }

    /// <summary>False for an issue that has not even the placeholder.</summary>
    public bool HasImage { get; set; } = true;

    public string? Name { get; set; }

    public string? Description { get; set; }

    public List<(string Creator, string Role)> Credits { get; } = [];

    public List<string> Characters { get; } = [];

    public List<string> Arcs { get; } = [];

    public DateTimeOffset Updated { get; set; } = MetronData.LongAgo;
}
