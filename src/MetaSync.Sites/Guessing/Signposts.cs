using System.Text.RegularExpressions;
using AngleSharp.Dom;
using MetaSync.Core.Sites;
using MetaSync.Core.Text;
using MetaSync.Shared;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Guessing;

/// <summary>Where a page's links lead within its site: to the next page, the next chapter, or to all of them.</summary>
internal sealed partial class Signposts(Page page)
{
    private readonly List<(IElement Link, string Words, Uri Address)> _links =
    [
        .. from link in page.Document.QuerySelectorAll("a[href], link[rel~=next]")
        let address = Reach.Address(link.GetAttribute("href"), page.Base)
        where address?.Authority == page.Address.Authority && address != page.Address
        let words = TextLine.Spelt(link.TextContent)
        select (
            link,
            words.Any(char.IsLetterOrDigit)
                ? words
                : link.GetAttribute("title")
                    ?? link.GetAttribute("aria-label")
                    ?? link.QuerySelector("img")?.GetAttribute("alt")
                    ?? words,
            new Uri(address.GetLeftPart(UriPartial.Query))
        ),
    ];

    /// <summary>The last chapter's link often leads back up to the story's front page, which is none.</summary>
    public Uri? Next => Forward.Select(each => each.Address).FirstOrDefault(address => !IsAbove(address));

    private IEnumerable<(IElement Link, string Words, Uri Address)> Forward =>
        _links
            .Where(each =>
                each.Link.Closest(".disabled, [disabled], [aria-disabled=true], #comments, .comments") is null
            )
            .Select(each =>
                (
                    Found: each,
                    Rank: NextWords().IsMatch(each.Words) ? 0
                    : Pointing().IsMatch(each.Words) && new SiteLink("", each.Words).StatesNumber ? 3
                    : each.Link.Matches("[rel~=next]") ? 1
                    : each.Link.ClassList.Append(each.Link.Id ?? "").Any(NextName().IsMatch) ? 2
                    : -1
                )
            )
            .Where(each => each.Rank >= 0)
            .OrderBy(each => each.Rank)
            .Select(each => each.Found);

    /// <summary>The next page of a chapter, whose address is that of its first with a page's number.</summary>
    public Uri? NextPage(Uri first) =>
        Forward
            .Select(each => each.Address)
            .Concat(
                _links
                    .Where(each => each.Words.AsInteger() == PageNumber(page.Address, first) + 1)
                    .Select(each => each.Address)
            )
            .FirstOrDefault(address => PageNumber(address, first) == PageNumber(page.Address, first) + 1);

    /// <summary>
    /// Its lists of links, in the page's order, but for those of its frame and those that turn its pages.
    /// </summary>
    public List<List<SiteLink>> Lists =>
        [
            .. _links
                .Where(each =>
                    each.Words is not ""
                    && !NextWords().IsMatch(each.Words)
                    && each.Link.Closest("header, footer") is null
                )
                .Where(each => each.Words.AsInteger() is null || PageNumber(each.Address, page.Address) is null)
                .GroupBy(each =>
                    each.Link.Closest("ol, ul, table")
                    ?? (each.Link.Closest("nav") is null ? each.Link.ParentElement?.ParentElement : null)
                )
                .Where(list => list.Key is not null)
                .Select(list =>
                    list.Select(each => new SiteLink(each.Address.AbsoluteUri, each.Words))
                        .Where(link => list.Key!.LocalName is "ol" or "ul" or "table" || link.StatesNumber)
                        .DistinctBy(link => link.Address)
                        .ToList()
                )
                .Where(list => list is not []),
        ];

    /// <summary>1 for the first itself, and null for a page of anything else.</summary>
    private static int? PageNumber(Uri address, Uri first)
    {
        var (text, plain) = (Bare(address.AbsoluteUri), Bare(first.AbsoluteUri));
        var paged = PagePart().Match(text);
        return text == plain ? (paged.Groups["word"].Success ? paged.Groups["number"].Value.AsInteger() : 1)
            : !paged.Success ? null
            : text[..paged.Index] == plain
            || (paged.Groups["word"].Success && text[..paged.Index] == PagePart().Replace(plain, ""))
                ? paged.Groups["number"].Value.AsInteger()
            : null;
    }

    private static string Bare(string address) => Ending().Replace(address, "");

    private bool IsAbove(Uri address) =>
        address.Query is ""
        && page.Address.AbsolutePath.StartsWith(
            IndexName().Replace(address.AbsolutePath, "").TrimEnd('/') + '/',
            StringComparison.Ordinal
        );

    [GeneratedRegex(
        """
            ^\W*(?:
              (?:next|continue|suivante?|siguiente|weiter|nächste[sr]?|próxim[oa]|следующая|далее|дальше)
              (?:\W+(?:chapter|page|part|episode|post|entry|reading|kapitel|seite|capítulo|глава|страница)\b.*|\s*:.*)?
              | (?:chapitre|page|capítulo|página)\ (?:suivante?|siguiente) | 下一[章页頁节] | 次(?:へ|の話|話|のページ) | 다음\ ?화?
            )\W*$ | ^(?:[→»›]|>>?)$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NextWords();

    [GeneratedRegex(
        "^(?:btn|nav|link)?[-_]?next[-_]?(?:chap(?:ter)?|page|link|btn|url)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NextName();

    [GeneratedRegex(@"(?:/?(?<word>[?&](?:page|pg)=|[/_-]page[/_-]?)|[/_-])(?<number>[0-9]{1,3})$")]
    private static partial Regex PagePart();

    [GeneratedRegex(@"(?:[→»›]|>)$")]
    private static partial Regex Pointing();

    [GeneratedRegex(@"(?:\.s?html?|/)(?=\?|$)")]
    private static partial Regex Ending();

    [GeneratedRegex(@"index\.\w+$")]
    private static partial Regex IndexName();
}
