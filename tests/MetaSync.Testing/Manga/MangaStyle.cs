using System.Text;

namespace MetaSync.Testing.Manga;

/// <summary>One file of a series: a volume, or a chapter.</summary>
/// <param name="Title">The series' title as the owner spells it.</param>
/// <param name="Year">The year of the owner's edition, which may be long after the series began.</param>
public sealed record Part(FakeWork Work, string Title, int Number, int Year)
{
    /// <summary>The volume that a chapter is in.</summary>
    public int Volume => 1 + ((Number - 1) * (Work.Volumes ?? 1) / (Work.Chapters ?? 10));
}

/// <summary>One way in which people name and tag manga.</summary>
/// <param name="Path">Without its extension.</param>
public sealed record MangaStyle(bool IsOfChapters, Func<Part, string> Path, Func<Part, string?>? ComicInfo = null)
{
    public static IReadOnlyList<MangaStyle> All { get; } =
    [
        new(false, part => $"{part.Title}/{part.Title} v{part.Number:00} ({part.Year}) (Digital) (Group)"),
        new(false, part => $"{part.Title}/{part.Title} Vol. {part.Number}"),
        new(false, part => $"{part.Title}, Volume {part.Number:00}"),
        new(false, part => $"{part.Title}/Volume {part.Number:00}"),
        new(false, part => $"{part.Title} ({part.Work.Year})/{part.Title} v{part.Number:00}"),
        new(false, part => $"{part.Title}_v{part.Number:00}".Replace(' ', '_')),
        new(false, part => $"[{part.Work.Author}] {part.Title} 第{part.Number:00}巻"),
        new(false, part => $"{part.Title}/{part.Title} {part.Number}권"),
        new(false, part => $"{part.Title}/{part.Title} Том {part.Number}"),
        new(false, part => $"{part.Work.Author}/{part.Title}/{part.Title} T{part.Number:00}"),
        new(true, part => $"{part.Title}/{part.Title} c{part.Number:000}"),
        new(true, part => $"{part.Title}/[Group] {part.Title} - Chapter {part.Number}"),
        new(true, part => $"{part.Title}/{part.Title} - c{part.Number:000} (v{part.Volume:00}) [Group]"),
        new(true, part => $"{part.Title}/Vol.{part.Volume} Ch.{part.Number} - The Road"),
        new(true, part => $"{part.Title}/{part.Title} {part.Number:000} ({part.Year}) (Digital)"),
        new(true, part => $"{part.Title}/{part.Title} 第{part.Number}話"),
        new(true, part => $"{part.Title}/Chapter {part.Number}", part => Tags(part, "Number")),
        new(false, part => $"Unsorted/scan {part.Work.Number}-{part.Number}", part => Tags(part, "Volume")),
        new(
            false,
            part => $"{part.Title}/{part.Title} v{part.Number:00}",
            part => $"<Web>https://anilist.co/manga/{part.Work.AniListId}</Web>"
        ),
    ];

    /// <summary>The titles that an owner may use, with the characters that no file name can hold left out.</summary>
    public static List<string> Spellings(FakeWork work)
    {
        var english = work.English ?? work.Romaji;
        string[] titles =
        [
            english,
            english,
            english.Normalize(NormalizationForm.FormD).ToLowerInvariant(),
            work.Romaji,
            Respelt(work.Romaji, "ō", "ū"),
            Respelt(work.Romaji, "o", "u"),
            work.Native ?? english,
            (work.Native ?? english).Normalize(NormalizationForm.FormD),
            .. work.Synonyms,
        ];
        return [.. titles.Select(title => title.Replace(": ", " - ").Replace(':', ' ').Replace('/', '-').TrimEnd('.'))];
    }

    /// <summary>The English words within a title keep their spelling.</summary>
    private static string Respelt(string romaji, string longO, string longU) =>
        string.Join(
            ' ',
            romaji
                .Replace("×", " x ")
                .Split(' ')
                .Select(word =>
                    word is "wo" ? "o"
                    : word.Contains('l') || word is "You" or "Doubt" or "Doubt!!" ? word
                    : word.Replace("ou", longO).Replace("uu", longU)
                )
        );

    private static string Tags(Part part, string element) =>
        $"<Series>{part.Title.Replace("&", "&amp;")}</Series><{element}>{part.Number}</{element}>"
        + $"<Writer>{part.Work.Author.Replace("ou", "o")}</Writer>";
}
