using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Matching;

/// <summary>Makes a database's records of what a site's pages say.</summary>
internal sealed class SiteRecords(ProviderInfo info, SiteIds ids, DateTimeOffset now)
{
    /// <summary>A page is no record to keep whole. This marks that all of it has been read.</summary>
    private const string Read = "{}";

    private static readonly Field[] OfSeries = [Field.Series, Field.SeriesYear];

    /// <param name="id">What the page was asked for by.</param>
    public Answer Of(ExternalId id, SiteWork work) =>
        work.Title is null || work.Kind is PageKind.Author ? Answer.None
        : id.Kind is IdKind.Series ? Series(id, work)
        : Issue(id, work);

    public Answer Of(IEnumerable<SiteLink> found) =>
        new(
            [
                .. from link in found
                let id = ids.Of(link.Address, PageKind.Series)
                where id?.Kind is IdKind.Series && link.Title is not ""
                select Series(id, link.Title, link.Metadata),
            ],
            []
        );

    private static SourceIssue Issue(
        ExternalId id,
        ExternalId series,
        IssueNumber number,
        string address,
        BookMetadata said
    ) =>
        new(id, series, number, DateTimeOffset.UnixEpoch)
        {
            CoverDate = PartialDate.From(said.Text(Field.Date) ?? said.Text(Field.StoreDate)),
            StoreDate = PartialDate.From(said.Text(Field.StoreDate)),
            Links = [.. said.Ids.Where(link => link.Kind is IdKind.Issue && link != id)],
            Metadata = said.Without(OfSeries).With(Field.Web, Reach.Address(address) is null ? [] : [address]) with
            {
                Ids = [],
            },
        };

    private SourceSeries Series(ExternalId id, string name, BookMetadata said) =>
        new(id, name)
        {
            YearBegan = said.WholeNumber(Field.SeriesYear) ?? (id.IsProvisional ? null : said.Year()),
            Publisher = said.Text(Field.Publisher),
            Language = said.Text(Field.Language) ?? info.Language,
            Links = [.. said.Ids.Where(link => link.Kind is IdKind.Series && link != id)],
        };

    private Answer Series(ExternalId id, SiteWork work) =>
        new(
            [
                Series(id, work.Metadata.Text(Field.Series) ?? work.Title!, work.Metadata) with
                {
                    IssueCount = work.Links.Count > 0 ? work.Links.Count : null,
                    Metadata = work.Metadata.Without([.. OfSeries, Field.Title, Field.Date, Field.Number]) with
                    {
                        Ids = [],
                    },
                    Body = Read,
                },
            ],
            [
                .. from each in work.NumberedLinks()
                let own = ids.Of(each.Link.Address, PageKind.Issue)
                where own is not null && each.Number is not null
                select Issue(own, id, each.Number, each.Link.Address, each.Link.Metadata),
            ]
        );

    /// <summary>One that names no series is a series of its own, and one with no number is the first.</summary>
    private Answer Issue(ExternalId id, SiteWork work)
    {
        var (said, name) = (work.Metadata, work.Metadata.Text(Field.Series) ?? work.Title!);
        var seriesId = (
            work.Series is null || info.Kind is ContentKind.Story ? null : ids.Of(work.Series, PageKind.Series)
        ) ?? ExternalId.Provisional(info.Source, $"{SeriesTitle.From(name)?.Key} {said.Text(Field.SeriesYear)}".Trim());
        var number = new SiteLink(work.Address, work.Title!) { Metadata = said }.Number ?? IssueNumber.From("1")!;
        var issue = Issue(id, seriesId, number, work.Address, said);
        return new(
            [Series(seriesId, name, said.Without(Field.Date))],
            [issue with { Modified = now, Details = new(issue.Metadata!, Read, now) }]
        );
    }
}
