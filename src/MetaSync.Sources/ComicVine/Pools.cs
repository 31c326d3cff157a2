using MetaSync.Clients.ComicVine;

namespace MetaSync.Sources.ComicVine;

/// <summary>Packs volumes into requests whose last page is full.</summary>
internal static class Pools
{
    /// <summary>
    /// The longest volume left opens a pool, and the longest that fit fill its last page. One list of them all would
    /// cost no less, but would finish no volume before its end; and what is left after a pause packs the same again.
    /// </summary>
    public static IEnumerable<List<T>> Pack<T>(IEnumerable<T> volumes, Func<T, int> rows)
    {
        var left = volumes.OrderByDescending(rows).ToList();
        while (left.Count > 0)
        {
            var pages = Math.Max(1, (rows(left[0]) + ComicVineClient.PageSize - 1L) / ComicVineClient.PageSize);
            var (pool, room) = (new List<T>(), pages * ComicVineClient.PageSize);
            while (
                pool.Count < IssueFilter.MostVolumes && left.FindIndex(each => rows(each) <= room) is >= 0 and var at
            )
            {
                pool.Add(left[at]);
                room -= rows(left[at]);
                left.RemoveAt(at);
            }

            yield return pool;
        }
    }
}
