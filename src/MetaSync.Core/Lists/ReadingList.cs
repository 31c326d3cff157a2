using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Core.Lists;

/// <summary>Issues in the order in which they are to be read.</summary>
public sealed record ReadingList(string Name, IReadOnlyList<ListEntry> Entries)
{
    public string? Description { get; init; }

    /// <summary>What a JSON list is known by, whatever its name.</summary>
    public Guid? Uuid { get; init; }
}

/// <summary>An issue as another program or person names it. Any part may be absent.</summary>
public sealed record ListEntry(string? Series = null, IssueNumber? Number = null)
{
    public int? SeriesYear { get; init; }

    /// <summary>The ordinal among the series of its title.</summary>
    public int? Volume { get; init; }

    public PartialDate? CoverDate { get; init; }

    public string? Format { get; init; }

    /// <summary>The issue's and its series'.</summary>
    public IReadOnlyList<ExternalId> Ids { get; init; } = [];

    /// <summary>An issue as its database has it.</summary>
    public static ListEntry Of(SourceSeries series, SourceIssue issue) =>
        new(series.Name, issue.Number)
        {
            SeriesYear = series.YearBegan,
            CoverDate = issue.CoverDate,
            Format = series.IsCollection ? series.Format : null,
            Ids = [issue.Id, series.Id, .. issue.Links.Where(id => !id.IsCode && id.Source != issue.Id.Source)],
        };

    public IEnumerable<ExternalId> IssueIds() => Ids.Where(id => id is { Kind: IdKind.Issue, IsCode: false });

    /// <summary>
    /// Whether a book of its title and number can be it. Two ids in one database tell them apart, and so do two
    /// ordinals, and years that are more than one apart, since a first year or a cover's may be off by one.
    /// </summary>
    public bool Admits(ListEntry book) =>
        !Ids.Any(id =>
            !id.IsCode
            && !book.Ids.Contains(id)
            && book.Ids.Any(other => (other.Source, other.Kind) == (id.Source, id.Kind))
        )
        && Apart(Volume, book.Volume) is null or 0
        && Distances(book).All(distance => distance is null or <= 1);

    /// <summary>How much speaks for a book that it <see cref="Admits"/>, to choose among several.</summary>
    public int Agreement(ListEntry book) => Distances(book).Sum(distance => 2 - distance ?? 0);

    /// <summary>This entry, with its gaps filled from another description of the issue.</summary>
    public ListEntry FilledFrom(ListEntry other) =>
        new(Series ?? other.Series, Number ?? other.Number)
        {
            SeriesYear = SeriesYear ?? other.SeriesYear,
            Volume = Volume,
            CoverDate =
                CoverDate is { Month: null } && CoverDate.Year == other.CoverDate?.Year
                    ? other.CoverDate
                    : CoverDate ?? other.CoverDate,
            Format = Format,
            Ids = [.. Ids.Concat(other.Ids).DistinctBy(id => (id.Source, id.Kind))],
        };

    public override string ToString() =>
        Series is null && IssueIds().FirstOrDefault() is { } id
            ? $"{id}"
            : $"{Series ?? "No series"}{(SeriesYear is null ? "" : $" ({SeriesYear})")}"
                + $"{(Number is null ? "" : $" #{Number}")}";

    private int?[] Distances(ListEntry book) =>
        [Apart(SeriesYear, book.SeriesYear), Apart(CoverDate?.Year, book.CoverDate?.Year), Apart(Volume, book.Volume)];

    private static int? Apart(int? one, int? other) => one - other is { } difference ? Math.Abs(difference) : null;
}
