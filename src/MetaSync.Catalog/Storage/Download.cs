using MetaSync.Catalog.Downloading;

namespace MetaSync.Catalog.Storage;

/// <summary>The names are stored and shown, so they never change.</summary>
public enum DownloadState
{
    /// <summary>It is running, or was stopped.</summary>
    Unfinished,

    /// <summary>The site is down, or wants a wait or a person.</summary>
    Paused,

    /// <summary>Something that it should have is missing.</summary>
    Incomplete,
    Done,
}

/// <summary>A work that is saved from a site.</summary>
public sealed class Download
{
    public long Id { get; internal set; }

    public DownloadOptions Options { get; internal set; } = new("", "");

    public string Title { get; internal set; } = "";

    public DownloadState State { get; internal set; }

    /// <summary>Why it is not done, as a sentence.</summary>
    public string? Problem { get; internal set; }

    /// <summary>Whether a sync looks for new chapters.</summary>
    public bool IsFollowed { get; internal set; }

    public DateTimeOffset RanAt { get; internal set; }

    /// <summary>The number of chapters that are saved.</summary>
    public int Chapters { get; internal set; }

    internal DownloadMemory Memory { get; set; } = new([], []);
}

/// <param name="PassedOver">The keys of the chapters that were there and not chosen; null until the first run.</param>
/// <param name="Repeats">The lines that the site puts in every chapter.</param>
/// <param name="Chain">For a site with no list: the chapters as far as they have been walked.</param>
/// <param name="Announced">The file that was last begun.</param>
internal sealed record DownloadMemory(
    IReadOnlyList<SavedFile> Files,
    IReadOnlyList<string> Repeats,
    IReadOnlyList<string>? PassedOver = null,
    IReadOnlyList<ChainLink>? Chain = null,
    SavedFile? Announced = null
);

/// <param name="Group">The chapter or volume that it is of; empty for the whole work.</param>
/// <param name="Chapters">Their keys.</param>
/// <param name="BookId">By which it is found after it has been renamed or converted.</param>
internal sealed record SavedFile(string Group, string Path, IReadOnlyList<string> Chapters, long? BookId = null);

internal sealed record ChainLink(string Address, string Title);
