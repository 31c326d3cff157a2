using MetaSync.Clients.ComicVine;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>Some numbers that a title needs of a volume. Null stands for a book that has none.</summary>
internal sealed record Wanted(Investigation Title, SourceSeries Series, IReadOnlyList<IssueNumber?> Numbers)
{
    private const double PageSize = ComicVineClient.PageSize;

    /// <summary>The rows of its whole list, or a guess at them.</summary>
    public int Rows => Series.IssueCount ?? ComicVineClient.PageSize / 2;

    /// <summary>True where the volume's index and a few rows cost clearly less than its whole list.</summary>
    public bool IsSparse => Rows - Numbers.Count > PageSize * 1.2;

    /// <summary>In requests, of which a pooled page makes fractions.</summary>
    public double Cost => IsSparse ? 1 + (Numbers.Count / PageSize) : Rows / PageSize;

    public bool IsMet =>
        Numbers.All(number => Title.Known.IsListed(Series.Id, number) || Title.Known.Has(Series, number));

    /// <summary>The question that its whole list answers.</summary>
    public string Question => $"comicvine issues of {Series.Id.Value}";
}
