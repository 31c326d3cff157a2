using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Sources;

/// <summary>What a database says of a series. A list row gives only part; the rest is null until asked for.</summary>
public sealed record SourceSeries(ExternalId Id, string Name)
{
    public int? YearBegan { get; init; }

    /// <summary>The ordinal among the series of this title.</summary>
    public int? Volume { get; init; }

    /// <summary>The database's word for the kind of series, such as <c>Trade Paperback</c>.</summary>
    public string? Format { get; init; }

    /// <summary>
    /// True where each issue is a thick book: a trade paperback, hardcover, omnibus or graphic novel.
    /// </summary>
    public bool IsCollection { get; init; }

    public string? Publisher { get; init; }

    public string? Language { get; init; }

    public int? IssueCount { get; init; }

    /// <summary>A finished manga's last chapter. Its volumes are the <see cref="IssueCount"/>.</summary>
    public int? ChapterCount { get; init; }

    public bool? HasEnded { get; init; }

    public IReadOnlyList<string> OtherNames { get; init; } = [];

    /// <summary>The series' ids in other databases.</summary>
    public IReadOnlyList<ExternalId> Links { get; init; } = [];

    /// <summary>
    /// What holds for each of its books besides the above, such as a manga's authors, genres and summary.
    /// </summary>
    public BookMetadata? Metadata { get; init; }

    /// <summary>
    /// The database's whole record as JSON. Null for a list row that says less than there is to know.
    /// </summary>
    public string? Body { get; init; }

    public IEnumerable<SeriesTitle> Titles() => OtherNames.Prepend(Name).Select(SeriesTitle.From).OfType<SeriesTitle>();

    /// <summary>This description, with its gaps filled from an earlier one.</summary>
    public SourceSeries Over(SourceSeries? earlier) =>
        earlier is null
            ? this
            : this with
            {
                YearBegan = YearBegan ?? earlier.YearBegan,
                Volume = Volume ?? earlier.Volume,
                Format = Format ?? earlier.Format,
                IsCollection = Format is null ? earlier.IsCollection : IsCollection,
                Publisher = Publisher ?? earlier.Publisher,
                Language = Language ?? earlier.Language,
                IssueCount = IssueCount ?? earlier.IssueCount,
                ChapterCount = ChapterCount ?? earlier.ChapterCount,
                HasEnded = HasEnded ?? earlier.HasEnded,
                OtherNames = Body is null ? [.. OtherNames.Union(earlier.OtherNames)] : OtherNames,
                Links =
                [
                    .. Links.Union(
                        earlier.Links.Where(link =>
                            link.Source == Id.Source
                            || (Body is null && Links.All(newer => newer.Source != link.Source))
                        )
                    ),
                ],
                Metadata = Body is null && earlier.Body is not null ? earlier.Metadata : Metadata ?? earlier.Metadata,
                Body = Body ?? earlier.Body,
            };

    public BookMetadata Describe() =>
        BookMetadata.Combine([
            new MetadataBuilder()
                .Add(Field.Series, Name)
                .Add(Field.SeriesYear, YearBegan)
                .Add(Field.Volume, Volume)
                .Add(Field.Format, Format)
                .Add(Field.Publisher, Publisher)
                .Add(Field.Language, Language)
                .AddIds(Id.IsProvisional ? Links : [Id, .. Links])
                .Build(),
            Metadata ?? BookMetadata.Empty,
        ]);

    public override string ToString()
    {
        var edition =
            YearBegan is null && !IsCollection
                ? ""
                : $" ({YearBegan?.AsText() ?? "?"}{(IsCollection ? $", {Format}" : "")})";
        return Metadata?.Text(Field.Writer) is { } writer ? $"{Name}{edition}, by {writer}" : $"{Name}{edition}";
    }
}
