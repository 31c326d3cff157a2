using MetaSync.Clients.Gcd;
using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>What a series' own record tells of its issues, and so where in its overview each must lie.</summary>
internal sealed class IssueList(ExternalId seriesId, Series series)
{
    public ExternalId SeriesId => seriesId;

    public int? PublisherId => series.PublisherId;

    public Lifetime Lifetime { get; } = new(series.YearBegan, series.YearEnded);

    public List<Descriptor> Issues => field ??= Descriptor.BasesOf(series);

    /// <summary>A book with no number may be a first issue, or an annual that goes by its year.</summary>
    public IEnumerable<Descriptor> Like(BookClues book) =>
        Issues.Where(issue =>
            book.Readings.Any(reading => issue.Numbering.Is(reading.Number))
            || (book.Number is null && (issue.Numbering.Number.Whole <= 1 || book.Title?.Words[^1] is "annual"))
        );

    public int PageOf(Descriptor issue) => (Issues.IndexOf(issue) / GcdClient.PageSize) + 1;

    /// <summary>The issue that a number which the series lacks would follow.</summary>
    public Descriptor? Before(IssueNumber number) =>
        Issues.FindLast(issue => issue.Numbering.Number.Position <= number.Position) ?? Issues.FirstOrDefault();
}
