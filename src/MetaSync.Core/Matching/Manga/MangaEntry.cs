using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching.Manga;

/// <summary>A database's series, with its names made ready for comparing.</summary>
internal sealed class MangaEntry(SourceSeries series)
{
    private readonly List<MangaTitle> _names =
    [
        .. series.OtherNames.Prepend(series.Name).SelectMany(Spellings).Select(MangaTitle.From).OfType<MangaTitle>(),
    ];

    /// <summary>Hundreds of chapters ask about the same title.</summary>
    private readonly Dictionary<string, MangaLikeness> _compared = [];

    public SourceSeries Series { get; } = series;

    public IReadOnlyList<PersonName> Creators { get; } =
    [
        .. new[] { Field.Writer, Field.Penciller }
            .SelectMany((series.Metadata ?? BookMetadata.Empty).List)
            .Distinct()
            .Select(name => new PersonName(name)),
    ];

    public bool IsColored => MangaFormats.IsColored(Series.Format);

    /// <summary>
    /// The entries of some series, in which a colored edition also bears the titles of its plain series.
    /// </summary>
    public static List<MangaEntry> AllOf(IEnumerable<SourceSeries> series)
    {
        var byColor = series.Select(each => new MangaEntry(each)).ToLookup(entry => entry.IsColored);
        foreach (var colored in byColor[true])
        {
            colored._names.AddRange([.. byColor[false].Where(colored.IsEditionOf).SelectMany(plain => plain._names)]);
        }

        return [.. byColor.SelectMany(entries => entries)];
    }

    /// <summary>MangaDex lists each edition as a series, and links them all to the work at AniList.</summary>
    public static bool AreOneWork(SourceSeries one, SourceSeries other) =>
        one.Links.Intersect(other.Links).Any(link => link.Source is SourceNames.AniList);

    /// <summary>The likeness of the nearest of its names.</summary>
    public MangaLikeness Compare(MangaTitle title)
    {
        if (!_compared.TryGetValue(title.Text, out var likeness))
        {
            _compared[title.Text] = likeness = _names.Select(title.Compare).DefaultIfEmpty().Max();
        }

        return likeness;
    }

    public bool Bears(MangaTitle title) => Compare(title) >= MangaLikeness.Respelt;

    /// <summary>Whether an id is its own, or one that it states as its id elsewhere.</summary>
    public bool AnswersTo(ExternalId? id) => id is not null && (Series.Id == id || Series.Links.Contains(id));

    private bool IsEditionOf(MangaEntry plain) =>
        AreOneWork(Series, plain.Series)
        || (
            plain.Series.Format is not (MangaFormats.Doujinshi or MangaFormats.Artbook)
            && MangaTitle.From(Series.Name) is { } name
            && plain.Bears(name)
            && Creators.Any(creator => plain.Creators.Any(creator.Is))
        );

    private static string[] Spellings(string name)
    {
        if (MangaWords.WithReading().Match(name) is { Success: true } both)
        {
            return [name, both.Groups["latin"].Value, both.Groups["reading"].Value];
        }

        return
            MangaWords.Qualifier().Match(name) is { Success: true } qualifier
            && !MangaWords.Draft().IsMatch(qualifier.Value)
            ? [name, name[..qualifier.Index]]
            : [name];
    }
}
