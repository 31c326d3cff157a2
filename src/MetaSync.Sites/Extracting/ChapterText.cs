using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Extracting;

internal static class ChapterText
{
    /// <summary>Takes out what the provider names, and gives each picture and link its whole address.</summary>
    /// <param name="page">Null where it is not known.</param>
    public static string Tidy(string html, Uri? page, string? remove)
    {
        var body = Page.Parse($"<body>{html}", page?.Shown() ?? "A chapter").Body!;
        foreach (var element in remove is null ? [] : body.QuerySelectorAll(remove).ToList())
        {
            element.Remove();
        }

        foreach (var element in body.QuerySelectorAll("img, a[href]:not([href^='#'])"))
        {
            var (name, address) = element.LocalName is "img"
                ? ("src", Node.PictureIn(element))
                : ("href", element.GetAttribute("href"));
            element.SetAttribute(name, Reach.Address(address, page)?.AbsoluteUri);
        }

        return body.InnerHtml;
    }
}
