using System.Formats.Tar;
using System.IO.Compression;
using System.Security.Cryptography;
using MetaSync.Testing;

namespace MetaSync.Benchmarks.Changing;

/// <summary>
/// A library that is ready for one command, and a judge of its pages that shares no code with MetaSync.
/// </summary>
internal sealed class Trial(Workbench bench, string verb)
{
    public const int Books = 10;

    private readonly HashSet<string> _books = [];

    public static IReadOnlyList<string> Verbs { get; } = ["write", "organize", "convert"];

    public string[] Command =>
        verb is "convert" ? [verb, "--to", "cbz", "--remove-original", "--yes", "--json"] : [verb, "--yes", "--json"];

    public static IEnumerable<(string Name, byte[] Content)> Noise(Random random, int pages, int bytes) =>
        Enumerable
            .Range(1, pages)
            .Select(page =>
            {
                var content = new byte[bytes];
                random.NextBytes(content);
                return ($"{page:0000}.jpg", content);
            });

    public async Task PrepareAsync(Random random)
    {
        foreach (var folder in Directory.GetDirectories(bench.Folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        Directory.CreateDirectory(bench.PathOf("New"));
        Microsoft.Data.Sqlite.SqliteConnection.ClearAllPools();
        for (var number = 1; number <= Books; number++)
        {
            var (name, pages) = (
                bench.PathOf($"New/Tin Harbor {number}"),
                Noise(random, pages: 4, bytes: 250_000).ToList()
            );
            _books.Add(Hash(pages.Select(page => page.Content)));
            _ = verb is "convert" ? Comics.Tar($"{name}.cbt", pages) : Comics.Zip($"{name}.cbz", pages);
        }

        (await bench.RunAsync("scan", bench.Library)).EnsureDone();
        (await bench.RunAsync("edit", bench.Library, "publisher=Lantern Press")).EnsureDone();
        Microsoft.Data.Sqlite.SqliteConnection.ClearAllPools();
    }

    /// <summary>
    /// Books whose pages no file in the library has, and files that a reader would list and find damaged.
    /// </summary>
    public int CountHarm()
    {
        var found = Directory.GetFiles(bench.Library, "*.cb?", SearchOption.AllDirectories).Select(PagesOf).ToList();
        return _books.Except(found).Count() + found.Count(pages => !_books.Contains(pages));
    }

    /// <summary>
    /// Whether one more run finishes the job, leaves no stray file, and has a catalog that agrees with the disk.
    /// </summary>
    public async Task<bool> RecoversAsync()
    {
        var (next, after) = (await bench.RunAsync(Command), await bench.RunAsync(Command));
        var listed = (await bench.RunAsync("ls", "--json")).Json().Select(book => (string?)book["path"]).Order();
        var files = Directory.GetFiles(bench.Library, "*", SearchOption.AllDirectories).Order();
        return next.Status == 0
            && (int?)after.Json()[^1]["planned"] == 0
            && CountHarm() == 0
            && files.SequenceEqual(listed)
            && files.Count(file => file.EndsWith(".cbz", StringComparison.Ordinal)) == Books;
    }

    private static string Hash(IEnumerable<byte[]> pages) =>
        Convert.ToHexString(SHA256.HashData([.. pages.SelectMany(SHA256.HashData)]));

    public static string PagesOf(string path)
    {
        var folder = Directory.CreateTempSubdirectory("metasync-");
        try
        {
            if (path.EndsWith(".cbt", StringComparison.Ordinal))
            {
                TarFile.ExtractToDirectory(path, folder.FullName, overwriteFiles: false);
            }
            else
            {
                ZipFile.ExtractToDirectory(path, folder.FullName);
            }

            return Hash(Directory.GetFiles(folder.FullName, "*.??g").Order().Select(File.ReadAllBytes));
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            return "damaged";
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
