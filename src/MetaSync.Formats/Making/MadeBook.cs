using MetaSync.Core.Metadata;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Making;

public static class MadeBook
{
    /// <summary>
    /// Whether there is a book that says it is from another page. The host does not count, since it may be a mirror's.
    /// </summary>
    public static bool IsFromElsewhere(string path, string address)
    {
        try
        {
            return File.Exists(path)
                && Place(address) is { } place
                && Addresses(path).Select(Place).OfType<string>().ToList() is [_, ..] named
                && !named.Contains(place);
        }
        catch (BadFileException)
        {
            return true;
        }
    }

    private static IEnumerable<string> Addresses(string path) =>
        BookReader.ReadFiles(path, [EpubMaker.PackageName]) is [var (_, package)]
            ? LenientXml.Load(package).Descendants(EpubMaker.Dc + "identifier").Select(each => each.Value)
            : BookReader.Read(path).Tags.List(Field.Web);

    private static string? Place(string address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var page) && page.Scheme is "http" or "https"
            ? page.AbsolutePath.TrimEnd('/') + page.Query
            : null;
}
