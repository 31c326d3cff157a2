using System.Collections.ObjectModel;

namespace MetaSync.Clients.MangaDex;

/// <summary>What is said of a series. An absent list or map is empty.</summary>
public sealed record MangaAttributes : MangaDexObject
{
    /// <summary>Its main title, by language. <c>en</c> often holds romaji.</summary>
    public IReadOnlyDictionary<string, string> Title
    {
        get => field ?? ReadOnlyDictionary<string, string>.Empty;
        init;
    }

    /// <summary>Other titles, each under its language. <c>ja-ro</c> is romaji.</summary>
    public IReadOnlyList<IReadOnlyDictionary<string, string>> AltTitles
    {
        get => field ?? [];
        init;
    }

    /// <summary>A summary in Markdown, by language.</summary>
    public IReadOnlyDictionary<string, string> Description
    {
        get => field ?? ReadOnlyDictionary<string, string>.Empty;
        init;
    }

    /// <summary>
    /// Its ids elsewhere: <c>al</c> at AniList, <c>mal</c> at MyAnimeList, <c>kt</c> at Kitsu, and <c>mu</c> at
    /// MangaUpdates, which may be a legacy number.
    /// </summary>
    public IReadOnlyDictionary<string, string> Links
    {
        get => field ?? ReadOnlyDictionary<string, string>.Empty;
        init;
    }

    /// <summary>The language that it first appeared in, such as <c>ja</c>.</summary>
    public string? OriginalLanguage { get; init; }

    /// <summary>Its first year.</summary>
    public int? Year { get; init; }

    /// <summary><c>ongoing</c>, <c>completed</c>, <c>hiatus</c> or <c>cancelled</c>.</summary>
    public string? Status { get; init; }

    /// <summary>The number of its final volume. It may be empty.</summary>
    public string? LastVolume { get; init; }

    /// <summary>The number of its final chapter. It may be empty.</summary>
    public string? LastChapter { get; init; }

    /// <summary>True where each volume counts its chapters from 1.</summary>
    public bool? ChapterNumbersResetOnNewVolume { get; init; }

    /// <summary><c>safe</c>, <c>suggestive</c>, <c>erotica</c> or <c>pornographic</c>.</summary>
    public string? ContentRating { get; init; }

    /// <summary>Its genres, themes and formats.</summary>
    public IReadOnlyList<Tag> Tags
    {
        get => field ?? [];
        init;
    }

    /// <summary>The time of its last edit.</summary>
    public DateTimeOffset? UpdatedAt { get; init; }
}
