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
        var rivals = moving.ToLookup(item => item.Target!, SameName);
        var occupants = moving
            .Select(item => Path.GetDirectoryName(item.Target)!)
            .Distinct()
            .SelectMany(Entries.Of)
            .ToLookup(path => path, SameName);
        var (ordered, vacated) = (new List<PlanItem>(), new HashSet<string>());
        var waiting = moving.FindAll(item => rivals[item.Target!].Count() == 1);
        while (waiting.FindAll(item => InTheWay(item) is null) is [_, ..] free)
        {
            ordered.AddRange(free);
            vacated.UnionWith(free.Where(item => item.Kind is Storage.ChangeKind.Move).Select(item => item.Path));
            waiting = [.. waiting.Except(free)];
        }

        var clashing = moving
            .Except(ordered)
            .Select(item =>
                item.Fail(
                    rivals[item.Target!].FirstOrDefault(rival => rival.Path != item.Path) is { } rival
                        ? $"its new name {Path.GetFileName(item.Target)} clashes with that of {rival.Path}"
                        : $"its new name clashes with {InTheWay(item)}"
                )
            );
        return [.. ordered, .. clashing, .. items.Where(item => item.Steps.Count == 0)];

        string? InTheWay(PlanItem item) =>
            occupants[item.Target!].FirstOrDefault(path => path != item.Path && !vacated.Contains(path));
    }
}
