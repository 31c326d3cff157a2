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
}

/// <param name="Pages">The images; for a PDF its pages, and for an EPUB the items of its spine.</param>
/// <param name="Fingerprint">The same after renaming, retagging, and repacking into another kind of archive.</param>
/// <param name="TagProblem">Why some of the tags could not be read. The rest are in <paramref name="Tags"/>.</param>
public sealed record BookContents(
    BookFormat Format,
    int Pages,
    string Fingerprint,
    BookMetadata Tags,
    string? TagProblem
);
