using System.Text.RegularExpressions;
using AngleSharp.Dom;
using MetaSync.Shared;

namespace MetaSync.Sites.Cleaning;

/// <summary>The elements among a story's text that are adverts, or that its readers are not meant to see.</summary>
internal static partial class Clutter
{
    private const string Unread =
        "script, style, ins.adsbygoogle, [data-ad-slot], [data-ad], [data-ad-unit], img[width='1'][height='1']";
    private const string Unseen =
        "[hidden], .hidden, .hide, .d-none, .invisible, .sr-only, .visually-hidden, .screen-reader-text";

    private static readonly string[] Offsets = ["left", "top", "text-indent"];

    /// <param name="named">A provider's selector.</param>
    public static void Remove(IElement body, string? named)
    {
        body.QuerySelectorAll(named is null ? Unread : $"{Unread}, {named}")
            .ToList()
            .ForEach(element => element.Remove());
        var notes = body.QuerySelectorAll("a[href^='#']")
            .Select(link => Uri.UnescapeDataString(link.GetAttribute("href")![1..]))
            .ToHashSet();
        var length = body.TextContent.Length;
        foreach (var element in body.QuerySelectorAll("*").Where(each => IsAdvert(each) || IsHidden(each)).ToList())
        {
            // A script shows a note on a click, and some sites show the whole chapter so.
            var isNote =
                element.DescendantsAndSelf<IElement>().Any(each => each.Id is { } id && notes.Contains(id))
                || Note().IsMatch(element.ClassName ?? "");
            if (isNote || element.TextContent.Length * 10L > length * 9L)
            {
                Show(element);
            }
            else
            {
                element.Remove();
            }
        }
    }

    private static void Show(IElement element) =>
        Array.ForEach(["hidden", "class", "style"], name => element.RemoveAttribute(name));

    private static bool IsAdvert(IElement element) => element.ClassList.Append(element.Id ?? "").Any(Advert().IsMatch);

    private static bool IsHidden(IElement element) =>
        element.Matches(Unseen)
        || InlineStyles.Of(element, "display") is "none"
        || InlineStyles.Of(element, "visibility") is "hidden"
        || InlineStyles.Of(element, "color") is "transparent"
        || IsZero(element, "opacity")
        || (IsZero(element, "font-size") && element.ChildElementCount == 0)
        || ((IsZero(element, "height") || IsZero(element, "width")) && InlineStyles.Of(element, "overflow") is "hidden")
        || Offsets.Any(offset => FarOff().IsMatch(InlineStyles.Of(element, offset) ?? ""));

    private static bool IsZero(IElement element, string property) =>
        Zero().IsMatch(InlineStyles.Of(element, property) ?? "");

    [GeneratedRegex(
        """
            ^(?:
              (?:[a-z]+[-_])? (?<!(?:no|has|with|without)[-_])
              (?:ads?|adv|adverts?|advertis(?:ement|ing)s?|adsense|sponsor(?:ed)?|watermark) (?:[-_0-9].*)?
              | code-block-[0-9]+ | sharedaddy | share-buttons | social-share | div-gpt-ad.*
            )$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Advert();

    [GeneratedRegex("footnote|endnote|spoiler", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Note();

    [GeneratedRegex(@"^(?:0*\.?0+[a-z%]*|0*\.[0-9]+px|1px)$")]
    private static partial Regex Zero();

    [GeneratedRegex("-[0-9]{4,}|-[0-9]{3}em")]
    private static partial Regex FarOff();
}
