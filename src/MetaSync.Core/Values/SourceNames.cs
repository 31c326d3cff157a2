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
    public const string Kitsu = "kitsu";
    public const string Marvel = "marvel";
    public const string LeagueOfComicGeeks = "leagueofcomicgeeks";
    public const string Comixology = "comixology";
    public const string Asin = "asin";
    public const string Isbn = "isbn";
    public const string Upc = "upc";

    /// <summary>The name for any usual spelling (<c>Comic Vine</c>, <c>cv</c>), or null.</summary>
    public static string? Find(string spelling) =>
        spelling is Metron or ComicVine or Gcd
            ? spelling
            : string.Concat(Folding.Words(spelling)) switch
            {
                "cv" or "cvdb" => ComicVine,
                "grandcomicsdatabase" => Gcd,
                "cmxdb" => Comixology,
                var name
                and (
                    Metron
                    or ComicVine
                    or Gcd
                    or AniList
                    or MyAnimeList
                    or MangaDex
                    or MangaUpdates
                    or Kitsu
                    or Marvel
                    or LeagueOfComicGeeks
                    or Comixology
                    or Asin
                    or Isbn
                    or Upc
                ) => name,
                _ => null,
            };

    /// <summary>Manga databases give an id to a series, and none to a volume or chapter.</summary>
    public static IdKind KindOfBareId(string spelling) =>
        Find(spelling) is AniList or MyAnimeList or MangaDex or MangaUpdates or Kitsu ? IdKind.Series : IdKind.Issue;

    internal static bool HasNumericIds(string name) => name is not (MangaDex or MangaUpdates or Kitsu or Asin);
}
