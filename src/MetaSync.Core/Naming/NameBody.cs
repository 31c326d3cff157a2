using System.Text.RegularExpressions;

namespace MetaSync.Core.Naming;

/// <summary>A value found in a name, and where.</summary>
internal sealed record Mark(string Value, int Start, int End)
{
    public static Mark? From(Match match) =>
        match.Success ? new(match.Groups["n"].Value, match.Index, match.Index + match.Length) : null;
}

/// <summary>The words of a name. What is taken out leaves spaces behind, so that every position stays true.</summary>
internal sealed class NameBody(string text)
{
    private static readonly char[] Edges = [' ', '-', ',', ':', ';', '#'];

    public string Text { get; private set; } = text;

    /// <summary>Takes out everything that the pattern finds, and returns the first.</summary>
    public Mark? Take(Regex pattern)
    {
        var first = Mark.From(pattern.Match(Text));
        if (first is not null)
        {
            Text = pattern.Replace(Text, found => new string(' ', found.Length));
        }

        return first;
    }

    public List<Mark> Find(Regex pattern) => [.. pattern.Matches(Text).Select(Mark.From).OfType<Mark>()];

    /// <summary>The words between two positions, without the separators around them; null if there are none.</summary>
    public string? Words(int start, int end)
    {
        var words = start < end ? Text[start..end].Split(' ', StringSplitOptions.RemoveEmptyEntries) : [];
        var joined = string.Join(' ', words).Trim(Edges);
        return joined.Any(char.IsLetterOrDigit) ? joined : null;
    }
}
