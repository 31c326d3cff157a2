using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Formats;
using MetaSync.Formats.Writing;

namespace MetaSync.Catalog.Changes;

public enum Outlook
{
    WillChange,

    /// <summary>It is left alone by design, as a CBR is by <c>write</c>.</summary>
    Skipped,

    /// <summary>It should change, and cannot.</summary>
    Failed,
}

/// <summary>What a plan means for one file.</summary>
public sealed record PlanItem(ChangeKind Kind, string Path, Outlook Outlook = Outlook.WillChange)
{
    public long? BookId { get; init; }

    /// <summary>What items are grouped under: the book's series. All of its items share one copy of the name.</summary>
    public string? Series
    {
        get;
        init => field = value is null ? null : string.Intern(value);
    }

    public string? Target { get; init; }

    public IReadOnlyList<FieldChange> Fields { get; init; } = [];

    /// <summary>Why it does not change; or something to know before it does.</summary>
    public string? Note { get; init; }

    /// <summary>
    /// Taken in order, and none after one that has failed. A <see cref="PlanSpool"/> gives new ones each time.
    /// </summary>
    internal IReadOnlyList<Step> Steps { get; init; } = [];

    /// <summary>Its path and its target, less the folders that both begin with. Null where it has no target.</summary>
    public (string From, string To)? Route()
    {
        if (Target is null)
        {
            return null;
        }

        var shared = Path.AsSpan(0, Path.AsSpan().CommonPrefixLength(Target))
            .LastIndexOf(System.IO.Path.DirectorySeparatorChar);
        return shared > 0 ? (Path[(shared + 1)..], Target[(shared + 1)..]) : (Path, Target);
    }

    internal static PlanItem For(BookFacts facts, ChangeKind kind) =>
        new(kind, facts.Path) { BookId = facts.Book.Id, Series = facts.Merge().Shown.Text(Field.Series) };

    internal PlanItem Skip(string reason) => this with { Outlook = Outlook.Skipped, Note = reason, Steps = [] };

    internal PlanItem Fail(string cause) => this with { Outlook = Outlook.Failed, Note = cause, Steps = [] };

    /// <summary>Null where a book's file may be changed.</summary>
    internal PlanItem? Refusal(BookFacts facts) =>
        facts switch
        {
            { File.Presence: not Presence.Present } => Skip(
                $"it is {facts.File.Presence.ToString().ToLowerInvariant()}"
            ),
            { Root.IsReadOnly: true } => Skip("its root is read-only"),
            _ => null,
        };
}

/// <summary>What a command would do. Making one changes nothing.</summary>
public sealed record ChangePlan(string Command, IReadOnlyList<PlanItem> Items)
{
    public bool IsUndo { get; internal init; }

    /// <summary>What the user should know of it as a whole, before agreeing.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    public bool TouchesFiles =>
        Items.Any(item => item is { Outlook: Outlook.WillChange, Kind: not ChangeKind.Decision });

    public int Count(Outlook outlook) => Items.Count(item => item.Outlook == outlook);
}

/// <summary>What a long step needs of the job that takes it.</summary>
/// <param name="Remark">Takes a clause about the result.</param>
internal sealed record Applying(Action<string> Remark, CancellationToken Token);

/// <summary>A change, with the means to make it.</summary>
internal sealed record Step(Change Change)
{
    /// <summary>The stamp that the file must still have. It is not checked if null.</summary>
    public string? Stamp { get; init; }

    /// <summary>The hash that it must still have.</summary>
    public string? Hash { get; init; }

    /// <summary>
    /// For a write. It is worked out again when it is due, since 20,000 of them would fill the memory.
    /// </summary>
    public Func<Splice>? Splice { get; init; }

    /// <summary>For a file that is made.</summary>
    public Action<Stream, Applying>? Produce { get; init; }

    /// <summary>For a folder that is made. It is given an empty one.</summary>
    public Action<string, Applying>? Fill { get; init; }

    /// <summary>
    /// Checks the draft before it takes the place of anything. It throws a <see cref="BadFileException"/>.
    /// </summary>
    public Action<string>? Check { get; init; }

    /// <summary>Must pass before anything is done. It throws a <see cref="BadFileException"/>.</summary>
    public Action? Guard { get; init; }

    /// <summary>The time that a written file is to have, in UTC ticks; null for now.</summary>
    public long? Time { get; init; }

    public static Step Moving(string from, string to, ChangeKind kind = ChangeKind.Move) =>
        new(
            new Change
            {
                Kind = kind,
                Path = from,
                Target = to,
            }
        )
        {
            Stamp = Disk.Stamp(from),
        };

    /// <summary>The same step, as one that also changes a book's file in the catalog.</summary>
    public Step Of(BookFacts facts, BookState before, BookState after)
    {
        (Change.BookId, Change.FileId, Change.Before, Change.After) = (facts.Book.Id, facts.File.Id, before, after);
        return this;
    }
}
