namespace MetaSync.Formats.Writing;

/// <summary>Each schema has a closed list of ratings. One that has no counterpart there is left out.</summary>
internal static class AgeRatings
{
    private static readonly (string ComicInfo, string MetronInfo)[] Pairs =
    [
        ("Everyone", "Everyone"),
        ("Teen", "Teen"),
        ("MA15+", "Teen Plus"),
        ("Mature 17+", "Mature"),
        ("R18+", "Explicit"),
        ("Adults Only 18+", "Adult"),
        ("X18+", "Adult"),
        ("M", "Mature"),
        ("PG", "Teen"),
        ("G", "Everyone"),
        ("Everyone 10+", "Everyone"),
        ("Kids to Adults", "Everyone"),
        ("Early Childhood", "Everyone"),
        ("Rating Pending", "Unknown"),
    ];

    public static string? ForComicInfo(string? rating) => Find(rating).ComicInfo;

    public static string? ForMetronInfo(string? rating) => Find(rating).MetronInfo;

    private static (string? ComicInfo, string? MetronInfo) Find(string? rating) =>
        Array.Find(Pairs, pair =>
            pair.ComicInfo.Equals(rating, StringComparison.OrdinalIgnoreCase)
            || pair.MetronInfo.Equals(rating, StringComparison.OrdinalIgnoreCase)
        );
}
