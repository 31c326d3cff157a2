using MetaSync.Clients.MangaDex;
using MetaSync.Core.Matching.Manga;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sources.Manga;

namespace MetaSync.Sources.MangaDex;

/// <summary>MangaDex's wire types in, Core's values out.</summary>
internal static class MangaDexRecords
{
    private static readonly (string Key, string Source)[] Linked =
    [
        ("al", SourceNames.AniList),
        ("mal", SourceNames.MyAnimeList),
        ("mu", SourceNames.MangaUpdates),
        ("kt", SourceNames.Kitsu),
    ];

    /// <summary>A fan work is often a one-shot too, so the first that fits counts.</summary>
    private static readonly (string Tag, string Format)[] Formats =
    [
        ("Doujinshi", MangaFormats.Doujinshi),
        ("Official Colored", MangaFormats.OfficialColored),
        ("Fan Colored", MangaFormats.FanColored),
        ("Oneshot", MangaFormats.OneShot),
    ];

    public static IAsyncEnumerable<SourceSeries> Of(IAsyncEnumerable<MangaSeries> rows) =>
        rows.Select(ToSeries).OfType<SourceSeries>();

    /// <summary>Null for a row that has no title.</summary>
    public static SourceSeries? ToSeries(MangaSeries manga)
    {
        var said = manga.Attributes;
        List<KeyValuePair<string, string>> titles = [.. said.Title, .. said.AltTitles.SelectMany(title => title)];
        if (Id(SourceNames.MangaDex, $"{manga.Id}") is not { } id || Name(titles) is not { } name)
        {
            return null;
        }

        var isComplete = said.Status is "completed";
        return new(id, name)
        {
            YearBegan = said.Year,
            Format = Format(said, name),
            IssueCount = isComplete ? Count(said.LastVolume) : null,
            ChapterCount =
                isComplete && said.ChapterNumbersResetOnNewVolume is not true ? Count(said.LastChapter) : null,
            HasEnded = said.Status is null ? null : isComplete || said.Status is "cancelled",
            OtherNames = titles.Select(title => title.Value).Besides(name),
            Links =
            [
                .. Linked.Select(link => Id(link.Source, said.Links.GetValueOrDefault(link.Key))).OfType<ExternalId>(),
            ],
            Metadata = new MetadataBuilder()
                .Add(Field.Summary, Summaries.PlainText(said.Description.GetValueOrDefault("en")))
                .Add(Field.Writer, People(manga, "author"))
                .Add(Field.Penciller, People(manga, "artist"))
                .Add(Field.Genre, Tags(said, "genre"))
                .Add(Field.AgeRating, said.ContentRating is "pornographic" ? "Adults Only 18+" : null)
                .Add(Field.Web, $"https://mangadex.org/title/{manga.Id}")
                .Build(),
            Body = manga.ToJson(),
        };
    }

    /// <summary>The main title is often filed as English although it is romaji.</summary>
    private static string? Name(List<KeyValuePair<string, string>> titles) =>
        titles
            .Where(title => !string.IsNullOrWhiteSpace(title.Value))
            .OrderBy(title =>
                title.Key switch
                {
                    "en" => Romaji.IsPhrase(title.Value) ? 1 : 0,
                    [.., '-', 'r', 'o'] => 2,
                    _ => 3,
                }
            )
            .Select(title => title.Value.Trim())
            .FirstOrDefault();

    private static string Format(MangaAttributes said, string name)
    {
        var tags = Tags(said, "format").ToList();
        var tagged = Array.Find(Formats, each =>
            tags.Contains(each.Tag) || name.EndsWith($"({each.Tag})", StringComparison.OrdinalIgnoreCase)
        );
        return tagged.Format
            ?? said.OriginalLanguage switch
            {
                "ko" => MangaFormats.Manhwa,
                "zh" or "zh-hk" => MangaFormats.Manhua,
                _ => MangaFormats.Manga,
            };
    }

    private static IEnumerable<string?> Tags(MangaAttributes said, string group) =>
        said
            .Tags.Where(tag => tag.Attributes?.Group == group)
            .Select(tag => tag.Attributes?.Name?.GetValueOrDefault("en"));

    /// <summary>A name may be followed by its spelling in kanji, in brackets.</summary>
    private static IEnumerable<string?> People(MangaSeries manga, string role) =>
        manga.Relationships.Where(each => each.Type == role).Select(each => each.Attributes?.Name?.Split(" (")[0]);

    private static int? Count(string? last) =>
        IssueNumber.From(last)?.Position is >= 1 and < int.MaxValue and var number ? (int)number : null;

    private static ExternalId? Id(string source, string? value) => ExternalId.Create(source, IdKind.Series, value);
}
