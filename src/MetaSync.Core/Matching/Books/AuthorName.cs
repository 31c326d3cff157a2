using System.Text.RegularExpressions;
using MetaSync.Core.Text;

namespace MetaSync.Core.Matching.Books;

/// <summary>An author's name, however it is ordered or shortened: <c>Tolkien, J. R. R.</c>, <c>Tolkien</c>.</summary>
public sealed partial class AuthorName
{
    private readonly string _text;

    /// <summary>Folded, with the surname last.</summary>
    private readonly string[] _words;

    private AuthorName(string text, string[] words) => (_text, _words) = (text, words);

    /// <summary>
    /// Everyone whom a text may name. A comma may part two people or turn one name round, so both are given.
    /// </summary>
    public static IEnumerable<AuthorName> In(string text) =>
        from person in Conjunction().Split(Trimmings().Replace(text, " "))
        from spelling in Spellings(
            person.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        )
        let words = Folding.Words(spelling)
        where words.Length > 0 && !Nobody().IsMatch(spelling)
        select new AuthorName(spelling, words);

    public override string ToString() => _text;

    /// <summary>Frank Herbert is F. Herbert and Herbert Frank, and is not Brian Herbert.</summary>
    internal bool MayBe(AuthorName other) =>
        string.Concat(_words) == string.Concat(other._words)
        || _words.Order().SequenceEqual(other._words.Order())
        || (_words[^1] == other._words[^1] && (LeadsTo(other) || other.LeadsTo(this)));

    private static string[] Spellings(string[] parts) =>
        parts is [var surname, var given]
            ? [$"{given} {surname}", .. parts.All(part => part.Contains(' ')) ? parts : []]
            : parts;

    private bool LeadsTo(AuthorName fuller) =>
        _words.Length == 1
        || _words[0] == fuller._words[0]
        || (_words[0].Length == 1 && _words[0][0] == fuller._words[0][0]);

    [GeneratedRegex(@"[&;]| and ")]
    private static partial Regex Conjunction();

    /// <summary>Roles, years of life and the like, which catalogues add.</summary>
    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]|[0-9]{4}-(?:[0-9]{4})?|\b(?:Jr|Sr|Dr|Sir|Ph\.?D|et al)\b\.?")]
    private static partial Regex Trimmings();

    [GeneratedRegex(@"^(?:unknown|anonymous|various)(?: authors?)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Nobody();
}
