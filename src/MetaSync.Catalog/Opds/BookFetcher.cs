using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Opds;
using MetaSync.Core.Sources;
using MetaSync.Formats;

namespace MetaSync.Catalog.Opds;

/// <param name="Path">Null where it failed.</param>
/// <param name="IsNew">False too where it was there, and was left as it is.</param>
/// <param name="Failure">Its message is a whole line, which begins with the title.</param>
public sealed record FetchedBook(string Title, string? Path, bool IsNew, SourceException? Failure = null);

/// <summary>Saves a catalog's books, and takes them into ours. A book gets its name only once it is whole.</summary>
/// <param name="format">The one to take where there is a choice.</param>
public sealed class BookFetcher(
    IOpdsCatalog catalog,
    CatalogStore store,
    IJobObserver observer,
    string folder,
    string? format = null
)
{
    /// <summary>When the server fails at this many books in a row, the fault is not theirs.</summary>
    private const int MostOutagesInARow = 3;

    private readonly BookPlaces _places = new(folder, Path.Combine(store.State, "catalogs", "saved"));
    private readonly List<FetchedBook> _results = [];

    /// <summary>What has become of each book so far, also after an exception.</summary>
    public IReadOnlyList<FetchedBook> Results => _results;

    public async Task FetchAsync(IReadOnlyList<OpdsEntry> books, CancellationToken token)
    {
        if (File.Exists(folder))
        {
            throw new UsageException($"{folder} is a file. Give a folder to save in.");
        }

        // Kavita lists the book that is being read twice: first as "Continue Reading", and then under its own title.
        books = [.. books.Reverse().DistinctBy(book => book.Best(format)?.Address ?? (object)book).Reverse()];
        try
        {
            var outages = 0;
            foreach (var book in books)
            {
                observer.Report(new(Stage.Downloading, _results.Count, books.Count));
                _results.Add(await TryAsync(book, token));
                var failure = _results[^1].Failure;
                outages = failure is null or { Trouble: SourceTrouble.Failed } ? 0 : outages + 1;
                if (outages == MostOutagesInARow && _results.Count < books.Count)
                {
                    throw new SourceException(
                        failure!.Trouble,
                        $"{catalog.Name} failed {outages} times in a row, so the rest is left."
                    );
                }
            }
        }
        finally
        {
            List<string> paths = [.. _results.Select(book => book.Path).OfType<string>().Where(IsReadable)];
            if (paths is not [] && !token.IsCancellationRequested)
            {
                await new Scanner(store, observer).AdmitAsync(paths, token);
            }
        }
    }

    private static bool IsReadable(string path) =>
        BookReader.HasBookExtension(path) && !path.EndsWith(".fb2.zip", StringComparison.Ordinal);

    private static string Why(Obstacle? obstacle) =>
        obstacle switch
        {
            Obstacle.Drm => "it is locked with DRM, and opens only in its seller's or library's own program",
            Obstacle.Sale => "it is for sale, so buy it on the catalog's site",
            Obstacle.Loan => "it is for loan, so borrow it on the catalog's site",
            Obstacle.Indirect => "it is offered only through another page or program",
            Obstacle.Sample => "only a sample of it is offered",
            Obstacle.UnknownFormat => "it is offered in no known format of books",
            _ => "the catalog offers no file of it",
        };

    private static void Check(string draft, string path)
    {
        if (new FileInfo(draft).Length == 0)
        {
            throw new BadFileException("the file is empty");
        }

        if (!IsReadable(path))
        {
            return;
        }

        if (BookReader.HasDrm(draft))
        {
            throw new BadFileException(Why(Obstacle.Drm));
        }

        BookReader.Verify(draft);
        if (BookReader.Read(draft).Pages == 0)
        {
            throw new BadFileException("it holds no pages");
        }
    }

    private async Task<FetchedBook> TryAsync(OpdsEntry book, CancellationToken token)
    {
        try
        {
            var whole = await new FeedWalk(catalog).CompleteAsync(book, format, token);
            return await SaveAsync(whole, whole.Best(format) ?? throw new BadFileException(Why(whole.Obstacle)), token);
        }
        catch (BadFileException error)
        {
            return Failed(SourceTrouble.Failed, $"{error.Message}.");
        }
        catch (SourceException error) when (error.Trouble is not (SourceTrouble.Offline or SourceTrouble.QuotaSpent))
        {
            return Failed(error.Trouble, error.Message);
        }

        FetchedBook Failed(SourceTrouble trouble, string cause)
        {
            var failure = new SourceException(trouble, $"{book.Title}: {cause} It is not saved.");
            observer.Say(failure.Message);
            return new(book.Title, null, IsNew: false, failure);
        }
    }

    private async Task<FetchedBook> SaveAsync(OpdsEntry book, OpdsFile file, CancellationToken token)
    {
        // A draft has a fixed name, so that one left by a kill is used up by the next try. Hence the lock.
        using var turn = await store.TakeTurnAsync("catalog-downloads", token);
        var path = _places.Choose(book, file);
        if (File.Exists(path))
        {
            return new(book.Title, path, IsNew: false);
        }

        await NewFile.WriteAsync(
            path,
            draft => catalog.DownloadAsync(file.Address, draft, token),
            draft =>
            {
                Check(draft, path);
                _places.Remember(path, book, file);
            }
        );
        return new(book.Title, path, IsNew: true);
    }
}
