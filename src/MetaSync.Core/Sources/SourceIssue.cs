using MetaSync.Core.Metadata;
using MetaSync.Core.Values;

namespace MetaSync.Core.Sources;

/// <summary>What a database says of an issue: its list row, and its details once they are fetched.</summary>
public sealed record SourceIssue(ExternalId Id, ExternalId SeriesId, IssueNumber Number, DateTimeOffset Modified)
{
    /// <summary>The legacy number of a series that was renumbered.</summary>
    public IssueNumber? AlternateNumber { get; init; }

    public PartialDate? CoverDate { get; init; }

    public PartialDate? StoreDate { get; init; }

    public CoverHash? Cover { get; init; }

    /// <summary>Where its cover lies. In a database that publishes no hash, that is made from the picture.</summary>
    public Uri? CoverUrl { get; init; }

    /// <summary>What a list row says besides number and dates, such as a title or a summary.</summary>
    public BookMetadata? Metadata { get; init; }

    /// <summary>The issue's ids in other databases, its barcodes, and the ids of its variants in its own.</summary>
    public IReadOnlyList<ExternalId> Links { get; init; } = [];

    public IssueDetails? Details { get; init; }

    public IEnumerable<IssueNumber> Numbers() => new[] { Number, Number.Second, AlternateNumber }.OfType<IssueNumber>();

    /// <summary>False where a list has shown an edit that is later than the details.</summary>
    public bool HasCurrentDetails() => Details?.Modified >= Modified;

    /// <summary>The later of two descriptions of one issue, keeping what only the other has.</summary>
    public SourceIssue Over(SourceIssue? other)
    {
        if (other is null)
        {
            return this;
        }

        var (later, earlier) = Modified >= other.Modified ? (this, other) : (other, this);
        var isWhole = later.HasCurrentDetails();
        return later with
        {
            SeriesId = later.SeriesId.IsProvisional ? earlier.SeriesId : later.SeriesId,
            AlternateNumber = isWhole ? later.AlternateNumber : later.AlternateNumber ?? earlier.AlternateNumber,
            Cover = later.Cover
                ?? (later.CoverUrl is not null && later.CoverUrl == earlier.CoverUrl ? earlier.Cover : null),
            Metadata = later.Metadata ?? earlier.Metadata,
            Links = [.. later.Links.Union(earlier.Links.Where(IsStillTrue))],
            Details = other.Details?.Modified > Details?.Modified ? other.Details : Details ?? other.Details,
        };

        // A variant's id or barcode is learnt by asking for it, and is not repeated afterwards.
        bool IsStillTrue(ExternalId link) =>
            link.Source == Id.Source
            || (!isWhole && (link.IsCode || later.Links.All(newer => newer.Source != link.Source)));
    }

    public BookMetadata Describe() =>
        BookMetadata.Combine([
            new MetadataBuilder()
                .Add(Field.Number, Number.ToString())
                .Add(Field.AlternateNumber, (AlternateNumber ?? Number.Second)?.ToString())
                .Add(Field.Date, CoverDate?.ToString())
                .Add(Field.StoreDate, StoreDate?.ToString())
                .AddIds([Id, .. Links])
                .Build(),
            Details?.Metadata ?? BookMetadata.Empty,
            Metadata ?? BookMetadata.Empty,
        ]);
}

/// <param name="Body">The database's whole answer, so that a field which is not used today is not lost.</param>
public sealed record IssueDetails(BookMetadata Metadata, string Body, DateTimeOffset Modified);
