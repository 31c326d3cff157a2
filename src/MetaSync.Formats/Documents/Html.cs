using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace MetaSync.Formats.Documents;

/// <summary>
/// The HTML of a user's file. Sloppy books leave hundreds of tags open, and are read. But each open tag slows all that
/// follow, so a file that goes on like that for thousands is refused.
/// </summary>
internal static class Html
{
    private const int Deep = 500;
    private const int ElementsBetweenLooks = 1000;
    private const int MostDeepLooks = 5;

    /// <exception cref="BadFileException">It is nested too deeply.</exception>
    public static IDocument Parse(string html)
    {
        var (elements, deepLooks, previous) = (0, 0, default(IElement));
        return new HtmlParser(new() { OnCreated = (element, _) => Look(element) }).ParseDocument(html);

        // An element is put in its place only after this, so it is the one before that is measured.
        void Look(IElement element)
        {
            if (
                ++elements % ElementsBetweenLooks == 0
                && previous!.GetAncestors().Skip(Deep).Any()
                && ++deepLooks > MostDeepLooks
            )
            {
                throw BadFileException.TooDeep();
            }

            previous = element;
        }
    }
}
