using System.Collections;
using System.Text;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Formats.Writing;
using Microsoft.Win32.SafeHandles;

namespace MetaSync.Catalog.Changes;

/// <summary>A step that needs no more than its data.</summary>
/// <param name="Result">For a write whose bytes are known already.</param>
internal sealed record PlainStep(Change Change, string? Stamp, string? Hash, long? Time, Splice? Result);

/// <summary>
/// Holds the bulk of a plan as JSON, and in a nameless file once that is large. An item's lists are read back whenever
/// they are gone through, so a plan for a whole library needs little more memory than its paths.
/// </summary>
internal sealed class PlanSpool(CatalogStore store)
{
    private const int BytesInMemory = 4 << 20;

    private readonly Lock _oneAtATime = new();
    private long _length;

    private SafeFileHandle Overflow => field ??= OpenOverflow();

    /// <summary>An item with a step that makes or checks a file stays as it is.</summary>
    public PlanItem Stow(PlanItem item) =>
        item.Steps.Any(step => (step.Produce ?? step.Fill ?? step.Check ?? (Delegate?)step.Guard) is not null)
            ? item
            : item with
            {
                Fields = Stow(item.Fields),
                Steps = Stow<PlainStep, Step>(
                    [
                        .. item.Steps.Select(step => new PlainStep(
                            step.Change,
                            step.Stamp,
                            step.Hash,
                            step.Time,
                            step.Splice?.Invoke()
                        )),
                    ],
                    static step =>
                        new(step.Change)
                        {
                            Stamp = step.Stamp,
                            Hash = step.Hash,
                            Time = step.Time,
                            Splice = step.Result is null ? null : () => step.Result,
                        }
                ),
            };

    public IReadOnlyList<FieldChange> Stow(IReadOnlyList<FieldChange> fields) => Stow(fields, static change => change);

    /// <param name="revive">It is kept, so it must hold nothing of one item's own.</param>
    public IReadOnlyList<T> Stow<TData, T>(IReadOnlyList<TData> items, Func<TData, T> revive)
    {
        if (items.Count == 0)
        {
            return [];
        }

        var json = Encoding.UTF8.GetBytes(CatalogJson.Write(items));
        lock (_oneAtATime)
        {
            var offset = (_length += json.Length) - json.Length;
            if (offset >= BytesInMemory)
            {
                RandomAccess.Write(Overflow, json, offset - BytesInMemory);
            }

            return new Stowed<TData, T>(
                this,
                offset < BytesInMemory ? json : null,
                offset,
                json.Length,
                items.Count,
                revive
            );
        }
    }

    private byte[] Read(long offset, int length)
    {
        var json = new byte[length];
        return RandomAccess.Read(Overflow, json, offset - BytesInMemory) == length
            ? json
            : throw new IOException("The plan could not be read back from the disk.");
    }

    private SafeFileHandle OpenOverflow()
    {
        var path = Path.Combine(Directory.CreateDirectory(store.State).FullName, $"plan-{Guid.NewGuid():N}");
        var file = File.OpenHandle(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return file;
    }

    private sealed class Stowed<TData, T>(
        PlanSpool spool,
        byte[]? held,
        long offset,
        int length,
        int count,
        Func<TData, T> revive
    ) : IReadOnlyList<T>
    {
        public int Count => count;

        public T this[int index] => revive(Load()[index]);

        public IEnumerator<T> GetEnumerator() => Load().Select(revive).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private IReadOnlyList<TData> Load() =>
            CatalogJson.Read<IReadOnlyList<TData>>(Encoding.UTF8.GetString(held ?? spool.Read(offset, length)));
    }
}
