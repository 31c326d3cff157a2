using MetaSync.Core.Text;

namespace MetaSync.Core.Values;

/// <summary>The databases and barcodes that an <see cref="ExternalId"/> can belong to.</summary>
public static class SourceNames
{
    public const string Metron = "metron";
    public const string ComicVine = "comicvine";
    public const string Gcd = "gcd";
    public const string AniList = "anilist";
    public const string MyAnimeList = "myanimelist";
    public const string MangaDex = "mangadex";
    public const string MangaUpdates = "mangaupdates";

    /// <summary>
    /// The numbers of MangaUpdates' old site, which its API does not take and no arithmetic converts.
    /// </summary>
    public const string MangaUpdatesLegacy = "mangaupdateslegacy";
    public const string Kitsu = "kitsu";
    public const string OpenLibrary = "openlibrary";
    public const string Goodreads = "goodreads";
    public const string LibraryThing = "librarything";
    public const string Wikidata = "wikidata";
    public const string Marvel = "marvel";
    public const string LeagueOfComicGeeks = "leagueofcomicgeeks";
    public const string Comixology = "comixology";
    public const string Asin = "asin";
    public const string Isbn = "isbn";
    public const string Upc = "upc";

    /// <summary>A distributor's order code, such as <c>JAN120485</c>.</summary>
    public const string Sku = "sku";

    /// <summary>Where reads come from, and no id does.</summary>
    public const string Komga = "komga";
    public const string Kavita = "kavita";
    public const string ComicRack = "comicrack";

    /// <summary>Before a provider's id, it makes the name of that site's records: <c>site.xkcd</c>.</summary>
    public const string SitePrefix = "site.";

    /// <summary>Manga databases give an id to a series, and none to a volume or chapter.</summary>
    private static readonly string[] OfSeries =
    [
        AniList,
        MyAnimeList,
        MangaDex,
        MangaUpdates,
        MangaUpdatesLegacy,
        Kitsu,
    ];

    private static readonly string[] OfIssues =
    [
        Metron,
        ComicVine,
        Gcd,
        OpenLibrary,
        Goodreads,
        LibraryThing,
        Wikidata,
        Marvel,
        LeagueOfComicGeeks,
        Comixology,
        Asin,
        Isbn,
        Upc,
        Sku,
    ];

    private static readonly Dictionary<string, string> BySpelling = OfSeries
        .Concat(OfIssues)
        .Select(name => (name, name))
        .Concat([
            ("cv", ComicVine),
            ("cvdb", ComicVine),
            ("grandcomicsdatabase", Gcd),
            ("cmxdb", Comixology),
            ("mal", MyAnimeList),
            ("ean", Upc),
            ("barcode", Upc),
        ])
        .ToDictionary();

    /// <summary>The name for any usual spelling (<c>Comic Vine</c>, <c>cv</c>), or null.</summary>
    public static string? Find(string spelling) =>
        BySpelling.GetValueOrDefault(spelling)
        ?? (IsSite(spelling) ? spelling : BySpelling.GetValueOrDefault(string.Concat(Folding.Words(spelling))));

    public static bool IsSite(string name) =>
        name.StartsWith(SitePrefix, StringComparison.Ordinal)
        && name.Length > SitePrefix.Length
        && name[SitePrefix.Length..].All(letter => letter is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '-');

    public static IdKind KindOfBareId(string spelling) =>
        OfSeries.Contains(Find(spelling)) ? IdKind.Series : IdKind.Issue;

    /// <summary>The name as its owner writes it.</summary>
    public static string Title(string name) =>
        name switch
        {
            Metron => "Metron",
            ComicVine => "Comic Vine",
            Gcd => "GCD",
            AniList => "AniList",
            MangaDex => "MangaDex",
            MangaUpdates => "MangaUpdates",
            OpenLibrary => "Open Library",
            Komga => "Komga",
            Kavita => "Kavita",
            ComicRack => "ComicRack",
            LeagueOfComicGeeks => "League of Comic Geeks",
            _ => IsSite(name) ? name[SitePrefix.Length..] : name,
        };
}
