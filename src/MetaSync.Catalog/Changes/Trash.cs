using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Formats;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Changes;

public sealed record TrashedFile(string Path, string From, long Size, long Batch);

/// <summary>Where removed files wait until the user undoes that, or empties it.</summary>
public sealed class Trash(CatalogStore store)
{
    /// <summary>A book goes with all its formats, unless its files are named by their paths.</summary>
    public ChangePlan PlanRemoval(Query query) =>
        store.Read(catalog => new ChangePlan(
            "remove",
            [
                .. BookLoader
                    .FilesOf(catalog, query)
                    .Select(facts =>
                        PlanItem.For(facts, ChangeKind.Remove) is var item && item.Refusal(facts) is { } refusal
                            ? refusal
                            : item with
                            {
                                Steps = Removing(store, facts),
                            }
                    ),
            ]
        ));

    public IReadOnlyList<TrashedFile> List() =>
        [
            .. store
                .Read(catalog => Waiting(catalog).ToList())
                .Where(change => Path.Exists(change.Target))
                .Select(change => new TrashedFile(
                    change.Target,
                    change.Path,
                    Directory.Exists(change.Target)
                        ? Disk.FilesIn(change.Target)
                            .Sum(file => new FileInfo(Path.Combine(change.Target, file)).Length)
                        : new FileInfo(change.Target).Length,
                    change.BatchId
                )),
        ];

    /// <summary>Deletes for good. Those removals can no longer be undone.</summary>
    public async Task DeleteAsync(IReadOnlyList<TrashedFile> files, IJobObserver observer, CancellationToken token)
    {
        using var turn = await store.TakeFilesTurnAsync(observer, token);
        var paths = files.Select(file => file.Path).Intersect(List().Select(file => file.Path)).ToList();
        foreach (var path in paths)
        {
            Disk.Delete(path);
            Disk.Prune(path, [store.Trash]);
        }

        store.Write(catalog => Waiting(catalog).Where(change => paths.Contains(change.Target)).ExecuteDelete());
    }

    internal static string PlaceFor(CatalogStore store, string path) =>
        Path.Combine(store.Trash, Guid.NewGuid().ToString("N")[..12], Path.GetFileName(path));

    /// <summary>
    /// A folder of images goes file by file, since the trash may be on another disk and other books may lie in it.
    /// </summary>
    internal static List<Step> Removing(CatalogStore store, BookFacts facts, bool withSubfolders = false)
    {
        var place = PlaceFor(store, facts.Path);
        List<Step> steps =
            facts.File.Format is BookFormat.Folder
                ?
                [
                    .. Directory
                        .GetFiles(
                            facts.Path,
                            "*",
                            withSubfolders ? SearchOption.AllDirectories : SearchOption.TopDirectoryOnly
                        )
                        .Where(file =>
                            PageNames.IsPage(Path.GetFileName(file))
                            || Formats.Tags.ComicTags.IsTagFile(Path.GetFileName(file))
                        )
                        .Select(file =>
                            Step.Moving(
                                file,
                                Path.Combine(place, Path.GetRelativePath(facts.Path, file)),
                                ChangeKind.Remove
                            )
                        ),
                ]
                : [Step.Moving(facts.Path, place, ChangeKind.Remove)];
        steps.ForEach(step => step.Change.BookId = facts.Book.Id);
        var before = BookStates.PlaceOf(facts.File);
        steps.LastOrDefault()?.Of(facts, before, new() { Place = before.Place! with { Presence = Presence.Removed } });
        return steps;
    }

    private static IQueryable<Change> Waiting(CatalogContext catalog) =>
        catalog.Changes.Where(change => change.Kind == ChangeKind.Remove && change.State == ChangeState.Done);
}
