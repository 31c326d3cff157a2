namespace MetaSync.Core.Matching.Manga;

/// <summary>The kinds of series that matching tells apart, as every manga database's gateway spells them.</summary>
public static class MangaFormats
{
    public const string Manga = "Manga";
    public const string Manhwa = "Manhwa";
    public const string Manhua = "Manhua";
    public const string OneShot = "One-Shot";
    public const string Novel = "Novel";
    public const string Doujinshi = "Doujinshi";
    public const string Artbook = "Artbook";
    public const string OfficialColored = "Official Colored";
    public const string FanColored = "Fan Colored";

    public static bool IsColored(string? format) => format is OfficialColored or FanColored;
}
