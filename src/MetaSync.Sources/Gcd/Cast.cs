using MetaSync.Core.Metadata;

namespace MetaSync.Sources.Gcd;

/// <summary>Reads a story's characters. Square brackets hold either a team's members or a real name.</summary>
internal static class Cast
{
    /// <summary>No team is a member of a member of a member.</summary>
    private const int DeepestTeam = 3;

    public static IEnumerable<(Field Field, string Name)> Read(string? characters) => Read(Entry.Split(characters), 0);

    private static IEnumerable<(Field, string)> Read(List<Entry> entries, int depth) =>
        entries
            .Select(entry => entry with { Name = WithoutHeading(entry.Name).TrimEnd('?', ' ') })
            .Where(entry => entry.Name is not ("" or "None"))
            .SelectMany(entry =>
                depth < DeepestTeam && Entry.Split(entry.Aside) is ([_, _, ..] or [{ Aside: not "" }]) and var members
                    ? Read(members, depth + 1).Prepend((Field.Team, entry.Name))
                    : [(Field.Character, entry.Name)]
            );

    /// <summary>Older indexes have headings in capitals, as in <c>VILLAINS: Manhunter</c>.</summary>
    private static string WithoutHeading(string name) =>
        name.Split(':', 2) is [var heading, var rest] && heading.All(letter => char.IsUpper(letter) || letter == ' ')
            ? rest.TrimStart()
            : name;
}
