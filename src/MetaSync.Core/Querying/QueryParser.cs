using System.Text;
using System.Text.RegularExpressions;

namespace MetaSync.Core.Querying;

/// <summary>Reads the query language: <c>batman year:1986..1990 -tag:horror sort:-year</c>.</summary>
public static partial class QueryParser
{
    /// <param name="arguments">The query, whole or as a shell has split it.</param>
    /// <param name="resolvePath">The absolute path that an argument means, or null if it is no path.</param>
    /// <exception cref="UsageException">The message names the term that is wrong.</exception>
    public static Query Parse(IReadOnlyList<string> arguments, Func<string, string?> resolvePath)
    {
        // Where only bare numbers say what is wanted, they are the ids that `ls` shows.
        var wanted = arguments.Where(argument => !OnlyNarrowsOrSorts().IsMatch(argument)).ToList();
        if (wanted.Count > 0 && wanted.TrueForAll(BookId().IsMatch))
        {
            arguments = [$"id:{string.Join(',', wanted)}", .. arguments.Except(wanted)];
        }

        var terms = new List<Term>();
        var order = new List<Ordering>();
        var paths = new List<string>();
        foreach (var argument in arguments)
        {
            if (resolvePath(argument) is { } path)
            {
                paths.Add(path);
                continue;
            }

            foreach (var word in Split(argument))
            {
                Read(word, terms, order);
            }
        }

        return new(paths.Count > 0 ? [new Term.Under(paths), .. terms] : terms, order);
    }

    private static void Read(string word, List<Term> terms, List<Ordering> order)
    {
        var parts = TermParts().Match(word).Groups;
        var field = parts["field"].Value.ToLowerInvariant();
        var value = parts["value"].Value.Replace("\"", "");
        if (field is "sort")
        {
            order.AddRange(TermParser.ParseOrder(parts["not"].Value + value));
        }
        else if (field.Length + value.Length > 0)
        {
            var term = TermParser.Parse(field, value);
            terms.Add(parts["not"].Success ? new Term.Negation(term) : term);
        }
    }

    private static List<string> Split(string argument)
    {
        var text = argument.Replace('“', '"').Replace('”', '"');
        if (text.Count(letter => letter == '"') % 2 != 0)
        {
            throw new UsageException($"The query has a quote that is never closed: {argument}");
        }

        var words = new List<string>();
        var word = new StringBuilder();
        var quoted = false;
        foreach (var letter in text + ' ')
        {
            quoted ^= letter == '"';
            if (quoted || !char.IsWhiteSpace(letter))
            {
                word.Append(letter);
            }
            else if (word.Length > 0)
            {
                words.Add(word.ToString());
                word.Clear();
            }
        }

        return HasLostItsQuotes(words) ? [text.Trim()] : words;
    }

    /// <summary>A shell passes <c>series:"tin harbor"</c> as one argument, without the quotes.</summary>
    private static bool HasLostItsQuotes(List<string> words) =>
        words.Count > 1
        && TermParser.TakesText(FieldOf(words[0]))
        && !words.Exists(word => word.Contains('"'))
        && words.Skip(1).All(word => !TermParser.IsField(FieldOf(word)) && word is not ['-', _, ..]);

    private static string FieldOf(string word) => TermParts().Match(word).Groups["field"].Value.ToLowerInvariant();

    [GeneratedRegex(
        @"^(?<not>-(?=.))?(?:(?<field>[A-Za-z]+|custom\.\w+|site\.[a-z0-9-]+):)?(?<value>.*)$",
        RegexOptions.Singleline
    )]
    private static partial Regex TermParts();

    [GeneratedRegex("^[0-9]{1,15}$")]
    private static partial Regex BookId();

    [GeneratedRegex("^(-|sort:)")]
    private static partial Regex OnlyNarrowsOrSorts();
}
