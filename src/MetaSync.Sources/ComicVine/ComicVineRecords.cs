using MetaSync.Clients;
using MetaSync.Clients.ComicVine;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>Comic Vine's wire types in, Core's values out.</summary>
internal static class ComicVineRecords
{
    private const string Placeholder = "blank.png";

    private static readonly IssueNumber NoNumber = IssueNumber.From("[nn]")!;

    public static Answer ToAnswer(Page<Issue> page) => ToAnswer(page.Results, ToIssue).On(page);

    public static Answer ToAnswer(Page<Volume> page) =>
        new Answer([.. page.Results.Where(row => row.ResourceType is null or "volume").Select(ToSeries)], []).On(page);

    public static Answer WithDetails(Issue issue) =>
        ToAnswer([issue], (whole, series) =>
            ToIssue(whole, series) with
            {
                Details = new(Credits(whole), whole.ToJson(), Modified(whole)),
            }
        );

    private static Answer ToAnswer(IEnumerable<Issue> issues, Func<Issue, ExternalId, SourceIssue> convert)
    {
        var rows = issues
            .Where(issue => issue.Volume is not null)
            .Select(issue => (Issue: issue, Series: Named(issue.Volume!.Id, issue.Volume.Name)))
            .ToList();
        return new(
            [.. rows.Select(row => row.Series).DistinctBy(series => series.Id)],
            [.. rows.Select(row => convert(row.Issue, row.Series.Id))]
        );
    }

    private static SourceSeries Named(int id, string? name) =>
        new(ComicVineIds.Of(IdKind.Series, id), name?.Trim() ?? "");

    private static SourceSeries ToSeries(Volume volume)
    {
        var edition = Edition.Of(volume);
        return Named(volume.Id, volume.Name) with
        {
            YearBegan = PartialDate.From(volume.StartYear)?.Year,
            Volume = edition.Ordinal,
            Format = edition.Format,
            IsCollection = edition.Format is not null,
            Publisher = volume.Publisher?.Name?.Trim(),
            Language = edition.Language,
            IssueCount = volume.CountOfIssues,
            OtherNames = volume.Aliases?.Split(
                '\n',
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            ) ?? [],

            // A search row is otherwise the same as a list's, and must not look like an edit of it.
            Body = (volume with { ResourceType = null }).ToJson(),
        };
    }

    private static SourceIssue ToIssue(Issue issue, ExternalId series)
    {
        var id = ComicVineIds.Of(IdKind.Issue, issue.Id);
        return new(id, series, IssueNumber.From(issue.IssueNumber) ?? NoNumber, Modified(issue))
        {
            CoverDate = PartialDate.Create(issue.CoverDate?.Year, issue.CoverDate?.Month),
            StoreDate = PartialDate.Create(issue.StoreDate?.Year, issue.StoreDate?.Month, issue.StoreDate?.Day),
            CoverUrl = CoverUrl(issue.Image),
            Metadata = new MetadataBuilder()
                .Add(Field.Title, issue.Name)
                .Add(Field.Summary, Descriptions.PlainText(issue.Description), issue.Deck)
                .Add(Field.Web, EmbeddedIds.LinkTo(id))
                .Build(),
        };
    }

    private static BookMetadata Credits(Issue issue)
    {
        var details = new MetadataBuilder()
            .Add(Field.Character, Names(issue.CharacterCredits))
            .Add(Field.Team, Names(issue.TeamCredits))
            .Add(Field.Location, Names(issue.LocationCredits))
            .Add(Field.Arc, Names(issue.StoryArcCredits));
        foreach (var credit in issue.PersonCredits ?? [])
        {
            details.AddCredit(credit.Name, credit.Role);
        }

        return details.Build();
    }

    private static Uri? CoverUrl(Picture? picture) =>
        Uri.TryCreate(picture?.SmallUrl ?? picture?.MediumUrl, UriKind.Absolute, out var address)
        && address.Scheme is "https" or "http"
        && !address.AbsolutePath.EndsWith(Placeholder, StringComparison.Ordinal)
            ? address
            : null;

    private static DateTimeOffset Modified(Issue issue) => issue.DateLastUpdated ?? DateTimeOffset.UnixEpoch;

    private static IEnumerable<string?> Names(IEnumerable<Reference>? records) =>
        records?.Select(record => record.Name) ?? [];
}
