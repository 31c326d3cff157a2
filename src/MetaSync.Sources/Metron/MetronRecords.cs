using System.Text.RegularExpressions;
using MetaSync.Clients;
using MetaSync.Clients.Metron;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Shared;

namespace MetaSync.Sources.Metron;

/// <summary>Metron's wire types in, Core's values out.</summary>
internal static partial class MetronRecords
{
    /// <param name="seriesAsked">The series that the list was filtered by, for rows that lack its id.</param>
    public static Answer ToAnswer(Page<IssueRow> page, ExternalId? seriesAsked = null)
    {
        var isOneSeries = page.Results.DistinctBy(row => (row.Series.Name, row.Series.YearBegan)).Count() == 1;
        var rows = page
            .Results.Select(row => (Row: row, Series: SeriesOf(row, isOneSeries ? seriesAsked : null)))
            .ToList();
        return new Answer(
            [.. rows.Select(row => row.Series).DistinctBy(series => series.Id)],
            [.. rows.Select(row => ToIssue(row.Row, row.Series.Id))]
        ).On(page);
    }

    public static Answer ToAnswer(Page<SeriesRow> page) => new Answer([.. page.Results.Select(ToSeries)], []).On(page);

    public static Answer ToAnswer(Series? series) =>
        series is null
            ? new([], [])
            : new(
                [
                    new(Id(IdKind.Series, series.Id), series.Name)
                    {
                        YearBegan = series.YearBegan,
                        Volume = series.Volume,
                        Format = series.SeriesType?.Name,
                        IsCollection = IsCollection(series.SeriesType?.Name),
                        Publisher = series.Publisher?.Name,
                        Language = Languages.Code(series.Language),
                        IssueCount = series.IssueCount,
                        HasEnded = series.Status is "Completed" or "Cancelled",
                        OtherNames = series.AltNames,
                        Links = Links(IdKind.Series, series.ComicVineId, series.GcdId),
                        Body = series.ToJson(),
                    },
                ],
                []
            );

    public static Answer ToAnswer(Issue? issue)
    {
        if (issue is null)
        {
            return new([], []);
        }

        var format = issue.Series.SeriesType?.Name;
        var series = Described(issue.Series, format, null) with
        {
            Publisher = issue.Publisher?.Name,
            Language = Languages.Code(issue.Series.Language),
            OtherNames = issue.Series.AltNames,
        };
        ExternalId?[] barcodes =
        [
            ExternalId.Create(SourceNames.Isbn, IdKind.Issue, issue.Isbn),
            .. issue
                .Variants.Select(variant => variant.Upc)
                .Prepend(issue.Upc)
                .Select(upc => ExternalId.Create(SourceNames.Upc, IdKind.Issue, upc)),
            .. issue
                .Variants.Select(variant => variant.Sku)
                .Prepend(issue.Sku)
                .Select(sku => ExternalId.Create(SourceNames.Sku, IdKind.Issue, sku)),
        ];

        return new(
            [series],
            [
                new(Id(IdKind.Issue, issue.Id), series.Id, Number(issue.Number), issue.Modified)
                {
                    AlternateNumber = IssueNumber.From(issue.AltNumber),
                    CoverDate = CoverDate(issue.CoverDate),
                    StoreDate = Date(issue.StoreDate),
                    Cover = CoverHash.From(issue.CoverHash),
                    CoverUrl = Picture(issue.Image, issue.CoverHash),
                    Links = [.. Links(IdKind.Issue, issue.ComicVineId, issue.GcdId), .. barcodes.OfType<ExternalId>()],
                    Details = new(Describe(issue), issue.ToJson(), issue.Modified),
                },
            ]
        );
    }

    private static SourceIssue ToIssue(IssueRow row, ExternalId series) =>
        new(Id(IdKind.Issue, row.Id), series, Number(row.Number), row.Modified)
        {
            CoverDate = CoverDate(row.CoverDate),
            StoreDate = Date(row.StoreDate),
            Cover = CoverHash.From(row.CoverHash),
            CoverUrl = Picture(row.Image, row.CoverHash),
        };

    private static SourceSeries SeriesOf(IssueRow row, ExternalId? asked)
    {
        var rest = row.Label.StartsWith(row.Series.Name, StringComparison.Ordinal)
            ? row.Label[row.Series.Name.Length..]
            : "";
        return Described(row.Series, FormatIn(Label().Match(rest)), asked);
    }

