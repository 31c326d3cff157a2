using System.Security.Cryptography;
using MetaSync.Formats;

namespace MetaSync.Testing.Servers;

/// <summary>A file as a server last scanned it, with its user's progress.</summary>
public sealed class FakeBook(int id)
{
    public int Id => id;

    /// <summary>Relative to the library's folder.</summary>
    public required string Path { get; set; }

    public long Size { get; set; }

    public string Hash { get; set; } = "";

    public int Pages { get; set; }

    public int Page { get; private set; }

    public DateTimeOffset? At { get; private set; }

    /// <summary>How often it has been marked or read to its end.</summary>
    public int Finishes { get; private set; }

    public bool IsRead => Pages > 0 && Page >= Pages;

    public void Turn(int page, DateTimeOffset? at) =>
        (Page, At, Finishes) = (page, page > 0 ? at : null, Finishes + (page >= Pages ? 1 : 0));

    public void Finish(DateTimeOffset? at) => Turn(Pages, at);
}

/// <summary>A server in a container, which has a folder of this machine's under another name, and scans it.</summary>
public abstract class ServerStandIn(TimeProvider clock, string folder) : StandIn(clock)
{
    public const string Key = "a-key-for-the-server";

    private int _lastId;
    private int? _requestsUntilScanned;

    public override string BaseUrl => $"{Origin}/";

    public override IEnumerable<(string Name, string Value)> Credentials =>
        [($"{Name.ToUpperInvariant()}_API_KEY", Key)];

    public string Root { get; set; } = "/data/comics";

    public bool IsAdministrator { get; set; } = true;

    /// <summary>How many further requests a scan takes to end.</summary>
    public int ScanLength { get; set; }

    public int Scans { get; private set; }

    public List<FakeBook> Books { get; private set; } = [];

    /// <summary>The requests that have changed some progress.</summary>
    public int Marks { get; private set; }

    protected DateTimeOffset Now => Clock.GetUtcNow();

    private TimeProvider Clock { get; } = clock;

    public FakeBook this[string path] => Books.Single(book => book.Path == Relative(path));

    public void Scan()
    {
        var files = Directory
            .GetFiles(folder, "*.cb?", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .ToList();
        var paths = files.Select(Relative).ToHashSet();
        var (known, vanished) = (
            Books.ToDictionary(book => book.Path),
            Books.FindAll(book => !paths.Contains(book.Path))
        );
        Books = files.ConvertAll(file =>
        {
            var bytes = File.ReadAllBytes(file);
            var found = new FakeBook(++_lastId)
            {
                Path = Relative(file),
                Size = bytes.Length,
                Hash = Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 16),
                Pages = PagesOf(file),
            };
            return Recognise(found, known.GetValueOrDefault(found.Path), vanished);
        });
    }

    /// <summary>A server lists a damaged file too.</summary>
    private static int PagesOf(string file)
    {
        try
        {
            return BookReader.Read(file).Pages;
        }
        catch (BadFileException)
        {
            return 0;
        }
    }

    /// <param name="atItsPath">The book that had that path.</param>
    /// <param name="vanished">The books whose paths have no file now.</param>
    protected abstract FakeBook Recognise(FakeBook found, FakeBook? atItsPath, List<FakeBook> vanished);

    protected abstract Reply Route(Call call);

    protected sealed override Reply Answer(Call call)
    {
        if (_requestsUntilScanned-- is 0)
        {
            Scan();
        }

        return call.Header("X-API-Key") is Key ? Route(call) : Reply.Error(401, "Unauthorized");
    }

    protected Reply Mark(FakeBook? book, Func<FakeBook, int> page, int status)
    {
        Marks++;
        book?.Turn(page(book), Now);
        return book is null ? Reply.Error(404, "Not Found") : new(status);
    }

    protected Reply StartScan(int status)
    {
        if (!IsAdministrator)
        {
            return Reply.Error(403, "Forbidden");
        }

        (Scans, _requestsUntilScanned) = (Scans + 1, ScanLength);
        return new(status);
    }

    private string Relative(string path) =>
        System.IO.Path.GetRelativePath(folder, System.IO.Path.Combine(folder, path)).Replace('\\', '/');
}
