using MetaSync.Clients.OpenLibrary;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.OpenLibrary;

/// <summary>Open Library's records as Core's values: an edition is an issue, and its work the series.</summary>
internal static class OpenLibraryRecords
{
    private static readonly IssueNumber Only = IssueNumber.Of(1);

    /// <summary>Null for anything but an id of this kind, since a key may be damaged or of another type.</summary>
    public static ExternalId? Id(string? key, IdKind kind) =>
        ExternalId.Create(SourceNames.OpenLibrary, kind, key?.Split('/')[^1]) is { } id && id.Kind == kind ? id : null;

    public static Answer ToAnswer(EditionSummary summary)
    {
        if (Id(summary.Key, IdKind.Issue) is not { } id)
        {
            return Answer.None;
        }

        var metadata = new MetadataBuilder()
            .Add(Field.Title, OpenLibraryText.Title(summary.Title, summary.Subtitle))
            .Add(Field.Writer, summary.Authors.Select(author => author.Name))
            .Add(Field.Publisher, summary.Publishers)
            .Add(Field.Genre, OpenLibraryText.Subjects(summary.Subjects))
            .Build();
        var work = UnnamedWork(id, metadata) with { Links = [.. OpenLibraryLinks.OfItsWork(summary.Identifiers)] };
        var edition = new SourceIssue(id, work.Id, Only, DateTimeOffset.UnixEpoch)
        {
            CoverDate = OpenLibraryText.Date(summary.PublishDate),
            Metadata = metadata,
            Links = [.. OpenLibraryLinks.OfEdition(summary.Identifiers, [])],
        };
        return new([work], [edition]);
    }

    /// <summary>An edition in full, with what its work adds.</summary>
    public static Answer ToAnswer(Edition edition, SourceSeries? work, IEnumerable<string?> authors)
    {
        if (Id(edition.Key, IdKind.Issue) is not { } id)
        {
            return Answer.None;
        }

        var own = Metadata(edition, authors);
        work ??= UnnamedWork(id, own);
        var row = Row(id, edition, work.Id, own);
        var whole = BookMetadata.Combine([own, Described(edition).Build(), work.Metadata ?? BookMetadata.Empty]);
        return new(
            [work with { Links = [.. work.Links.Union(OpenLibraryLinks.OfItsWork(edition.Identifiers))] }],
            [row with { Details = new(whole, edition.ToJson(), row.Modified) }]
        );
    }

    /// <summary>The editions of a work as list rows. No file is a recording, so those are left out.</summary>
    public static IEnumerable<SourceIssue> Rows(IEnumerable<Edition> editions, SourceSeries work) =>
        from edition in editions
        let id = Id(edition.Key, IdKind.Issue)
        where id is not null && !edition.PhysicalFormat.Contains("audio", StringComparison.OrdinalIgnoreCase)
        select Row(id, edition, work.Id, Metadata(edition, work.Metadata?.List(Field.Writer) ?? []));

    public static SourceSeries? ToSeries(WorkHit hit) =>
        Id(hit.Key, IdKind.Series) is { } id && OpenLibraryText.Title(hit.Title, hit.Subtitle) is not "" and var title
            ? new(id, title)
            {
                YearBegan = hit.FirstPublishYear,
                IssueCount = hit.EditionCount,

                // An edition's title comes without its subtitle, and must not hide the one that the work has.
                OtherNames =
                [
                    .. (hit.Editions?.Best ?? [])
                        .Select(edition => edition.Title)
                        .Where(other => other is not "" && SeriesTitle.From(other) != SeriesTitle.From(hit.Title)),
                ],
                Metadata = new MetadataBuilder().Add(Field.Title, title).Add(Field.Writer, hit.AuthorNames).Build(),
            }
            : null;

    public static SourceSeries? ToSeries(Work work, IEnumerable<string?> authors) =>
        Id(work.Key, IdKind.Series) is { } id && OpenLibraryText.Title(work.Title, work.Subtitle) is var title
            ? new(id, title)
            {
                YearBegan = OpenLibraryText.Date(work.FirstPublishDate)?.Year,
                Links = [.. OpenLibraryLinks.OfWork(work.Identifiers)],
                Metadata = Described(work).Add(Field.Title, title).Add(Field.Writer, authors).Build(),
                Body = work.ToJson(),
            }
            : null;

    public static SourceSubject? ToSubject(Author author) =>
        Id(author.Key, IdKind.Creator) is { } id
            ? new(id, author.Name) { Links = [.. OpenLibraryLinks.OfAuthor(author.RemoteIds)] }
            : null;

    /// <summary>Its name has the authors, lest it be taken for a known work that only shares its title.</summary>
    private static SourceSeries UnnamedWork(ExternalId edition, BookMetadata metadata) =>
        new(
            ExternalId.Provisional(SourceNames.OpenLibrary, edition.Value),
            $"{metadata.Text(Field.Title)}, by {metadata.Text(Field.Writer) ?? "an unnamed author"}"
        );

    private static SourceIssue Row(ExternalId id, Edition edition, ExternalId work, BookMetadata metadata) =>
        new(id, work, Only, OpenLibraryText.Time(edition.LastModified))
        {
            CoverDate = OpenLibraryText.Date(edition.PublishDate),
            Metadata = metadata,
            Links = [.. OpenLibraryLinks.OfEdition(edition.Identifiers, [.. edition.Isbn13, .. edition.Isbn10])],
        };

    private static BookMetadata Metadata(Edition edition, IEnumerable<string?> authors)
    {
        var metadata = new MetadataBuilder()
            .Add(Field.Title, OpenLibraryText.Title(edition.Title, edition.Subtitle))
            .Add(Field.Writer, authors)
            .Add(Field.Publisher, edition.Publishers)
            .Add(Field.Language, edition.Languages.OfType<string>().Select(OpenLibraryText.Language));
        var credits = edition.Contributors.Select(person => (person.Name, person.Role));
        foreach (var (name, role) in credits.Concat(edition.Contributions.Select(OpenLibraryText.Contribution)))
        {
            metadata.AddCredit(name, role);
        }

        return metadata.Build();
    }

    private static MetadataBuilder Described(BookRecord record) =>
        new MetadataBuilder()
            .Add(Field.Summary, OpenLibraryText.Summary(record.Description))
            .Add(Field.Genre, OpenLibraryText.Subjects(record.Subjects));
}
