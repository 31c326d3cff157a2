using MetaSync.Core.Metadata;

namespace MetaSync.Formats.Making;

/// <summary>What a book of pages says of itself.</summary>
/// <param name="Name">Its title where its tags give none.</param>
/// <param name="TagFiles">By name. ComicInfo holds the tags that the book's own format has no place for.</param>
internal sealed record Colophon(
    BookMetadata Metadata,
    string Name,
    bool IsRightToLeft,
    IReadOnlyDictionary<string, byte[]> TagFiles
)
{
    /// <summary>An archive's.</summary>
    public string? Comment { get; init; }

    /// <summary>The metadata for a format that must have a title.</summary>
    public BookMetadata Titled => Metadata.With(Field.Title, [Metadata.Text(Field.Title) ?? Label(Metadata) ?? Name]);

    /// <summary>The title of an issue that has none of its own.</summary>
    public static string? Label(BookMetadata metadata) =>
        (metadata.Text(Field.Series), metadata.Text(Field.Number), metadata.Text(Field.Volume)) switch
        {
            (null, _, _) => null,
            (var series, { } number, _) => $"{series} #{number}",
            (var series, _, { } volume) => $"{series} Vol. {volume}",
            (var series, _, _) => series,
        };
}
