using System.Collections.Concurrent;
using MetaSync.Catalog.Downloading;
using MetaSync.Formats;
using MetaSync.Formats.Viewing;
using MetaSync.Shared;

namespace MetaSync.Catalog.Serving;

/// <summary>
/// Gives books' pages to any number of clients. A solid archive is unpacked once, and a PDF's page is drawn once.
/// </summary>
/// <param name="folder">It may be emptied at any time.</param>
/// <param name="mostBytes">Past this, the books that were unpacked longest ago are dropped.</param>
public sealed class PageCache(string folder, long mostBytes)
{
    private const int MostLayouts = 1000;

    private readonly ConcurrentDictionary<string, Lazy<Task<byte[]?>>> _unpacking = [];
    private readonly ConcurrentDictionary<(string, string), BookLayout> _layouts = [];
    private readonly Lock _packing = new();
    private string? _trimmedFor;

    public BookLayout LayoutOf(OpenBook book)
    {
        if (_layouts.Count > MostLayouts)
        {
            _layouts.Clear();
        }

        return _layouts.GetOrAdd((book.Path, book.Stamp), _ => book.Read(BookView.LayoutOf));
    }

    /// <param name="page">From 1.</param>
    /// <returns>Its picture, as the book stores it.</returns>
    /// <exception cref="BookException">There is no such page, or the file is damaged.</exception>
    public async Task<byte[]> PictureAsync(OpenBook book, int page, CancellationToken token)
    {
        var number = book.PageInFile(page);
        if (
            book.Format is BookFormat.Zip or BookFormat.Folder
            && book.Read(path => BookView.ReadPage(path, number, (_, _) => { })) is { } direct
        )
        {
            return direct;
        }

        // Whoever asks first reads the book, and each gets a page as soon as that is out.
        var kept = FolderOf(book);
        var file = Path.Combine(kept, $"{number}");
        while (true)
        {
            if (WholeFile.Read(file) is [_, ..] held)
            {
                return held;
            }

            var mine = new Lazy<Task<byte[]?>>(() =>
                Task.Run(() => Unpack(book, number, kept), CancellationToken.None)
            );
            var reading = _unpacking.GetOrAdd(kept, mine);
            while (!reading.Value.IsCompleted && !IsOut(file))
            {
                await Task.WhenAny(reading.Value, Task.Delay(TimeSpan.FromMilliseconds(15), token));
                token.ThrowIfCancellationRequested();
            }

            if (reading == mine && !IsOut(file) && await reading.Value is { } own)
            {
                return own;
            }
        }
    }

    /// <summary>A CBZ of a folder of images, which stays the same from one range to the next.</summary>
    internal string Packed(OpenBook book)
    {
        var path = Path.Combine(FolderOf(book), "book.cbz");
        lock (_packing)
        {
            if (!File.Exists(path))
            {
                NewFile.Write(path, target => book.Read(source => BookView.Pack(source, target)));
                Leniently(() => Trim(FolderOf(book)));
            }
        }

        return path;
    }

    private string FolderOf(OpenBook book) => Path.Combine(folder, $"{book.Version}-{book.Stamp.Replace('/', '-')}");

    private static bool IsOut(string page) => new FileInfo(page) is { Exists: true, Length: > 0 };

    /// <returns>The page that was wanted, which is had even where the cache is full.</returns>
    private byte[]? Unpack(OpenBook book, int number, string kept)
    {
        try
        {
            byte[]? wanted = null;
            var single = book.Read(path => BookView.ReadPage(path, number, Keep));
            if (single is not null && book.Format is BookFormat.Pdf)
            {
                Keep(number, single);
            }

            return single ?? wanted;

            void Keep(int each, byte[] picture)
            {
                wanted = each == number ? picture : wanted;
                Leniently(() => WholeFile.Write(Path.Combine(kept, $"{each}"), picture));
            }
        }
        finally
        {
            _unpacking.TryRemove(kept, out _);
            Leniently(() => Trim(kept));
        }
    }

    private void Trim(string newest)
    {
        if (!Directory.Exists(newest) || Interlocked.Exchange(ref _trimmedFor, newest) == newest)
        {
            return;
        }

        var total = 0L;
        foreach (
            var book in new DirectoryInfo(folder).GetDirectories().OrderByDescending(each => each.LastWriteTimeUtc)
        )
        {
            total += book.GetFiles().Sum(file => file.Length);
            if (total > mostBytes && book.FullName != newest && !_unpacking.ContainsKey(book.FullName))
            {
                book.Delete(recursive: true);
            }
        }
    }

    private static void Leniently(Action change)
    {
        try
        {
            change();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without its cache the server is slower, and no less right.
        }
    }
}
