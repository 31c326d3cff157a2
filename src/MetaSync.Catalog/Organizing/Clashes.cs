using MetaSync.Catalog.Changes;
using MetaSync.Core.Organizing;

namespace MetaSync.Catalog.Organizing;

/// <summary>
/// Finds the files that want one name, or a name that is taken, as a file system that ignores case would.
/// </summary>
internal static class Clashes
{
    private static readonly EqualityComparer<string> SameName = EqualityComparer<string>.Create(
        (one, other) => LegalNames.Key(one!) == LegalNames.Key(other!),
        path => LegalNames.Key(path).GetHashCode(StringComparison.Ordinal)
    );

    /// <returns>The items, in an order in which each finds its place free, and then those that never would.</returns>
    public static List<PlanItem> Resolve(List<PlanItem> items)
    {
        var moving = items.FindAll(item => item.Steps.Count > 0);
        var rivals = Rivals(moving);
        var occupants = moving
            .Select(item => Path.GetDirectoryName(item.Target)!)
            .Distinct()
            .SelectMany(Entries.Of)
            .ToLookup(path => path, SameName);
        var (ordered, vacated) = (new List<PlanItem>(), new HashSet<string>());
        var waiting = moving.FindAll(item => !rivals.Contains(item.Target!));
        while (waiting.FindAll(item => InTheWay(item) is null) is [_, ..] free)
        {
            ordered.AddRange(free);
            waiting.RemoveAll(item => InTheWay(item) is null);
            vacated.UnionWith(
                free.Where(item => item.Kind is Storage.ChangeKind.Move)
                    .Select(item => item.Path)
                    .Where(occupants.Contains)
            );
        }

        var clashing = rivals
            .SelectMany(Refuse)
            .Concat(waiting.Select(item => item.Fail($"its new name clashes with {InTheWay(item)}")));
        return [.. ordered, .. clashing, .. items.Where(item => item.Steps.Count == 0)];

        string? InTheWay(PlanItem item) =>
            occupants[item.Target!].FirstOrDefault(path => path != item.Path && !vacated.Contains(path));
    }

    /// <summary>The first is told of the second, and all the others of the first.</summary>
    private static IEnumerable<PlanItem> Refuse(IEnumerable<PlanItem> rivals)
    {
        var (first, ofFirst) = (rivals.First(), ClashWith(rivals.First()));
        return rivals.Skip(1).Select(item => item.Fail(ofFirst)).Prepend(first.Fail(ClashWith(rivals.ElementAt(1))));

        static string ClashWith(PlanItem rival) =>
            $"its new name {Path.GetFileName(rival.Target)} clashes with that of {rival.Path}";
    }

    /// <summary>By each name that several want. The others are left out, since there may be 200,000.</summary>
    private static ILookup<string, PlanItem> Rivals(List<PlanItem> moving)
    {
        var seen = new HashSet<string>(moving.Count, SameName);
        var contested = moving.Select(item => item.Target!).Where(name => !seen.Add(name)).ToHashSet(SameName);
        return moving.Where(item => contested.Contains(item.Target!)).ToLookup(item => item.Target!, SameName);
    }
}
