using System.Text.RegularExpressions;
using MetaSync.Clients.OpenLibrary;
using MetaSync.Core.Matching.Books;

namespace MetaSync.Sources.OpenLibrary;

/// <summary>Puts what a file says into searches.</summary>
internal static partial class BookSearches
{
    /// <summary>
    /// Title and author go in as one set of words, so that a single request serves <c>Author - Title</c> and
    /// <c>Title - Author</c>. Initials are spelt in too many ways to be sent.
    /// </summary>
    public static IEnumerable<WorkSearch> ByTitleAndAuthor(EditionClues file) =>
        file
            .Readings.Where(reading => reading.Authors.Count > 0)
            .Select(reading => Words($"{reading.Title.Main} {reading.Authors[0]}"))
            .Select(words => words.Where(word => word.Length > 1 || !char.IsAsciiLetter(word[0])).ToList())
            .DistinctBy(words => string.Join(' ', words.Order(StringComparer.Ordinal)))
            .Select(words => new WorkSearch { Words = string.Join(' ', words) });

    /// <summary>For a file with no author, or one that Open Library spells otherwise.</summary>
    public static IEnumerable<WorkSearch> ByTitle(EditionClues file) =>
        file.Readings.Select(reading => ByTitle($"{reading.Title.Main}")).Distinct();

    public static WorkSearch ByTitle(string title) => new() { Title = string.Join(' ', Words(title)) };

    /// <summary>In lower case and with no punctuation, since Solr would take either for an operator.</summary>
    private static IEnumerable<string> Words(string text) =>
        Word().Matches(text.Replace('’', '\'')).Select(word => word.Value.ToLowerInvariant());

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}\p{Cs}]+(?:'\p{L}+)*")]
    private static partial Regex Word();
}
