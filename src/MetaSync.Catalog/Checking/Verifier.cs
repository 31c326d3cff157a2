using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Formats;

namespace MetaSync.Catalog.Checking;

/// <param name="Problem">Null for a sound file.</param>
public sealed record Verification(long BookId, string Path, string? Problem);

/// <summary>Reads every page of some books, and checks it against its CRC.</summary>
public sealed class Verifier(CatalogStore store, IJobObserver observer)
{
    public IReadOnlyList<Verification> Verify(Query query, CancellationToken token)
    {
        var files = store.Read(catalog =>
            BookLoader
                .FilesOf(catalog, query)
                .Where(facts => facts.File.Presence is Presence.Present)
                .Select(facts =>
                    (facts.Book.Id, facts.Path, facts.File.Problem, facts.File.Fingerprint, facts.File.Format)
                )
                .ToList()
        );
        var results = new List<Verification>();
        foreach (var chunk in files.Chunk(20))
        {
            observer.Report(new(Stage.Verifying, results.Count, files.Count));
            results.AddRange(
                chunk
                    .AsParallel()
                    .AsOrdered()
                    .WithCancellation(token)
                    .Select(file => new Verification(
                        file.Id,
                        file.Path,
                        file.Problem
                            ?? Check(
                                file.Path,
                                file.Format is BookFormat.Tar or BookFormat.Folder ? file.Fingerprint : null
                            )
                    ))
            );
        }

        return results;
    }

    /// <param name="fingerprint">
    /// Given where the format has no CRCs of its own, so that those of the last scan serve.
    /// </param>
    internal static string? Check(string path, string? fingerprint)
    {
        try
        {
            BookReader.Verify(path);
            return fingerprint is null || BookReader.Read(path).Fingerprint == fingerprint
                ? null
                : "its pages differ from those last scanned";
        }
        catch (BadFileException error)
        {
            return error.Message;
        }
    }
}
