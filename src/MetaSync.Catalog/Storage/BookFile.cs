using MetaSync.Core.Metadata;
using MetaSync.Core.Values;
using MetaSync.Formats;

namespace MetaSync.Catalog.Storage;

internal enum Presence
{
    Present,
    Missing,

    /// <summary>Its root is not mounted or its folder cannot be listed, so nothing is known of it.</summary>
    Unavailable,

    /// <summary>An exclusion that was added later covers it.</summary>
    Excluded,

    /// <summary>It is in the trash, or was made by a change that has been undone.</summary>
    Removed,
}

/// <summary>
/// A file, or a folder of images, as it was last seen. One that vanishes is marked, and never forgotten.
/// </summary>
internal sealed class BookFile
{
    public long Id { get; set; }

    public long RootId { get; set; }

    public long BookId { get; set; }

    /// <summary>Relative to the root, with <c>/</c> between folders.</summary>
    public string Path { get; set; } = "";

    public long Size { get; set; }

    /// <summary>The last write, in UTC ticks.</summary>
    public long Modified { get; set; }

    /// <summary>Changes whenever a sidecar of the file does.</summary>
    public string SidecarStamp { get; set; } = "";

    public Presence Presence { get; set; }

    public BookFormat? Format { get; set; }

    public int? Pages { get; set; }

    public string? Fingerprint { get; set; }

    /// <summary>True for running text, false for pictures, and null where the file does not show which.</summary>
    public bool? IsProse { get; set; }

    /// <summary>Why the file is no readable book.</summary>
    public string? Problem { get; set; }

    public string? TagProblem { get; set; }

    /// <summary>The file's own word: its tags as they were before we wrote any.</summary>
    public BookMetadata? Tags { get; set; }

    public WrittenTags? Written { get; set; }

    /// <summary>The path that it had before we renamed it.</summary>
    public string? NamedAs { get; set; }

    /// <summary>Each set of tags, in a file that has just been read. It is not stored.</summary>
    public IReadOnlyList<Origin> Documents { get; set; } = [];

    public BookMetadata? Sidecar { get; set; }

    /// <summary>Null until a match needs them, since decoding a cover costs far more than a scan.</summary>
    public IReadOnlyList<CoverHash>? Covers { get; set; }

    /// <summary>What <see cref="Modified"/> was when its <see cref="DocumentKey"/>s were last taken.</summary>
    public long? KeyedAt { get; set; }

    public string Folder => Path[..Math.Max(0, Path.LastIndexOf('/'))];

    /// <summary>A book is seen through its lowest file: present, then sound, then a zip, then the oldest.</summary>
    public static (Presence, bool, bool, long) Rank(Presence presence, string? problem, BookFormat? format, long id) =>
        (presence, problem is not null, format is not BookFormat.Zip, id);
}
