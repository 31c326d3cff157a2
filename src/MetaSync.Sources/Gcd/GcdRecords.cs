using MetaSync.Clients.Gcd;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd;

/// <summary>GCD's wire types in, Core's values out. The dump's rows come here too, in the API's shapes.</summary>
internal static class GcdRecords
{
    public static SourceSeries ToSeries(int id, Series series, int issues, bool isBook = false)
    {
        var format = SeriesFormat.Of(series, isBook);
        return new(GcdIds.Of(IdKind.Series, id), series.Name ?? "")
        {
            YearBegan = PartialDate.Create(series.YearBegan)?.Year,
            Format = format.Name,
            IsCollection = format.IsCollection,
            Language = Languages.Code(series.Language),
            IssueCount = issues,
            HasEnded = series.YearEnded is not null,
            Body = series.ToJson(),
        };
    }

    /// <summary>An issue's number, dates and codes.</summary>
    public static SourceIssue ToRow(int id, SourceSeries series, Issue issue, DateTimeOffset modified)
    {
        var numbering = Numbering.Read(issue.Number).InSeriesOf(series.IssueCount);
        var sold = PartialDate.From(issue.OnSaleDate);
        return new(GcdIds.Of(IdKind.Issue, id), series.Id, numbering.Number, modified)
        {
            AlternateNumber = numbering.Legacy,
            CoverDate = PartialDate.From(issue.KeyDate) ?? YearIn(issue.PublicationDate) ?? sold,
            StoreDate = sold,
            Links = [.. GcdIds.Codes(issue.Barcode, issue.Isbn)],
        };
    }

    public static SourceIssue WithDetails(SourceIssue row, Issue issue) =>
        row with
        {
            Details = new(Describe(row.Id, issue), issue.ToJson(), row.Modified),
        };

    public static BookMetadata Describe(ExternalId id, Issue issue) =>
        Contents.Describe(issue).Add(Field.Web, EmbeddedIds.LinkTo(id)).Build();

    /// <summary>A base issue, as found by way of one of its variants.</summary>
    public static SourceIssue WithVariant(SourceIssue issue, int variantId, Issue variant) =>
        issue with
        {
            Links =
            [
                .. issue.Links.Union([
                    GcdIds.Of(IdKind.Issue, variantId),
                    .. GcdIds.Codes(variant.Barcode, variant.Isbn),
                ]),
            ],
        };

    /// <summary>The text is in the issue's language, so only its year can be read.</summary>
    private static PartialDate? YearIn(string? publicationDate) =>
        PartialDate.Create(PartialDate.From(publicationDate)?.Year);
}
