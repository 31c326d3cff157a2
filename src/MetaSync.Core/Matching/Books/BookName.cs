using System.Text.RegularExpressions;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching.Books;

/// <summary>What the name of a book's file says. Nothing shows which side of a dash is the author.</summary>
/// <param name="Splits">Each way to take it as a title and an author, the likeliest first.</param>
/// <param name="Whole">All of it as a title; null for a name such as <c>scan0001</c>.</param>
internal sealed partial record BookName(
    IReadOnlyList<(string Title, string Author)> Splits,
    string? Whole,
    IReadOnlyList<ExternalId> Isbns,
    int? Year
)
{
    public static BookName Parse(string name)
    {
        List<ExternalId> isbns = [.. Isbn().Matches(name).Select(AsIsbn).OfType<ExternalId>().Distinct()];
        var text = Isbn().Replace(name, found => AsIsbn(found) is null ? found.Value : " ");
        var year = BracketedYear().Match(text).Groups["year"].Value.AsInteger();
        text = Underscore().Replace(BracketedYear().Replace(text, " "), " ");

        string[] parts = [.. Dash().Split(text).Select(part => part.Trim()).Where(HasWords)];
        var whole = string.Join(" - ", parts);
        return new([.. SplitsOf(parts)], parts is [] || Placeholder().IsMatch(whole) ? null : whole, isbns, year);
    }

    private static IEnumerable<(string Title, string Author)> SplitsOf(string[] parts)
    {
        if (parts is [var only] && By().Match(only) is { Success: true } by)
        {
            yield return (by.Groups["title"].Value, by.Groups["author"].Value);
        }

        if (parts is [var author, var series, var title] && PlaceInSeries().IsMatch(series))
        {
            yield return (title, author);
        }

        if (parts.Length > 1)
        {
            yield return (string.Join(" - ", parts[1..]), parts[0]);
            yield return (string.Join(" - ", parts[..^1]), parts[^1]);
        }
    }

    private static bool HasWords(string part) => Folding.Words(Bracket().Replace(part, "")).Length > 0;

    private static ExternalId? AsIsbn(Match found) =>
        ExternalId.Create(SourceNames.Isbn, IdKind.Issue, found.Groups["digits"].Value);

    [GeneratedRegex(
        @"(?:ISBN(?:-1[03])?[ _:-]*)?(?<![0-9])(?<digits>(?:97[89]-?)?(?:[0-9]-?){9}[0-9X])(?![0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Isbn();

    [GeneratedRegex(@"[(\[](?<year>1[5-9][0-9]{2}|20[0-9]{2})[)\]]")]
    private static partial Regex BracketedYear();

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex Bracket();

    /// <summary>An underscore before a space stands for a colon, and is kept.</summary>
    [GeneratedRegex("_(?! )")]
    private static partial Regex Underscore();

    [GeneratedRegex(@"(?:^| )(?:--?|[–—])(?= |\z)")]
    private static partial Regex Dash();

    [GeneratedRegex(@"^(?<title>.+) by (?<author>.+)\z")]
    private static partial Regex By();

    [GeneratedRegex(@"[0-9]\z")]
    private static partial Regex PlaceInSeries();

    [GeneratedRegex(@"^(?:e?book|scan|untitled|unknown|document|pg)[\W0-9]*\z", RegexOptions.IgnoreCase)]
    private static partial Regex Placeholder();
}
