using System.Text.RegularExpressions;
using AngleSharp.Dom;
using MetaSync.Core.Text;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Documents;

namespace MetaSync.Formats.Converting;

/// <summary>The pictures that an EPUB's spine shows.</summary>
internal sealed partial class EpubPages : PageSource
{
    /// <summary>More letters than a page's number or a caption has.</summary>
    private const int FewLetters = 80;

    private readonly Container _zip;
    private readonly List<Entry> _pages = [];

    public EpubPages(Container zip, EpubBook epub, Action<string> remark)
    {
        (_zip, IsRightToLeft) = (zip, epub.IsRightToLeft);
        var (isProse, withText) = (epub.IsProse(), 0);
        foreach (var part in epub.Spine)
        {
            if (PageNames.IsPage(part.Name))
            {
                _pages.Add(part);
                continue;
            }

            var body = epub.Parse(part).DocumentElement;
            _pages.AddRange(
                body.QuerySelectorAll("img, image, [style*='url(']")
                    .Select(each => PictureOf(part, each))
                    .OfType<Entry>()
            );
            body.QuerySelectorAll("head, style, script, title, desc").ToList().ForEach(each => each.Remove());
            withText += body.TextContent.Count(char.IsLetter) > FewLetters ? 1 : 0;
            if (isProse && withText > 0)
            {
                throw RunningText();
            }
        }

        if (withText > 0)
        {
            remark($"the text on {withText.Of("page")} is no picture, and is left out");
        }

        TakeTagFiles(zip, _pages is [] ? throw RunningText() : epub.TagFiles);
    }

    public override int Count => _pages.Count;

    public override bool? IsRightToLeft { get; }

    public override void Read(Action<byte[]> page, Action<string, byte[]> other) =>
        _pages.ForEach(entry => page(Content(_zip, entry)));

    private static BadFileException RunningText() => new("it is running text, and has no pages of pictures");

    private Entry? PictureOf(Entry part, IElement element)
    {
        var link = element
            .Attributes.FirstOrDefault(each => each.LocalName is "src" or "href" && element.LocalName is not "a")
            ?.Value
            ?? Background().Match(element.GetAttribute("style") ?? "").Groups["link"].Value;
        return link is "" ? null
            : _zip.Follow(part.Name, link) is not { } entry
                ? throw new BadFileException($"it is a damaged EPUB ({part.Name} shows a picture that is missing)")
            : PageNames.IsPage(entry.Name) ? entry
            : throw new BadFileException($"its picture {entry.Name} is a drawing, which MetaSync cannot render");
    }

    [GeneratedRegex("""url\(\s*["']?(?<link>[^"')]+)""")]
    private static partial Regex Background();
}
