using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Storage;
using MetaSync.Formats;
using MetaSync.Formats.Tags;

namespace MetaSync.Catalog.Organizing;

/// <summary>
/// Takes along the files that belong to a book, and those that belong to a folder which all moves as one.
/// </summary>
internal static class SidecarMoves
{
    private static readonly string[] FolderArtwork = ["cover", "folder", "poster"];

    public static List<PlanItem> AddTo(List<PlanItem> items)
    {
        var taken = new HashSet<string>();
        var extra = new Dictionary<string, List<Step>>();
        foreach (
            var ofFolder in items.Where(item => item.Steps.Count > 0).GroupBy(item => Path.GetDirectoryName(item.Path)!)
        )
        {
            var entries = Entries.Of(ofFolder.Key);
            var others = entries.FindAll(path =>
                File.Exists(path) ? !BookReader.HasBookExtension(path) : IsReadingState(path)
            );
            var byStem = others.ToLookup(Path.GetFileNameWithoutExtension);
            foreach (var item in ofFolder.Where(item => File.Exists(item.Path)))
            {
                Follow(item, byStem[Path.GetFileNameWithoutExtension(item.Path)], path =>
                    Path.ChangeExtension(item.Target!, Path.GetExtension(path))
                );
                Follow(item, byStem[Path.GetFileName(item.Path)], path => item.Target + Path.GetExtension(path));
            }

            var staying = entries
                .Where(path => BookReader.HasBookExtension(path) || Directory.Exists(path))
                .Except(ofFolder.Select(item => item.Path))
                .Except(taken);
            if (
                ofFolder.Select(item => Path.GetDirectoryName(item.Target)!).Distinct().ToList() is [var target]
                && !staying.Any()
            )
            {
                Follow(ofFolder.Last(), others.Where(IsOfFolder), path => Path.Combine(target, Path.GetFileName(path)));
            }
        }

        return items.ConvertAll(item =>
            extra.GetValueOrDefault(item.Path) is [_, ..] steps
                ? item with
                {
                    Steps = [.. item.Steps, .. steps],
                    Note = $"with {string.Join(", ", steps.Select(step => Path.GetFileName(step.Change.Path)))}",
                }
                : item
        );

        void Follow(PlanItem item, IEnumerable<string> paths, Func<string, string> targetOf)
        {
            foreach (
                var path in paths.Where(path =>
                    !Path.Exists(targetOf(path))
                    && (item.Kind is ChangeKind.Move || File.Exists(path))
                    && taken.Add(path)
                    && taken.Add(targetOf(path))
                )
            )
            {
                var step = Step.Moving(path, targetOf(path), item.Kind) with { Produce = FileChanger.Copying(path) };
                step.Change.BookId = item.BookId;
                extra.TryAdd(item.Path, []);
                extra[item.Path].Add(step);
            }
        }
    }

    private static bool IsOfFolder(string path) =>
        Sidecars.DescribesSeries(Path.GetFileName(path))
        || Sidecars.DescribesBook(Path.GetFileName(path))
        || FolderArtwork.Contains(Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>KOReader keeps progress and notes in a folder named for the book.</summary>
    private static bool IsReadingState(string path) => Path.GetExtension(path) is ".sdr";
}
