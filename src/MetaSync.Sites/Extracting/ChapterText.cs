using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Extracting;

internal static class ChapterText
{
    private const string Unread = "script, style";

    /// <summary>Takes out what the provider names, and gives each picture and link its whole address.</summary>
    /// <param name="page">Null where it is not known.</param>
    /// <returns>Null where there is neither a word nor a picture.</returns>
    public static string? Tidy(string html, Uri? page, string? remove)
    {
        var body = Page.Parse($"<body>{html}", page?.Shown() ?? "A chapter").Body!;
        foreach (var element in body.QuerySelectorAll(remove is null ? Unread : $"{Unread}, {remove}").ToList())
        {
            element.Remove();
        }

        foreach (var element in body.QuerySelectorAll("img, a[href]:not([href^='#'])"))
        {
            var (name, address) = element.LocalName is "img"
                ? ("src", Node.PictureIn(element))
                : ("href", element.GetAttribute("href"));
            if (address is not null || !element.Matches("[src^='data:']"))
            {
                element.SetAttribute(name, Reach.Address(address, page)?.AbsoluteUri);
            }
        }

        return string.IsNullOrWhiteSpace(body.TextContent) && body.QuerySelector("img[src]") is null
            ? null
            : body.InnerHtml;
    }
}
