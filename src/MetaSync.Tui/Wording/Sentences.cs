using System.Collections;
using System.Globalization;
using System.Resources;
using System.Text.RegularExpressions;

namespace MetaSync.Tui.Wording;

/// <summary>
/// Translates the evidence, which the catalog keeps as English sentences. In the resource file each sentence is its own
/// key, with <c>{0}</c> and <c>{1}</c> for what varies. One that the file lacks stays as it is.
/// </summary>
internal sealed partial class Sentences(string resource)
{
    /// <summary>The longest first, since <c>by {0}</c> would fit <c>by {0}, as the file says</c> too.</summary>
    private readonly List<(Regex English, string Translation)> _patterns =
    [
        .. new ResourceManager(resource, typeof(Sentences).Assembly)
            .GetResourceSet(CultureInfo.InvariantCulture, createIfNotExists: true, tryParents: true)!
            .Cast<DictionaryEntry>()
            .OrderByDescending(entry => $"{entry.Key}".Length)
            .Select(entry =>
                (
                    new Regex($"^{string.Join("(.+?)", Slot().Split($"{entry.Key}").Select(Regex.Escape))}$"),
                    $"{entry.Value}"
                )
            ),
    ];

    public string Translate(string sentence) =>
        _patterns.Find(each => each.English.IsMatch(sentence)) is ({ } english, var translation)
            ? string.Format(
                CultureInfo.InvariantCulture,
                translation,
                [.. english.Match(sentence).Groups.Values.Skip(1)]
            )
            : sentence;

    [GeneratedRegex(@"\{\d\}")]
    private static partial Regex Slot();
}
