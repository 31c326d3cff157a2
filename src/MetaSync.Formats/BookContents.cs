using MetaSync.Core.Metadata;

namespace MetaSync.Formats;

/// <summary>What a file really is, whatever its extension. The names are stored, so they never change.</summary>
public enum BookFormat
{
    Zip,
    Rar,
    SevenZip,
    Tar,
    Folder,
    Pdf,
    Epub,
    Xps,
}

/// <param name="Pages">The images; for a PDF its pages, and for an EPUB the items of its spine.</param>
/// <param name="Fingerprint">The same after renaming, retagging, and repacking into another kind of archive.</param>
/// <param name="Documents">Each set of tags that the file holds, most trusted first.</param>
/// <param name="TagProblem">Why some of them could not be read.</param>
public sealed record BookContents(
    BookFormat Format,
    int Pages,
    string Fingerprint,
    IReadOnlyList<Origin> Documents,
    string? TagProblem
)
{
    /// <summary>True for running text, false for pictures, and null for a PDF, which may be either.</summary>
    public bool? IsProse { get; init; }

    /// <summary>A format that must have a title gets one of series and number, which is not the issue's own.</summary>
    public BookMetadata Tags =>
        BookMetadata.Combine(Documents.Select(document => document.Metadata)) is var all
        && Documents is [{ Metadata: var first }, _, ..]
        && first.Text(Field.Title) is null
        && all.Text(Field.Title) == Making.Colophon.Label(first)
            ? all.Without(Field.Title)
            : all;
}
