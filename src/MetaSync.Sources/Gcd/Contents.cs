using System.Globalization;
using System.Net;
using MetaSync.Clients.Gcd;
using MetaSync.Core.Metadata;
using MetaSync.Shared;

namespace MetaSync.Sources.Gcd;

/// <summary>What an issue's cover and comic stories say of it. Columns and advertisements say nothing.</summary>
internal static class Contents
{
    public const string ComicStory = "comic story";
    public const string Cover = "cover";

    public static MetadataBuilder Describe(Issue issue)
    {
        var stories = issue.Stories.Where(story => story.Type is ComicStory).ToList();
        var described = new MetadataBuilder()
            .Add(Field.Title, Text(issue.Title), Join("; ", stories.Select(story => story.Title).Where(IsPrinted)))
            .Add(Field.Summary, Join("\n\n", stories.Select(story => Markup.PlainText(story.Synopsis))))
            .Add(Field.AgeRating, AgeRating(issue.Rating))
            .Add(Field.Genre, stories.SelectMany(story => Entry.Split(story.Genre), (_, genre) => Titled(genre.Name)));
        var people = Credits
            .Read(issue.Editing, Field.Editor)
            .Concat(stories.SelectMany(CreditsOf))
            .Concat(issue.Stories.Where(story => story.Type is Cover).SelectMany(ArtistsOf))
            .Concat(stories.SelectMany(story => Cast.Read(story.Characters)));
        foreach (var (field, name) in people)
        {
            described.Add(field, name);
        }

        return described;
    }

    private static IEnumerable<(Field, string)> CreditsOf(Story story) =>
        [
            .. Credits.Read(story.Script, Field.Writer),
            .. Credits.Read(story.Pencils, Field.Penciller),
            .. Credits.Read(story.Inks, Field.Inker),
            .. Credits.Read(story.Colors, Field.Colorist),
            .. Credits.Read(story.Letters, Field.Letterer),
            .. Credits.Read(story.Editing, Field.Editor),
        ];

    private static IEnumerable<(Field, string)> ArtistsOf(Story cover) =>
        Credits.Read(cover.Pencils, Field.CoverArtist).Concat(Credits.Read(cover.Inks, Field.CoverArtist));

    /// <summary>A title in square brackets is the indexer's own, for a story that has none.</summary>
    private static bool IsPrinted(string? title) => title?.Trim() is not ['[', .., ']'];

    /// <summary>Each publisher has its own words, and most of GCD's ratings are a seal that names no age.</summary>
    private static string? AgeRating(string? printed) =>
        Text(printed).ToLowerInvariant().Replace("rated ", "") switch
        {
            "e" or "everyone" or "all ages" => "Everyone",
            "t" or "teen" or "t teen" => "Teen",
            "t+" or "teen+" or "teen plus" or "t+ teen plus" => "Teen Plus",
            var other => other is "m" || other.Contains("mature") ? "Mature" : null,
        };

    private static string Titled(string genre) => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(genre);

    private static string Text(string? text) => WebUtility.HtmlDecode(text ?? "").Trim();

    private static string Join(string separator, IEnumerable<string?> texts) =>
        string.Join(separator, texts.Select(Text).Where(text => text.Length > 0).Distinct());
}
