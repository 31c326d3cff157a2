using System.Text.RegularExpressions;
using AngleSharp.Dom;
using MetaSync.Core.Text;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Documents;

namespace MetaSync.Formats.Converting;

/// <summary>The pictures that an EPUB's spine shows.</summary>
internal sealed partial class EpubPages : PageSource
{
    /// <summary>More letters than "Page 12" has.</summary>
    private const int FewLetters = 10;

    private readonly Container _zip;
    private readonly List<Entry> _pages = [];

    /// <param name="loses">Takes a clause about what the pictures lack.</param>
    public EpubPages(Container zip, EpubBook epub, Action<string> loses)
    {
        (_zip, IsRightToLeft) = (zip, epub.IsRightToLeft);
        var (isProse, spine, withText) = (epub.IsProse(), epub.Spine.ToList(), 0);
        int? blank = null;
        foreach (var (index, part) in spine.Index())
        {
            var (pictures, hasText) = PageNames.IsPage(part.Name) ? ([part], false) : Read(epub, part);
            _pages.AddRange(pictures);
            withText += hasText ? 1 : 0;

            // A comic may have a title page and a colophon. With more text than that, the words are a part of it.
            if (withText > (isProse ? 0 : Math.Max(1, spine.Count / 5)))
            {
                throw RunningText();
            }

            blank ??= pictures is [] && !hasText ? index + 1 : null;
        }

        if (blank is not null)
        {
            throw new BadFileException(
                $"its page {blank} shows no picture of its own, and MetaSync cannot render EPUB"
            );
        }

        if (withText > 0)
        {
            loses($"the text on {withText.Of("page")} is no picture, and is left out");
        }

        TakeTagFiles(zip, _pages is [] ? throw RunningText() : epub.TagFiles);
    }

    public override int Count => _pages.Count;

    public override bool? IsRightToLeft { get; }

    public override void Read(Action<byte[]> page, Action<string, byte[]> other) =>
        _pages.ForEach(entry => page(Content(_zip, entry)));

    private static BadFileException RunningText() => new("it is running text, and not just pictures");

    private (List<Entry> Pictures, bool HasText) Read(EpubBook epub, Entry part)
    {
        var body = epub.Parse(part).DocumentElement;
        List<Entry> pictures =
        [
            .. body.QuerySelectorAll("img, image, [style*='url(']")
                .Select(each => PictureOf(part, each))
                .OfType<Entry>(),
        ];
        body.QuerySelectorAll("head, style, script, title, desc").ToList().ForEach(each => each.Remove());
        return (pictures, body.TextContent.Count(char.IsLetter) > (pictures is [] ? 0 : FewLetters));
    }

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
