using System.Text.RegularExpressions;
using MetaSync.Core.Values;

namespace MetaSync.Core.Linking;

/// <summary>Between ids and the addresses of their pages.</summary>
public static partial class Addresses
{
    /// <summary>Comic Vine's numbers for its kinds of record. The short ones are its old site's.</summary>
    private static readonly (IdKind Kind, string Prefix)[] ComicVineKinds =
    [
        (IdKind.Issue, "4000"),
        (IdKind.Series, "4050"),
        (IdKind.Creator, "4040"),
        (IdKind.Character, "4005"),
        (IdKind.Team, "4060"),
        (IdKind.Arc, "4045"),
        (IdKind.Publisher, "4010"),
        (IdKind.Issue, "37"),
        (IdKind.Series, "49"),
    ];

    /// <summary>The page of a record, in the form that holds its id; null where there is none.</summary>
    public static string? Of(ExternalId id)
    {
        var (kind, value) = (id.Kind.ToString().ToLowerInvariant(), id.Value);
        return id.IsProvisional
            ? null
            : id.Source switch
            {
                SourceNames.Metron => $"https://metron.cloud/{kind}/{value}/",
                SourceNames.ComicVine => $"https://comicvine.gamespot.com/{kind}/{ComicVinePrefix(id.Kind)}-{value}/",
                SourceNames.Gcd => $"https://www.comics.org/{GcdPath(id.Kind) ?? kind}/{value}/",
                SourceNames.AniList => $"https://anilist.co/manga/{value}",
                SourceNames.MyAnimeList => $"https://myanimelist.net/manga/{value}",
                SourceNames.MangaDex => $"https://mangadex.org/title/{value}",
                SourceNames.MangaUpdates => $"https://www.mangaupdates.com/series/{value}",
                SourceNames.OpenLibrary => $"https://openlibrary.org/{OpenLibraryPath(id.Kind)}/{value}",
                _ => null,
            };
    }

    /// <summary>The id in an address, or in Comic Vine's own spelling, <c>4050-796</c>.</summary>
    public static ExternalId? IdIn(string text) =>
        text.Trim().Split(':')[^1].Split('-') is [{ Length: 4 } prefix, var number]
        && !text.Contains('/')
        && (!text.Contains(':') || SourceNames.Find(text.Split(':')[0]) is SourceNames.ComicVine)
            ? OfComicVine(prefix, number)
            : IdsIn(text).FirstOrDefault();

    public static IEnumerable<ExternalId> IdsIn(string text) =>
        Page().Matches(text).Select(page => Read(page.Groups)).OfType<ExternalId>();

    private static ExternalId? Read(GroupCollection page)
    {
        var (site, id) = (page["site"].Value.ToLowerInvariant(), page["id"].Value);
        var source = site is "comics" ? SourceNames.Gcd : site;
        return source is SourceNames.ComicVine
            ? OfComicVine(page["kind"].Value, id)
            : ExternalId.Create(
                source,
                ExternalId.FindKind(page["kind"].Value.Replace("group", "team")) ?? SourceNames.KindOfBareId(source),
                id
            );
    }

    private static ExternalId? OfComicVine(string prefix, string number) =>
        ComicVineKinds
            .Where(each => each.Prefix == prefix)
            .Select(each => ExternalId.Create(SourceNames.ComicVine, each.Kind, number))
            .FirstOrDefault();

    private static string ComicVinePrefix(IdKind kind) => ComicVineKinds.First(each => each.Kind == kind).Prefix;

    private static string? GcdPath(IdKind kind) =>
        kind switch
        {
            IdKind.Team => "group",
            IdKind.Arc => "story_arc",
            _ => null,
        };

    private static string OpenLibraryPath(IdKind kind) =>
        kind switch
        {
            IdKind.Issue => "books",
            IdKind.Series => "works",
            _ => "authors",
        };

    /// <summary>A Metron slug holds no id, even where it ends in digits.</summary>
    [GeneratedRegex(
        """
            \b(?:
                (?<site>comicvine)(?:\.gamespot)?\.com/(?:api/)?(?:[^/\s]+/)?(?<kind>40[0-9]{2}|37|49)-(?<id>[0-9]+)
              | (?:(?<site>metron)\.cloud|(?<site>comics)\.org)/(?:api/)?
                (?<kind>issue|series|creator|character|team|group|arc|story_arc|publisher)/(?<id>[0-9]+)
              | (?:(?<site>leagueofcomicgeeks)\.com/comic|(?<site>marvel)\.com/comics/issue)/(?<id>[0-9]+)
              | (?:(?<site>anilist)\.co|(?<site>myanimelist)\.net|(?<site>kitsu)\.(?:app|io))/manga/(?<id>[a-z0-9-]+)
              | (?:(?<site>mangadex)\.org/title/|(?<site>mangaupdates)\.com/series(?:/|\.html\?id=))(?<id>[a-z0-9-]+)
              | (?<site>openlibrary)\.org/(?:books|works|authors)/(?<id>OL[0-9]+[MWA])
            )(?![a-z0-9-])
            """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Page();
}
