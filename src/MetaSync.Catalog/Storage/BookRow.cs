using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Storage;

/// <summary>What is shown of a book in a list. It is derived, and rewritten with every change to its inputs.</summary>
public sealed class BookRow
{
    public long Id { get; internal set; }

    /// <summary>Absolute.</summary>
    public string Path { get; internal set; } = "";

    public BookStatus Status { get; internal set; }

    public string? Series { get; internal set; }

    public int? SeriesYear { get; internal set; }

    public string? Volume { get; internal set; }

    public string? Number { get; internal set; }

    public int? Year { get; internal set; }

    public string? Title { get; internal set; }

    public string? Publisher { get; internal set; }

    public int? Pages { get; internal set; }

    public long Size { get; internal set; }

    public bool Read { get; internal set; }

    public int? Rating { get; internal set; }

    /// <summary>The issue's. For manga they are the series', since no database has a record of a volume.</summary>
    public IReadOnlyList<ExternalId> Ids { get; internal set; } = [];

    public IReadOnlyList<string> Tags { get; internal set; } = [];

    /// <summary>Which sources are asked about it.</summary>
    public LibraryKind Kind { get; internal set; }

    /// <summary>The <see cref="Book.Mark"/> of each source whose credits it needs, should those cost extra.</summary>
    internal string WantsCreditsOf { get; set; } = "";

    internal bool HasLinkConflict { get; set; }

    internal string ComposedPath { get; set; } = "";

    internal string FoldedPath { get; set; } = "";

    internal string Words { get; set; } = "";

    internal string? SeriesKey { get; set; }

    internal string? TaggedSeries { get; set; }

    /// <summary>The series' volume in the file's own tags.</summary>
    internal int? TaggedVolume { get; set; }

    internal string? NumberKey { get; set; }

    internal double? NumberPosition { get; set; }

    internal double? VolumePosition { get; set; }

    /// <summary>What a person would call it, such as <c>Saga (2012) #3</c>.</summary>
    public string Label() =>
        (Series, Number, Volume) switch
        {
            (null, _, _) => Title ?? System.IO.Path.GetFileName(Path),
            (_, null, { } volume) => $"{SeriesLabel()} v{volume}",
            (_, null, _) => SeriesLabel(),
            _ => $"{SeriesLabel()} #{Number}",
        };

    public string SeriesLabel() => SeriesYear is { } began ? $"{Series} ({began})" : Series ?? "";
}

/// <summary>One folded value of a book that a query can ask for. Derived, like <see cref="BookRow"/>.</summary>
internal sealed class BookTerm
{
    /// <summary>The name under which ids are filed, beside the fields.</summary>
    public const string IdField = "id";

    /// <summary>The name under which the paths of a book's other formats are filed.</summary>
    public const string FileField = "file";

    public long BookId { get; set; }

    public string Field { get; set; } = "";

    public string Value { get; set; } = "";
}