    private static SourceSeries Described(IssueSeries series, string? format, ExternalId? asked) =>
        new(
            series.Id is { } id
                ? Id(IdKind.Series, id)
                : asked
                    ?? ExternalId.Provisional(
                        SourceNames.Metron,
                        $"{series.Name}/{series.YearBegan}/{series.Volume}/{format}"
                    ),
            series.Name
        )
        {
            YearBegan = series.YearBegan,
            Volume = series.Volume,
            Format = format,
            IsCollection = IsCollection(format),
        };

    /// <summary>A row has no plain name, only a label to take it from.</summary>
    private static SourceSeries ToSeries(SeriesRow row)
    {
        var label = Label().Match(row.Label);
        var format = row.SeriesType?.Name ?? FormatIn(label);
        return new(Id(IdKind.Series, row.Id), label.Success ? row.Label[..label.Index] : row.Label)
        {
            YearBegan = row.YearBegan,
            Volume = row.Volume,
            Format = format,
            IsCollection = IsCollection(format),
            Publisher = row.Publisher?.Name,
            IssueCount = row.IssueCount,
            Links = Links(IdKind.Series, row.ComicVineId, row.GcdId),
        };
    }

    private static BookMetadata Describe(Issue issue)
    {
        var details = new MetadataBuilder()
            .Add(Field.Title, issue.CollectionTitle, string.Join("; ", issue.StoryTitles))
            .Add(Field.Publisher, issue.Publisher?.Name)
            .Add(Field.Imprint, issue.Imprint?.Name)
            .Add(Field.AgeRating, issue.AgeRating?.Name)
            .Add(Field.Summary, Markup.PlainText(issue.Description))
            .Add(Field.Genre, Names(issue.Series.Genres))
            .Add(Field.Character, Names(issue.Characters))
            .Add(Field.Team, Names(issue.Teams))
            .Add(Field.Arc, Names(issue.Arcs))
            .Add(Field.Universe, Names(issue.Universes))
            // Unlike the slug in resource_url, this address holds the id.
            .Add(Field.Web, EmbeddedIds.LinkTo(Id(IdKind.Issue, issue.Id)));
        foreach (var credit in issue.Credits)
        {
            details.AddCredit(credit.Creator, string.Join(',', Names(credit.Roles)));
        }

        return details.Build();
    }

    private static string? FormatIn(Match label) =>
        label.Groups["format"].Value switch
        {
            "TPB" => "Trade Paperback",
            "HC" => "Hardcover",
            "GN" => "Graphic Novel",
            "Digital" => "Digital Chapter",
            _ => null,
        };

    private static bool IsCollection(string? format) =>
        format is "Trade Paperback" or "Hardcover" or "Graphic Novel" or "Omnibus";

    public static ExternalId Id(IdKind kind, int id) => NumericIds.Of(SourceNames.Metron, kind, id);

    public static ExternalId[] Links(IdKind kind, int? comicVine, int? gcd) =>
        [
            .. new[]
            {
                ExternalId.Create(SourceNames.ComicVine, kind, comicVine?.AsText()),
                ExternalId.Create(SourceNames.Gcd, kind, gcd?.AsText()),
            }.OfType<ExternalId>(),
        ];

    /// <summary>
    /// It is only for showing. Without its hash, matching would take it for a cover that is yet to be fetched.
    /// </summary>
    private static Uri? Picture(string? address, string hash) =>
        CoverHash.From(hash) is not null && Uri.TryCreate(address, UriKind.Absolute, out var picture) ? picture : null;

    private static IssueNumber Number(string text) => IssueNumber.From(text) ?? IssueNumber.From("[nn]")!;

    /// <summary>A cover names a month, which Metron stores as its first day.</summary>
    private static PartialDate? CoverDate(DateOnly? date) =>
        date?.Day is 1 ? PartialDate.Create(date?.Year, date?.Month) : Date(date);

    private static PartialDate? Date(DateOnly? date) => PartialDate.Create(date?.Year, date?.Month, date?.Day);

    private static IEnumerable<string> Names(IEnumerable<Named> records) => records.Select(record => record.Name);

    /// <summary>What follows the name in <c>NAME TPB (YEAR)</c> or <c>NAME (YEAR) Digital Chapter #N</c>.</summary>
    [GeneratedRegex(@"(?: (?<format>TPB|HC|GN))? \([0-9]{4}\)(?: (?<format>Digital))?(?:(?: Chapter)? #.*)?$")]
    private static partial Regex Label();
}
