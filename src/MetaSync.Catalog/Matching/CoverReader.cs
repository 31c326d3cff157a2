using System.Collections.Concurrent;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Formats;

namespace MetaSync.Catalog.Matching;

/// <summary>Hashes the covers of books that are about to be matched, once for each file.</summary>
internal sealed class CoverReader(CatalogStore store, IJobObserver observer)
{
    /// <summary>Each may hold a decoded page of some twenty megabytes.</summary>
    private static readonly int Decoders = Math.Min(Environment.ProcessorCount, 8);

    private readonly ConcurrentDictionary<long, bool> _failed = [];

    /// <summary>How many covers could not be read. Each is tried and reported once, however many sources ask.</summary>
    public int Failed => _failed.Count;

    public void Read(IEnumerable<BookFacts> books, CancellationToken token)
    {
        var read = books
            .Where(facts => facts.Covers is null && !_failed.ContainsKey(facts.Book.Id))
            .AsParallel()
            .AsOrdered()
            .WithDegreeOfParallelism(Decoders)
            .WithCancellation(token)
            .Select(facts => (facts, Problem: Read(facts)))
            .ToList();
        var failed = read.FindAll(each => each.Problem is not null);
        failed.ForEach(each => _failed[each.facts.Book.Id] = true);
        failed.ForEach(each =>
            observer.Warn(each.facts.Path, $"its cover was not read, as {each.Problem}. It is matched without")
        );
        if (read.Count > failed.Count)
        {
            store.Jot(catalog =>
                Keep(
                    catalog,
                    read.Where(each => each is { Problem: null, facts.Book.PartOf: null })
                        .ToDictionary(each => each.facts.File.Id, each => each.facts.File)
                )
            );
        }
    }

    private static string? Read(BookFacts facts)
    {
        try
        {
            facts.Covers = BookReader.ReadCover(facts.Path, facts.Book.FirstPage ?? 1);
            facts.File.Covers = facts.Book.PartOf is null ? facts.Covers : facts.File.Covers;
            return null;
        }
        catch (BadFileException error)
        {
            return error.Message;
        }
    }

    private static void Keep(CatalogContext catalog, Dictionary<long, BookFile> hashed)
    {
        var ids = hashed.Keys.ToList();
        foreach (var file in catalog.Files.Where(file => ids.Contains(file.Id)))
        {
            file.Covers = file.Fingerprint == hashed[file.Id].Fingerprint ? hashed[file.Id].Covers : null;
        }
    }
}
