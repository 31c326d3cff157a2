using MetaSync.Core.Metadata;
using MetaSync.Formats.Making;

namespace MetaSync.Catalog.Downloading;

/// <summary>What goes into one file. The names are stored and typed, so they never change.</summary>
public enum FilePer
{
    Chapter,
    Volume,
    All,
}

/// <summary>What to save of a work, and how. It is stored, so that a later run does the same.</summary>
/// <param name="Folder">Absolute.</param>
public sealed record DownloadOptions(string Address, string Folder)
{
    /// <summary>Null for that of its address. Once it is known it is kept, so that no guess stands in for it.</summary>
    public string? Provider { get; init; }

    /// <summary>Null for an EPUB of a story, and a CBZ of a comic.</summary>
    public MadeFormat? Format { get; init; }

    /// <summary>Null for all of a story, and each chapter of a comic.</summary>
    public FilePer? Per { get; init; }

    /// <summary>As <see cref="Core.Sites.NumberRanges"/> reads them.</summary>
    public string? Chapters { get; init; }

    public string? Volumes { get; init; }

    public int? First { get; init; }

    public int? Last { get; init; }

    public string? Language { get; init; }

    /// <summary>The user's word, which outranks the site's.</summary>
    public BookMetadata? Corrections { get; init; }

    public bool KeepsLines { get; init; }

    public bool? IsRightToLeft { get; init; }

    /// <summary>The same for two runs that save the same files.</summary>
    internal bool IsLike(DownloadOptions other) =>
        this with
        {
            Provider = null,
            Corrections = null,
            KeepsLines = false,
            IsRightToLeft = null,
        } == other with { Provider = null, Corrections = null, KeepsLines = false, IsRightToLeft = null };
}
