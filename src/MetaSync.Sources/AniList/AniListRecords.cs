using MetaSync.Clients.AniList;
using MetaSync.Core.Matching.Manga;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Sources.Manga;

namespace MetaSync.Sources.AniList;

/// <summary>AniList's wire types in, Core's values out.</summary>
internal static class AniListRecords
{
    public static IAsyncEnumerable<SourceSeries> Of(IAsyncEnumerable<Media> rows) =>
        rows.Select(ToSeries).OfType<SourceSeries>();

    /// <summary>Null for a row that has no id or no title.</summary>
    public static SourceSeries? ToSeries(Media media)
    {
        string?[] titles = [media.Title?.English, media.Title?.Romaji, media.Title?.Native, .. media.Synonyms];
        if (Id(SourceNames.AniList, media.Id) is not { } id || titles.Besides("") is not [var name, ..])
        {
            return null;
        }

        return new(id, name)
        {
            YearBegan = media.StartDate?.Year,
            Format = Format(media),
            IssueCount = media.Volumes > 0 ? media.Volumes : null,
            ChapterCount = media.Chapters > 0 ? media.Chapters : null,
            HasEnded = media.Status is null ? null : media.Status is "FINISHED" or "CANCELLED",
            OtherNames = titles.Besides(name),
            Links = Id(SourceNames.MyAnimeList, media.IdMal) is { } mal ? [mal] : [],
            Metadata = Describe(media),
            Body = media.ToJson(),
        };
    }

    private static BookMetadata Describe(Media media)
    {
        var metadata = new MetadataBuilder()
            .Add(Field.Summary, Summaries.PlainText(media.Description))
            .Add(Field.Genre, media.Genres)
            .Add(Field.AgeRating, media.IsAdult is true ? "Adults Only 18+" : null)
            .Add(Field.Web, $"https://anilist.co/manga/{media.Id.AsText()}");
        foreach (var credit in media.Staff?.Edges ?? [])
        {
            foreach (var field in Credits(credit.Role))
            {
                metadata.Add(field, credit.Node?.Name?.Full);
            }
        }

        return metadata.Build();
    }

    /// <summary>
    /// Translators and letterers are left out: each worked on one edition, which may not be the book's.
    /// </summary>
    private static Field[] Credits(string? role) =>
        role?.Split('(')[0].Trim().ToLowerInvariant() switch
        {
            "story & art" => [Field.Writer, Field.Penciller],
            "story" or "original story" or "original creator" => [Field.Writer],
            "art" or "illustration" => [Field.Penciller],
            _ => [],
        };

    private static string Format(Media media) =>
        (media.Format, media.CountryOfOrigin) switch
        {
            ("NOVEL", _) => MangaFormats.Novel,
            ("ONE_SHOT", _) => MangaFormats.OneShot,
            (_, "KR") => MangaFormats.Manhwa,
            (_, "CN" or "TW") => MangaFormats.Manhua,
            _ => MangaFormats.Manga,
        };

    private static ExternalId? Id(string source, int? number) =>
        ExternalId.Create(source, IdKind.Series, number?.AsText());
}
