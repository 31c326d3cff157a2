using System.Text.RegularExpressions;
using MetaSync.Core.Values;

namespace MetaSync.Core.Metadata;

/// <summary>
/// Our line in a book's notes. It spells Comic Vine's id as Mylar and Kavita read it, and the others as comicbox
/// does. It never says <c>Issue ID</c>, which Mylar takes for Comic Vine's, and holds no time, which would change.
/// </summary>
internal static partial class IdLine
{
    public static IReadOnlyList<string> Without(IReadOnlyList<string> notes) =>
        [.. notes.Select(text => Ours().Replace(text, "").Trim()).Where(text => text.Length > 0)];

    /// <summary>ComicTagger replaces all that follows its own line, so there ours goes first.</summary>
    public static IReadOnlyList<string> With(IReadOnlyList<string> notes, IEnumerable<ExternalId> ids)
    {
        var spelt = ids.Where(id =>
                id is { Kind: IdKind.Issue, Source: SourceNames.Metron or SourceNames.ComicVine or SourceNames.Gcd }
            )
            .Select(id =>
                id.Source is SourceNames.ComicVine ? $"ComicVine [CVDB{id.Value}]" : $"urn:{id.Source}:issue:{id.Value}"
            )
            .ToList();
        var line = $"Tagged with MetaSync: {string.Join(' ', spelt)}";
        return (Without(notes), spelt.Count) switch
        {
            (var others, 0) => others,
            ([var others, ..], _) when others.Contains("with ComicTagger", StringComparison.Ordinal) =>
            [
                $"{line}\n{others}",
            ],
            ([var others, ..], _) => [$"{others}\n{line}"],
            _ => [line],
        };
    }

    [GeneratedRegex(@"Tagged with MetaSync:(?: ComicVine \[CVDB[0-9]+\]| urn:\S+)+\n?")]
    private static partial Regex Ours();
}
