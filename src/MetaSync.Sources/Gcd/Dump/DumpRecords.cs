using MetaSync.Clients.Gcd;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>The dump's rows in, Core's values out.</summary>
internal sealed class DumpRecords(DumpTables tables)
{
    private const int BookType = 1;

    public SourceSeries? Series(int? id) => tables.Row(Key.Series, id) is { } row ? ToSeries(row) : null;

    public SourceSeries ToSeries(DumpRow row)
    {
        var series = new Series
        {
            Name = row.Text("name"),
            Country = tables.Row(Key.Country, row.Number("country_id"))?.Text("code"),
            Language = tables.Row(Key.Language, row.Number("language_id"))?.Text("code"),
            YearBegan = row.Number("year_began"),
            YearEnded = row.Number("year_ended"),
            PublishingFormat = row.Text("publishing_format"),
            Binding = row.Text("binding"),
            Notes = row.Text("notes"),
        };
        var isBook = row.Number("publication_type_id") is BookType;
        return GcdRecords.ToSeries(row.Id, series, tables.CountIssuesOf(row.Id), isBook) with
        {
            Publisher = tables.Row(Key.Publisher, row.Number("publisher_id"))?.Text("name"),
        };
    }

    /// <summary>Some of a series' issues, without their stories.</summary>
    public Answer Rows(SourceSeries series, IEnumerable<Listed> issues) =>
        new(
            [series],
            [
                .. from listed in issues
                let row = tables.Row(Key.Issue, listed.Id)
                where row is not null
                select GcdRecords.ToRow(listed.Id, series, ToIssue(row), listed.Edited),
            ]
        );

    /// <summary>What ids and codes name. An issue that several of them name is given once, with them all.</summary>
    public Answer Find(IEnumerable<ExternalId> ids, bool withDetails)
    {
        var found = Answer.Of([.. ids.Distinct().Select(id => Find(id, withDetails))]);
        return found with
        {
            Series = [.. found.Series.DistinctBy(series => series.Id)],
            Issues = [.. found.Issues.GroupBy(issue => issue.Id).Select(WithAllLinks)],
        };
    }

    private static SourceIssue WithAllLinks(IEnumerable<SourceIssue> same) =>
        same.Aggregate((first, next) => first with { Links = [.. first.Links.Union(next.Links)] });

    private Answer Find(ExternalId id, bool withDetails)
    {
        if (id.IsCode)
        {
            return Answer.Of([
                .. tables.IssuesWith(id).Select(issue => FindIssue(issue, withDetails)).OfType<Answer>(),
            ]);
        }

        var found = id.Kind switch
        {
            IdKind.Issue => FindIssue(id.Number(), withDetails),
            IdKind.Series => Series(id.Number()) is { } series ? new([series], []) : null,
            IdKind.Publisher => FindSubject(id, Key.Publisher, "name"),
            _ => tables.Has(Key.Creator) ? FindSubject(id, Key.Creator, "gcd_official_name") : Answer.None,
        };
        return found ?? Answer.None with { Gone = IsWithinDump(id) ? [id] : [] };
    }

    /// <summary>An id above all of the dump's was given out since, and is not gone.</summary>
    private bool IsWithinDump(ExternalId id) =>
        tables.HasAbove(
            id.Kind switch
            {
                IdKind.Issue => Key.Issue,
                IdKind.Series => Key.Series,
                IdKind.Publisher => Key.Publisher,
                _ => Key.Creator,
            },
            id.Number()
        );

    private Answer? FindSubject(ExternalId id, Key key, string column) =>
        tables.Row(key, id.Number()) is { } row
            ? Answer.None with
            {
                Subjects = [new(id, row.Text(column) ?? "")],
            }
            : null;

    private Answer? FindIssue(int id, bool withDetails)
    {
        var asked = tables.Row(Key.Issue, id);
        var row = tables.Row(Key.Issue, asked?.Number("variant_of_id")) ?? asked;
        if (
            asked is null
            || row is null
            || Series(row.Number("series_id")) is not { } series
            || tables.FindListed(series.Id.Number(), row.Id) is not { } listed
        )
        {
            return null;
        }

        var issue = ToIssue(row);
        var found = GcdRecords.ToRow(row.Id, series, issue, listed.Edited);
        found = withDetails ? GcdRecords.WithDetails(found, new DumpStories(tables).Fill(row.Id, issue)) : found;
        return new([series], [row.Id == id ? found : GcdRecords.WithVariant(found, id, ToIssue(asked))]);
    }

    private static Issue ToIssue(DumpRow row) =>
        new()
        {
            Number = row.Text("number"),
            Volume = row.Text("volume"),
            Title = row.Text("title"),
            VariantName = row.Text("variant_name"),
            KeyDate = row.Text("key_date"),
            OnSaleDate = row.Text("on_sale_date"),
            PublicationDate = row.Text("publication_date"),
            Barcode = row.Text("barcode"),
            Isbn = row.Text("valid_isbn") is { Length: > 0 } valid ? $"{valid}; {row.Text("isbn")}" : row.Text("isbn"),
            Price = row.Text("price"),
            PageCount = row.Amount("page_count"),
            Rating = row.Text("rating"),
            Editing = row.Text("editing"),
            Notes = row.Text("notes"),
        };
}
