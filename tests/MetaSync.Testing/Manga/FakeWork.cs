using MetaSync.Clients.MangaUpdates;

namespace MetaSync.Testing.Manga;

public enum WorkKind
{
    Manga,
    OneShot,
    Novel,
    Doujinshi,
    Colored,
}

/// <summary>A series as it truly is. Each stand-in that lists it describes it in its own way.</summary>
public sealed record FakeWork(string Romaji, string Author, int Year)
{
    public string? English { get; set; }

    public string? Native { get; init; }

    public IReadOnlyList<string> Synonyms { get; init; } = [];

    public WorkKind Kind { get; init; }

    /// <summary>The final count. Null while it runs.</summary>
    public int? Volumes { get; init; }

    public int? Chapters { get; init; }

    public bool IsAdult { get; init; }

    /// <summary>The plain series of a colored edition, whose ids elsewhere it shares.</summary>
    public FakeWork? Original { get; init; }

    /// <summary>Whether MangaDex states its ids elsewhere.</summary>
    public bool IsLinked { get; init; } = true;

    /// <summary>Whether MangaDex's link to MangaUpdates is a legacy number.</summary>
    public bool HasLegacyLink { get; init; }

    public DateTimeOffset Modified { get; set; } = LeapingClock.Epoch.AddYears(-1);

    /// <summary>From which all its ids follow.</summary>
    public int Number { get; init; }

    public string MangaDexId => $"00000000-0000-4000-8000-{Number:000000000000}";

    public int AniListId => Original?.AniListId ?? 30_000 + Number;

    public int MalId => Original?.MalId ?? 500 + Number;

    public long MangaUpdatesId => Original?.MangaUpdatesId ?? 70_000_000_000 + Number;

    public string MangaUpdatesSlug => SeriesSlug.Of(MangaUpdatesId);

    public int LegacyId => Original?.LegacyId ?? 150_000 + Number;

    public IEnumerable<string> Titles => new[] { Romaji, English, Native }.OfType<string>().Concat(Synonyms);

    /// <summary>Its author with the family name first.</summary>
    public string[] AuthorFromEast => [.. Author.Split(' ').Reverse()];

    /// <summary>Its id in a database, as the command prints it.</summary>
    public string? IdAt(string source) =>
        source switch
        {
            "mangadex" => MangaDexId,
            "anilist" => $"{AniListId}",
            "myanimelist" => $"{MalId}",
            "mangaupdates" => MangaUpdatesSlug,
            "mangaupdateslegacy" => $"{LegacyId}",
            _ => null,
        };

    public FakeWork InColor() =>
        new($"{English ?? Romaji} (Official Colored)", Author, Year + 5)
        {
            Synonyms = [$"{English ?? Romaji} - Digital Colored Comics", $"{Native ?? Romaji} カラー版"],
            Kind = WorkKind.Colored,
            Original = this,
        };

    /// <summary>Some fan works are also listed under their model's own title.</summary>
    public FakeWork FanWork(string subtitle, bool borrowsTitle = false) =>
        new($"{English ?? Romaji} - {subtitle} (Doujinshi)", "A. Fan", Year + 3)
        {
            Synonyms = [$"{English ?? Romaji} dj - {subtitle}", .. borrowsTitle ? Titles : []],
            Kind = WorkKind.Doujinshi,
            IsLinked = false,
        };
}
