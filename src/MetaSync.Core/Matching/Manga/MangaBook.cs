using MetaSync.Core.Values;

namespace MetaSync.Core.Matching.Manga;

/// <summary>One title that a file may bear, and the number that then follows it.</summary>
internal sealed record MangaReading(MangaTitle Title, IssueNumber? Number, bool IsGuess);

/// <summary>A book's clues, read as a volume or chapter of a series.</summary>
internal sealed class MangaBook
{
    public MangaBook(BookClues clues)
    {
        Clues = clues;
        Volume = clues.IsNumberedByVolume ? clues.Number?.Position : clues.Volume;

        // That reading serves the databases of comics that file each collection as a series.
        var asOwnSeries = clues.IsNumberedByVolume ? SeriesTitle.From($"{clues.Title} Vol. {clues.Number}") : null;
        Readings =
        [
            .. from reading in clues.Readings
            where reading.Title is not null && reading.Title != asOwnSeries
            let title = MangaTitle.From($"{reading.Title}")
            where title is not null
            select new MangaReading(title, reading.Number, reading.IsGuess),
        ];
        Halves =
        [
            .. from reading in Readings.Take(1)
            from joint in MangaWords.Joint().Matches(reading.Title.Text)
            let first = MangaTitle.From(reading.Title.Text[..joint.Index])
            let second = MangaTitle.From(reading.Title.Text[(joint.Index + joint.Length)..])
            where first is not null && second is not null
            select (first, second),
        ];

        string[] said = [.. clues.Labels, $"{clues.Title}"];
        SaysColored = said.Any(MangaWords.Colored().IsMatch);
        SaysFanColored = said.Any(MangaWords.FanColored().IsMatch);
        SaysDoujinshi = said.Any(MangaWords.Doujinshi().IsMatch);
        SaysNovel = said.Any(MangaWords.Novel().IsMatch);
        Creators = [.. clues.Creators.Select(name => new PersonName(name))];
        PossibleCreators = [.. clues.Labels.Select(label => new PersonName(label))];
    }

    public BookClues Clues { get; }

    /// <summary>The likeliest first. Empty for a book that has no title.</summary>
    public IReadOnlyList<MangaReading> Readings { get; }

    /// <summary>Each way to cut its title in two, as in <c>Shingeki no Kyojin - Attack on Titan</c>.</summary>
    public IReadOnlyList<(MangaTitle First, MangaTitle Second)> Halves { get; }

    public double? Volume { get; }

    public bool SaysColored { get; }

    public bool SaysFanColored { get; }

    public bool SaysDoujinshi { get; }

    public bool SaysNovel { get; }

    /// <summary>
    /// The content decides. Where it does not show, a book is a manga unless its name says otherwise.
    /// </summary>
    public bool IsNovel => Clues.IsProse ?? SaysNovel;

    public IReadOnlyList<PersonName> Creators { get; }

    /// <summary>Its folders and the remarks in its name, which speak for a series but never against one.</summary>
    public IReadOnlyList<PersonName> PossibleCreators { get; }

    /// <summary>The year of the series or of the edition at hand, which may be a translation of a later day.</summary>
    public int? SeriesYear => Clues.SeriesYear ?? Clues.FolderYear;
}
