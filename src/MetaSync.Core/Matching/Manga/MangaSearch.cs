using System.Text;
using MetaSync.Core.Sources;

namespace MetaSync.Core.Matching.Manga;

/// <summary>What to ask a manga database about the books of one title, and which of its rows bear on them.</summary>
public sealed class MangaSearch(IEnumerable<BookClues> books)
{
    /// <summary>What a title that the database lacks may cost.</summary>
    private const int MostTexts = 4;

    /// <summary>A popular title finds a page of fan works, and a few are enough to review.</summary>
    private const int MostLikeRows = 20;

    /// <summary>Fewer letters would find half the database.</summary>
    private const int FewestLetters = 4;

    private readonly List<MangaBook> _books =
    [
        .. books.Select(clues => new MangaBook(clues)).Where(book => book.Readings.Count > 0),
    ];

    /// <summary>The words to search for, in the order in which to try them.</summary>
    public IEnumerable<string> Texts =>
        _books
            .SelectMany(book => TextsFor(book).Index())
            .OrderBy(text => text.Index)
            .Select(text => text.Item)
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Take(MostTexts);

    /// <summary>A title as the databases are likeliest to spell it.</summary>
    public static string Spell(string title) => Romaji.WithoutMacrons(title).Replace(" - ", " ");

    /// <summary>
    /// Whether a series bears the title that one of the books states, or half of it: the other half may be its author.
    /// </summary>
    public bool IsTitledAlike(SourceSeries series)
    {
        var entry = new MangaEntry(series);
        return _books.Exists(book =>
            TitleFit.Of(book, entry).IsFull
            || book.Halves.Any(halves => entry.Bears(halves.First) || entry.Bears(halves.Second))
        );
    }

    /// <summary>
    /// Whether each book's title is borne by one of the rows, so that no other spelling need be tried.
    /// </summary>
    public bool IsAnsweredBy(IEnumerable<SourceSeries> rows)
    {
        List<MangaEntry> entries = [.. rows.Select(series => new MangaEntry(series))];
        return _books.TrueForAll(book => entries.Exists(entry => TitleFit.Of(book, entry).IsFull));
    }

    /// <summary>
    /// The titles under which to seek a colored edition that the rows lack, since it has fewer titles than its plain
    /// series. None where no book is colored, or the rows have the edition or no series at all.
    /// </summary>
    public IEnumerable<string> ColoredEditionTexts(IEnumerable<SourceSeries> rows) =>
        _books.Exists(book => book.SaysColored)
        && rows.Where(IsTitledAlike).ToList() is [var plain, ..] titled
        && !titled.Exists(series => MangaFormats.IsColored(series.Format))
            ? plain.OtherNames.Where(name => Ascii.IsValid(name)).Take(1).Prepend(plain.Name).Select(Spell)
            : [];

    /// <summary>
    /// The rows that are worth holding: all that bear the title, and the first of those with a like one.
    /// </summary>
    public List<SourceSeries> Sift(IEnumerable<SourceSeries> rows)
    {
        var related = rows.Where(IsRelated).ToLookup(IsTitledAlike);
        return [.. related[true], .. related[false].Take(MostLikeRows)];
    }

    /// <summary>A search finds the longer titles that begin with its words, so those are not asked for apart.</summary>
    private static IEnumerable<string> TextsFor(MangaBook book)
    {
        var stated = book.Readings[0].Title;
        var others = book
            .Readings.Skip(1)
            .Where(other => !other.Title.Extends(stated))
            .ToLookup(other => other.IsGuess);
        return others[false]
            .Select(reading => reading.Title.Text)
            .Prepend(stated.Text)
            .Concat(book.Halves.Take(1).SelectMany(halves => new[] { halves.First.Text, halves.Second.Text }))
            .Concat(Respellings(stated))
            .Concat(others[true].Select(reading => reading.Title.Text))
            .Select(Spell)
            .Distinct(StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>
    /// The words that everyone spells alike: no long vowels, and no <c>and</c> or <c>x</c> for a sign. Where those are
    /// too few, the title with long vowels, and then the words that are least in doubt.
    /// </summary>
    private static IEnumerable<string> Respellings(MangaTitle title)
    {
        var words = title.Written.Words.Where(word => word is not "x").ToList();
        return string.Join(' ', words.Where(word => Romaji.Doubts(word) == 0)) is { Length: >= FewestLetters } sure
            ? [sure]
            : words
                .Where(word => word.Length >= FewestLetters)
                .OrderBy(Romaji.Doubts)
                .Prepend(string.Join(' ', words.Select(Romaji.Lengthened)));
    }

    private bool IsRelated(SourceSeries series)
    {
        var entry = new MangaEntry(series);
        return _books.Exists(book => !TitleFit.Of(book, entry).IsUnrelated);
    }
}
