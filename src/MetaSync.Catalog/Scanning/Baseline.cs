using System.Globalization;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;

namespace MetaSync.Catalog.Scanning;

/// <summary>
/// The catalog's files as hashes of their places, sizes and times. Most are as they were, and so are never loaded.
/// </summary>
internal sealed class Baseline
{
    private readonly CatalogStore _store;
    private readonly Dictionary<UInt128, (long Id, bool IsSeen)> _sound = [];
    private readonly List<long> _others = [];

    public Baseline(CatalogStore store)
    {
        _store = store;
        foreach (var (id, stamp) in QuickReads.FileStamps(store.Path))
        {
            if (stamp is "" || !_sound.TryAdd(Hash(stamp), (id, false)))
            {
                _others.Add(id);
            }
        }
    }

    /// <summary>How many different files have been found as they were.</summary>
    public int Unchanged { get; private set; }

    /// <summary>Whether the catalog has a file just so. If it has, that is no longer among the rest.</summary>
    public bool TickOff(FoundFile found)
    {
        var stamp = Hash(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{found.Root.Id}\n{found.Size}\n{found.Modified}\n{found.SidecarStamp}\n{found.Path}"
            )
        );
        if (!_sound.TryGetValue(stamp, out var known))
        {
            return false;
        }

        Unchanged += known.IsSeen ? 0 : 1;
        _sound[stamp] = (known.Id, true);
        return true;
    }

    /// <summary>The catalog's files that have not been ticked off.</summary>
    public List<KnownFile> Rest()
    {
        List<long> ids = [.. _others, .. _sound.Values.Where(known => !known.IsSeen).Select(known => known.Id)];
        return ids is [] ? [] : Load(ids);
    }

    private static UInt128 Hash(string stamp) => XxHash128.HashToUInt128(MemoryMarshal.AsBytes(stamp.AsSpan()));

    private List<KnownFile> Load(List<long> ids) =>
        _store.Read(catalog =>
            catalog
                .Files.Where(file => ids.Contains(file.Id))
                .OrderBy(file => file.Id)
                .Select(file => new KnownFile(
                    file.Id,
                    file.BookId,
                    file.RootId,
                    file.Path,
                    file.Size,
                    file.Modified,
                    file.SidecarStamp,
                    file.Presence,
                    file.Fingerprint,
                    file.Problem != null
                ))
                .ToList()
        );
}
