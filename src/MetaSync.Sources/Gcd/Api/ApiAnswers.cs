using System.Text.RegularExpressions;
using MetaSync.Clients;
using MetaSync.Clients.Gcd;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>The API's pages and records as answers.</summary>
internal static partial class ApiAnswers
{
    /// <summary>The API gives no time of editing. With one time for all, the answer that came last counts.</summary>
    private static readonly DateTimeOffset Undated = DateTimeOffset.UnixEpoch;

    /// <summary>A row that says little must never take the place of one that says more.</summary>
    private static readonly DateTimeOffset Sketchy = Undated.AddDays(-1);

    public static SourceSeries ToSeries(Series series) =>
        GcdRecords.ToSeries(series.Id, series, Descriptor.BasesOf(series).Count);

    /// <summary>What an issue says of its series: the name and first year.</summary>
    public static SourceSeries SeriesOf(IssueRow issue)
    {
        var label = SeriesLabel().Match(issue.SeriesName ?? "").Groups;
        return new(GcdIds.Of(IdKind.Series, issue.SeriesId), label["name"].Value)
        {
            YearBegan = label["year"].Value.AsInteger(),
        };
    }

    public static SourceIssue ToIssue(Issue issue, SourceSeries series) =>
        GcdRecords.WithDetails(GcdRecords.ToRow(issue.Id, series, issue, Undated), issue);

    public static SourceIssue Sketch(Descriptor issue, ExternalId series) =>
        new(GcdIds.Of(IdKind.Issue, issue.IssueId), series, issue.Numbering.Number, Sketchy)
        {
            AlternateNumber = issue.Numbering.Legacy,
        };

    public static Answer Of(Page<Series> page) => new Answer([.. page.Results.Select(ToSeries)], []).On(page);

    public static Answer Of(Page<IssueRow> page)
    {
        var bases = page.Results.Where(row => row.BaseId is null).ToList();
        var issues = bases.Select(row =>
            Sketch(Descriptor.Read(row.Id, row.Descriptor), SeriesOf(row).Id) with
            {
                CoverDate = PartialDate.Create(PartialDate.From(row.PublicationDate)?.Year),
            }
        );
        return new Answer([.. bases.DistinctBy(row => row.SeriesId).Select(SeriesOf)], [.. issues]).On(page);
    }

    /// <summary>The overview counts the base issues, which the series' own list lets one only estimate.</summary>
    public static Answer Of(Page<OverviewRow> page, SourceSeries series)
    {
        var counted = new SourceSeries(series.Id, series.Name) { IssueCount = page.Total > 0 ? page.Total : null };
        return new Answer([counted.Over(series)], [.. page.Results.Select(row => ToIssue(row, counted))]).On(page);
    }

    private static SourceIssue ToIssue(OverviewRow row, SourceSeries series)
    {
        var issue = new Issue
        {
            Number = row.Number,
            KeyDate = row.KeyDate,
            OnSaleDate = row.OnSaleDate,
            PublicationDate = row.PublicationDate,
            Stories = row.LongestStory is { } story ? [story] : [],
        };
        var listed = GcdRecords.ToRow(row.IssueId, series, issue, Undated);
        return listed with { Metadata = GcdRecords.Describe(listed.Id, issue) };
    }

    /// <summary>Such as <c>Green Lantern (2005 series)</c> or, if uncertain, <c>(1950 ? series)</c>.</summary>
    [GeneratedRegex(@"^(?<name>.*?)(?: \((?<year>[0-9]{4}) ?\?? series\))?$", RegexOptions.Singleline)]
    private static partial Regex SeriesLabel();
}
