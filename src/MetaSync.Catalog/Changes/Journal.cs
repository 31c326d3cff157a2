using MetaSync.Catalog.Serving;
using MetaSync.Catalog.Storage;
using MetaSync.Formats;

namespace MetaSync.Catalog.Changes;

/// <param name="Batch">Null where nothing changed.</param>
public sealed record ChangeReport(long? Batch, int Changed, int Failed);

/// <summary>Applies plans so that a kill at any moment leaves each file as it was or as it should be.</summary>
public sealed class Journal(CatalogStore store, IJobObserver observer, TimeProvider clock)
{
    private const int ItemsAtOnce = 50;

    /// <summary>One file's pages are checked while another's are copied.</summary>
    private const int Writers = 2;

    /// <summary>Making a book may keep a processor busy.</summary>
    private static readonly int Makers = Math.Clamp(Environment.ProcessorCount, Writers, 6);

    public async Task<ChangeReport> ApplyAsync(ChangePlan plan, CancellationToken token)
    {
        using var turn = await store.TakeFilesTurnAsync(observer, token);
        var items = plan.Items.Where(item => item.Steps.Count > 0).ToList();
        if (items.Count == 0)
        {
            return new(null, 0, 0);
        }

        var batch = store.Write(catalog => Ledger.Begin(catalog, plan.Command, clock.GetUtcNow(), plan.IsUndo));
        var (done, failed) = (0, 0);
        var inOrder = items
            .Where(item => item.Kind is not ChangeKind.Create)
            .SelectMany(item => item.Steps)
            .Any(step => step.Change.Kind is ChangeKind.Move or ChangeKind.Remove);
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism =
                inOrder || plan.IsUndo ? 1
                : items.TrueForAll(item => item.Kind is ChangeKind.Create) ? Makers
                : Writers,
            CancellationToken = token,
        };
        try
        {
            foreach (var chunk in items.Chunk(plan.IsUndo && plan.TouchesFiles ? 1 : ItemsAtOnce))
            {
                observer.Report(new(Stage.Changing, done, items.Count));
                var loaded = Array.ConvertAll(chunk, item => item with { Steps = [.. item.Steps] });
                var problems = Apply(loaded, batch, options, () =>
                    observer.Report(new(Stage.Changing, Interlocked.Increment(ref done), items.Count))
                );
                problems.ForEach(problem => observer.Warn(problem.Path, $"{problem.Cause}. Left as it was"));
                failed += problems.Count;
            }
        }
        finally
        {
            Ledger.Settle(store);
        }

        return new(
            store.Read(catalog => catalog.Batches.Any(each => each.Id == batch)) ? batch : null,
            done - failed,
            failed
        );
    }

    private List<(string Path, string Cause)> Apply(
        PlanItem[] items,
        long batch,
        ParallelOptions options,
        Action stepped
    )
    {
        var changes = items.SelectMany(item => item.Steps, (_, step) => step.Change).ToList();
        KnownDocuments.Learn(
            store,
            changes
                .Where(change => change.Kind is not ChangeKind.Decision)
                .Select(change => (change.BookId, change.Path))
        );
        store.Write(catalog => Ledger.Insert(catalog, changes, batch, ChangeState.Planned));
        var newFolders = changes
            .Where(change => change.Kind is ChangeKind.Create)
            .SelectMany(change => Disk.MissingAbove(change.Target))
            .Distinct()
            .ToList();
        var (causes, happened) = (new string?[items.Length], new HashSet<Change>());
        Parallel.For(0, items.Length, options, index =>
        {
            var changer = new FileChanger(
                change => Ledger.Announce(store, change),
                new(remark => observer.Warn(items[index].Path, remark), options.CancellationToken)
            );
            try
            {
                foreach (var step in items[index].Steps)
                {
                    changer.Apply(step);
                    lock (happened)
                    {
                        happened.Add(step.Change);
                    }
                }
            }
            catch (Exception error) when (error is BadFileException or IOException or UnauthorizedAccessException)
            {
                causes[index] = Cause(error);
            }

            stepped();
        });
        Ledger.Close(store, changes, happened);
        foreach (var folder in newFolders.OrderByDescending(folder => folder.Length).Where(Disk.IsEmptyFolder))
        {
            Directory.Delete(folder);
        }

        KnownDocuments.Learn(
            store,
            happened.Where(change => change.Kind is ChangeKind.Create).Select(change => (change.BookId, change.Target))
        );
        return
        [
            .. items.Zip(causes).Where(each => each.Second is not null).Select(each => (each.First.Path, each.Second!)),
        ];
    }

    internal static string Cause(Exception error) =>
        error.GetBaseException() switch
        {
            UnauthorizedAccessException or IOException { HResult: 1 or 13 } =>
                "permission to change it, or its folder, is denied",
            IOException { HResult: 28 or 122 or unchecked((int)0x80070070) } => "the disk is full",
            _ => error.Message.Split(" : '")[0].TrimEnd('.'),
        };
}
