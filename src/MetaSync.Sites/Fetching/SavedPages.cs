using System.Text.RegularExpressions;
using AngleSharp.Dom;
using MetaSync.Core;

namespace MetaSync.Sites.Fetching;

/// <summary>Pages that the user has saved from a browser. They take the place of their addresses.</summary>
internal sealed partial class SavedPages
{
    private readonly Dictionary<string, (Uri Address, string File)> _pages = [];
    private readonly Dictionary<Uri, string> _pictures = [];

    public bool IsEmpty => _pages.Count == 0;

    public static bool IsPage(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm" or ".xhtml";

    /// <param name="path">A file, or a folder of them.</param>
    /// <param name="given">The address of a single file, which need not say it then.</param>
    /// <returns>The address of the first.</returns>
    public Uri Add(string path, Uri? given)
    {
        var addresses = Directory.Exists(path)
            ? Directory
                .GetFiles(path)
                .Where(IsPage)
                .Order(StringComparer.Ordinal)
                .Select(file => AddFile(file, null))
                .ToList()
            : [AddFile(path, given)];
        return addresses.FirstOrDefault() ?? throw new UsageException($"{path}: it holds no saved page.");
    }

    /// <summary>A saved page, or a picture that was saved beside one. Null for any other address.</summary>
    public Page? Find(Uri address) =>
        _pages.TryGetValue(Key(address), out var saved) ? new(address, 200, Read(saved.File))
        : _pictures.TryGetValue(address, out var picture) ? new(address, 200, Read(picture))
        : _pages.Values.Select(page => Beside(page.Address, page.File, address)).FirstOrDefault(File.Exists) is { } file
            ? new(address, 200, Read(file))
        : null;

    /// <summary>
    /// Pages often name themselves by another scheme, or with another last slash, than their links do.
    /// </summary>
    private static string Key(Uri address) =>
        $"{address.Authority.Replace("www.", "")}{address.AbsolutePath.TrimEnd('/')}{address.Query}";

    /// <summary>A browser puts what a page shows in a folder named for the page. No other file is given out.</summary>
    private static string? Beside(Uri page, string file, Uri address) =>
        address.Authority == page.Authority
        && Array.ConvertAll(address.AbsolutePath.Split('/'), Uri.UnescapeDataString) is [.., var folder, var name]
        && folder.StartsWith(Path.GetFileNameWithoutExtension(file), StringComparison.Ordinal)
        && $"{folder}{name}".IndexOfAny(['/', '\\']) < 0
            ? Path.Combine(Path.GetDirectoryName(file)!, folder, name)
            : null;

    private static byte[] Read(string file) =>
        !File.Exists(file) ? throw new UsageException($"{file}: there is no such file.")
        : new FileInfo(file).Length > Limits.ResponseBytes
            ? throw new UsageException($"{file}: it is past the limit of {Limits.ResponseBytes >> 20} MiB for a page.")
        : File.ReadAllBytes(file);

    private Uri AddFile(string file, Uri? given)
    {
        var page = new Page(new(Path.GetFullPath(file)), 200, Read(file));
        if (Cloudflare.Classify(null, _ => null, page.Bytes) is not Barrier.None and var barrier)
        {
            throw new UsageException(
                $"{file}: it is Cloudflare's {(barrier is Barrier.Block ? "block" : "challenge")} page. "
                    + "Save the page once the site itself shows."
            );
        }

        var address = given
            ?? Reach.Address(SavedFrom().Match(page.Text).Groups["address"].Value)
            ?? Reach.Address(page.Document.QuerySelector("link[rel=canonical]")?.GetAttribute("href"))
            ?? Reach.Address(page.Document.QuerySelector("meta[property='og:url']")?.GetAttribute("content"))
            ?? throw new UsageException($"{file}: it does not say where it is from. Give its URL too.");
        _pages[Key(address)] = (address, Path.GetFullPath(file));
        foreach (var picture in page.Document.QuerySelectorAll("img[src]"))
        {
            AddPicture(picture, address, Path.GetFullPath(file));
        }

        return address;
    }

    /// <summary>
    /// A browser points only <c>src</c> at its copy. That stands for the other sizes too, and for a lazy picture of the
    /// same name. One of another name is a placeholder.
    /// </summary>
    private void AddPicture(IElement picture, Uri page, string file)
    {
        if (
            Reach.Address(picture.GetAttribute("src"), page) is not { } source
            || Beside(page, file, source) is not { } copy
            || !File.Exists(copy)
        )
        {
            return;
        }

        var named =
            from attribute in picture.Attributes
            from word in attribute.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            let address = Reach.Address(word.TrimEnd(','), page)
            where address is not null && (attribute.Name is "srcset" || address.Segments[^1] == source.Segments[^1])
            select address;
        named.ToList().ForEach(address => _pictures[address] = copy);
    }

    [GeneratedRegex(@"<!-- saved from url=\([0-9]{4}\)(?<address>\S+) -->")]
    private static partial Regex SavedFrom();
}
