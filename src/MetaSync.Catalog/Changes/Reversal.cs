using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Editing;
using MetaSync.Core.Metadata;

namespace MetaSync.Catalog.Changes;

/// <summary>Works out the steps that take back the changes of one batch.</summary>
internal sealed class Reversal(CatalogStore store, CatalogContext catalog, long batch)
{
    /// <summary>For each file, its latest write in this batch or a later one.</summary>
    private readonly Dictionary<long, long> _lastWrites = catalog
        .Changes.Where(change => change.BatchId >= batch && change.Kind == ChangeKind.Write && change.FileId != null)
        .GroupBy(change => change.FileId!.Value)
        .Select(writes => new { File = writes.Key, Last = writes.Max(write => write.Id) })
        .ToDictionary(writes => writes.File, writes => writes.Last);

    /// <param name="changes">Those of one book, the latest first.</param>
    public PlanItem Of(List<Change> changes, BookFacts? facts)
    {
        var last = changes[0];
        var steps = changes.ConvertAll(change => Of(change, facts));
        var shown = (steps.Find(step => step.Change.FileId is not null) ?? steps[0]).Change;
        var item = new PlanItem(shown.Kind, shown.Kind is ChangeKind.Decision ? facts?.Path ?? last.Path : shown.Path)
        {
            BookId = last.BookId,
            Series = last.After.Links is null ? facts?.Merge().Shown.Text(Field.Series) : LinkDecisions.Heading,
            Target = shown.Kind is ChangeKind.Move ? shown.Target : null,
            Steps = steps,
        };

        // Sidecars go back before their book does, so its refusal must be known first.
        var hasChanged =
            steps.TrueForAll(step => step.Change.Kind is ChangeKind.Move)
            && steps.Exists(step => step.Stamp is { } stamp && Disk.Stamp(step.Change.Path) is { } now && now != stamp);
        return hasChanged ? item.Fail(FileChanger.ChangedSince)
            : facts is not null && changes.Exists(change => IsSuperseded(change, facts))
                ? item.Fail("it has been decided otherwise since; undo that first")
            : item;
    }

    private Step Of(Change change, BookFacts? facts)
    {
        var reverse = new Change
        {
            Undoes = change.Id,
            BookId = change.BookId,
            FileId = change.FileId,
            Kind = change.Kind,
            Path = change.Target,
            Target = change.Path,
            Before = change.After,
            After = change.Before,
        };
        var step =
            FileChanger.IsHash(change.Expected) || change.Expected is FileChanger.Nothing
                ? new Step(reverse) { Hash = change.Expected }
                : new Step(reverse) { Stamp = StampAfter(change) };
        switch (change.Kind)
        {
            case ChangeKind.Write:
                reverse.Path = reverse.Target = Whereabouts(change);
                return step with { Splice = () => change.Restore!, Time = change.OldTime };
            case ChangeKind.Move when WasWrittenSince(change):
                return step with { Stamp = Disk.Stamp(change.Target), Hash = null };
            case ChangeKind.Create:
                (reverse.Kind, reverse.Target) = (ChangeKind.Remove, Trash.PlaceFor(store, change.Target));
                break;
            case ChangeKind.Remove:
                reverse.Kind = ChangeKind.Move;
                break;
            case ChangeKind.Decision when change.Before.Edits is { } before && facts is not null:
                var restored = Edited(change)
                    .Aggregate(facts.Book.Edits ?? Edits.None, (edits, field) =>
                        edits.With(field, before.Fields.GetValueOrDefault(field))
                    );
                reverse.After = change.Before with { Edits = restored };
                break;
        }

        return step;
    }

    /// <summary>A backup or a new disk gives files other times, which is no reason not to move one.</summary>
    private static string? StampAfter(Change move) =>
        move.Expected is { } then && Disk.Stamp(move.Target) is { } now && Disk.IsSameSize(then, now)
            ? now
            : move.Expected;

    /// <summary>Our own writes are no reason to refuse a rename.</summary>
    private bool WasWrittenSince(Change move) =>
        move.FileId is { } file && _lastWrites.GetValueOrDefault(file) > move.Id;

    /// <summary>A file that was tagged may have been renamed since, which changes none of its bytes.</summary>
    private string Whereabouts(Change write) =>
        !File.Exists(write.Target) && catalog.Files.Find(write.FileId ?? 0) is { } file
            ? Path.Join(
                catalog.Roots.Find(file.RootId)!.Absolute(file.Path),
                file.Format is Formats.BookFormat.Folder ? Path.GetFileName(write.Target) : null
            )
            : write.Target;

    private static bool IsSuperseded(Change change, BookFacts facts) =>
        Edited(change).Any(field => !Same(change.After.Edits, facts.Book.Edits, field))
        || change.After.Match?.Decisions.SequenceEqual(BookStates.MatchOf(facts, []).Decisions) is false;

    private static IEnumerable<Field> Edited(Change change) =>
        change.After.Edits is null
            ? []
            : Enum.GetValues<Field>().Where(field => !Same(change.Before.Edits, change.After.Edits, field));

    private static bool Same(Edits? one, Edits? other, Field field) =>
        CatalogJson.Write(one?.Fields.GetValueOrDefault(field))
        == CatalogJson.Write(other?.Fields.GetValueOrDefault(field));
}
