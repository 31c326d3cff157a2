using System.Text.RegularExpressions;
using MetaSync.Core;

namespace MetaSync.Sites.Extracting;

/// <summary>A provider's regular expressions and templates.</summary>
internal static partial class Patterns
{
    public static Match Match(Regex pattern, string text) => InTime(() => pattern.Match(text));

    public static T InTime<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (RegexMatchTimeoutException slow)
        {
            throw Trouble.Failed(
                $"The pattern {slow.Pattern} is past the limit of {Limits.PatternTime.Seconds} seconds.",
                slow
            );
        }
    }

    /// <summary>The named groups that a pattern finds in an address.</summary>
    public static Dictionary<string, string> Groups(Regex? pattern, string address) =>
        pattern is null
            ? []
            : Match(pattern, address)
                .Groups.Values.Where(group => group.Success)
                .ToDictionary(group => group.Name, group => group.Value);

    /// <summary>Null where there is no template, or it names a value that is not given.</summary>
    public static string? Fill(string? template, IReadOnlyDictionary<string, string> values) =>
        template is not null && Slot().Matches(template).All(slot => values.ContainsKey(slot.Groups[1].Value))
            ? FillKnown(template, values)
            : null;

    public static string FillKnown(string template, IReadOnlyDictionary<string, string> values) =>
        Slot().Replace(template, slot => values.GetValueOrDefault(slot.Groups[1].Value, slot.Value));

    [GeneratedRegex(@"\{([A-Za-z_]\w*)\}")]
    private static partial Regex Slot();
}
