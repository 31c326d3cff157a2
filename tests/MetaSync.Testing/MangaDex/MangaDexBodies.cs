using System.Text.Json.Nodes;
using MetaSync.Testing.Manga;

namespace MetaSync.Testing.MangaDex;

/// <summary>A series as MangaDex spells it: romaji filed as English, and empty maps as arrays.</summary>
internal static class MangaDexBodies
{
    public static JsonObject Describe(FakeWork work, Call call)
    {
        (string Language, string? Text)[] others =
        [
            ("en", work.English),
            ("ja", work.Native),
            .. work.Synonyms.Select(title => (title.All(char.IsAscii) ? "en" : "und", title)),
        ];
        var attributes = new JsonObject
        {
            ["title"] = Map("en", work.Romaji),
            ["altTitles"] = new JsonArray([
                .. others.Where(title => title.Text is not null).Select(title => Map(title.Language, title.Text)),
            ]),
            ["description"] = work.Kind is WorkKind.Doujinshi ? new JsonArray() : Map("en", "A **long** story."),
            ["links"] = work.IsLinked ? Links(work) : new JsonArray(),
            ["originalLanguage"] = "ja",
            ["lastVolume"] = $"{work.Volumes}",
            ["lastChapter"] = $"{work.Chapters}",
            ["status"] = work.Chapters is null ? "ongoing" : "completed",
            ["year"] = work.Year,
            ["contentRating"] = work.IsAdult ? "pornographic" : "safe",
            ["tags"] = new JsonArray([Tag("Action", "genre"), .. FormatTags(work).Select(tag => Tag(tag, "format"))]),
            ["chapterNumbersResetOnNewVolume"] = false,
            ["updatedAt"] = work.Modified,
        };
        return new()
        {
            ["id"] = work.MangaDexId,
            ["type"] = "manga",
            ["attributes"] = attributes,
            ["relationships"] = new JsonArray(Person(work, "author", call), Person(work, "artist", call)),
        };
    }

    private static JsonObject Map(string key, string? text) => new() { [key] = text };

    private static JsonObject Links(FakeWork work) =>
        new()
        {
            ["al"] = $"{work.AniListId}",
            ["mal"] = $"{work.MalId}",
            ["mu"] = work.HasLegacyLink ? $"{work.LegacyId}" : work.MangaUpdatesSlug,
            ["ap"] = "a-slug",
        };

    private static string[] FormatTags(FakeWork work) =>
        work.Kind switch
        {
            WorkKind.Doujinshi => ["Oneshot", "Doujinshi"],
            WorkKind.Colored => ["Official Colored"],
            WorkKind.OneShot => ["Oneshot"],
            _ => [],
        };

    private static JsonObject Tag(string name, string group) =>
        new()
        {
            ["type"] = "tag",
            ["attributes"] = new JsonObject { ["name"] = Map("en", name), ["group"] = group },
        };

    private static JsonObject Person(FakeWork work, string role, Call call)
    {
        var person = new JsonObject { ["id"] = $"00000000-0000-4000-9000-{work.Number:000000000000}", ["type"] = role };
        if (call.Repeated["includes[]"].Contains(role))
        {
            person["attributes"] = Map("name", string.Join(' ', work.AuthorFromEast));
        }

        return person;
    }
}
