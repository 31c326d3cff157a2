using MetaSync.Clients.ComicVine;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>
/// The numbers that a volume's issues may have, judged by its first, its last and how many there are.
/// </summary>
internal sealed record Extent(double Lowest, double Highest)
{
    private static readonly Extent Unknown = new(double.NegativeInfinity, double.PositiveInfinity);

    public static Extent Of(SourceSeries series)
    {
        var volume = series.Body is null ? null : Volume.FromJson(series.Body);
        var (first, last) = (
            IssueNumber.From(volume?.FirstIssue?.IssueNumber),
            IssueNumber.From(volume?.LastIssue?.IssueNumber)
        );
        if (first?.Position is not { } from || (last?.Second ?? last)?.Position is not { } to)
        {
            return Unknown;
        }

        // The ends are not always the extremes, and issues that do not fit between them lie on either side.
        var surplus = Math.Max(0, (series.IssueCount ?? 0) - Math.Abs(to - from) - 1);
        return new(Math.Min(from, to) - surplus, Math.Max(from, to) + surplus);
    }

    /// <summary>Zero for a number inside, and for one that has no place, such as <c>∞</c>.</summary>
    public double DistanceTo(IssueNumber? number) =>
        number?.Position is { } at ? Math.Max(0, Math.Max(Lowest - at, at - Highest)) : 0;
}
