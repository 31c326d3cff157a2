using MetaSync.Sites.Definitions;
using MetaSync.Sites.Extracting;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Cleaning;

internal static class ChapterText
{
    /// <summary>Takes out all that is not the story, and gives each picture and link its whole address.</summary>
    /// <param name="page">Null where it is not known.</param>
    /// <param name="rules">The provider's, besides our own.</param>
    /// <returns>Null where there is neither a word nor a picture.</returns>
    public static string? Tidy(string html, Uri? page, Step? rules)
    {
        var body = Page.Parse($"<body>{html}", page?.Shown() ?? "A chapter").Body!;
        foreach (var element in body.QuerySelectorAll("img, a[href]:not([href^='#'])"))
        {
            var (name, address) = element.LocalName is "img"
                ? ("src", Node.PictureIn(element))
                : ("href", element.GetAttribute("href"));
            if (address is not null || !element.Matches("[src^='data:']"))
            {
                var whole = Reach.Address(address, page);
                element.SetAttribute(
                    name,
                    name is "href" && whole is { Fragment: not "" } && whole == page
                        ? whole.Fragment
                        : whole?.AbsoluteUri
                );
            }
        }

        Clutter.Remove(body, rules?.Remove);
        Watermarks.Remove(body, rules?.Watermarks ?? []);
        return string.IsNullOrWhiteSpace(body.TextContent) && body.QuerySelector("img[src]") is null
            ? null
            : body.InnerHtml;
    }
}
