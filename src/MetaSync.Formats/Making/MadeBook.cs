using System.Net;
using System.Text.RegularExpressions;
using MetaSync.Core.Metadata;

namespace MetaSync.Formats.Making;

public static partial class MadeBook
{
    private const int HeadBytes = 16 << 10;

    /// <summary>
    /// Whether there is a book that says it is from another page, or in another language.
    /// The host does not count, since it may be a mirror's.
    /// </summary>
    public static bool IsFromElsewhere(string path, string address, string? language)
    {
        try
        {
            var tags =
                !File.Exists(path) ? BookMetadata.Empty
                : BookReader.HasBookExtension(path) ? BookReader.Read(path).Tags
                : Head(path);
            var places = tags.List(Field.Web).Select(Place).OfType<string>().ToList();
            return (places is not [] && Place(address) is { } place && !places.Contains(place))
                || (language is not null && (tags.Text(Field.Language) ?? language) != language);
        }
        catch (BadFileException)
        {
            return true;
        }
    }

    /// <summary>A file of text, HTML or JSON names its source near its top.</summary>
    private static BookMetadata Head(string path)
    {
        using var text = new StreamReader(path);
        var head = new char[HeadBytes];
        var links = Address().Matches(new string(head, 0, text.ReadBlock(head)));
        return BookMetadata.Empty.With(Field.Web, [.. links.Select(link => WebUtility.HtmlDecode(link.Value))]);
    }

    internal static string? Place(string address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var page) && page.Scheme is "http" or "https"
            ? Uri.UnescapeDataString(page.AbsolutePath.TrimEnd('/') + page.Query + page.Fragment)
            : null;

    [GeneratedRegex("""https?://[^\s"]+""")]
    private static partial Regex Address();
}
