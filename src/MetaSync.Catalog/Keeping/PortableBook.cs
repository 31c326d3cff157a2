using MetaSync.Catalog.Storage;
using MetaSync.Core.Editing;
using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Keeping;

/// <summary>All of one book that no scan and no source could give back, with what it is recognised by.</summary>
internal sealed record PortableBook(int Version, string Path, MatchState Match)
{
    public const int CurrentVersion = 1;

    public string? Fingerprint { get; init; }

    /// <summary>For a book that is some pages of its file.</summary>
    public PageRange? Part { get; init; }

    /// <summary>The paths and fingerprints of its further formats.</summary>
    public IReadOnlyList<PortableFile>? Formats { get; init; }

    public Edits? Edits { get; init; }

    public Core.Reading.BookFrames? Frames { get; init; }

    /// <summary>The records that the match points to, so that restoring it costs no request.</summary>
    public Answer? Records { get; init; }

    public FileTagging? Tagging { get; init; }

    public SeriesPicks? Picks { get; init; }

    public ReadingState? Reading { get; init; }

    /// <summary>False for one that is from a newer version, or lacks a part.</summary>
    public bool IsUsable() =>
        this is { Version: <= CurrentVersion, Path: not null, Edits: null or { Fields: not null } }
        && Reading?.IsUsable() is not false
        && Frames is null or { Pages: not null }
        && Match is { Decisions: not null, Remembered: not null };

    /// <summary>Whether a scan gives back all that there is to it.</summary>
    public bool IsPlain() =>
        this is { Reading: null, Frames: null, Edits: null, Records: null, Tagging: null, Part: null }
        && this is { Formats: null or [], Match.Decisions: [] };
}

internal sealed record PortableFile(string Path, string? Fingerprint);
