using System.Text.RegularExpressions;
using MetaSync.Core.Sites;
using MetaSync.Core.Values;
using MetaSync.Sites.Extracting;

namespace MetaSync.Sites.Definitions.Foreign;

/// <summary>MangaDLR's plugin parsers, as its wiki documents them.</summary>
internal static class MangaDlrFormat
{
    private const string Slot = "%1$s";

    public static bool Fits(Entry root) => (root["online_search"] ?? root["chapter_page"]) is not null;

    public static Provider Read(Entry root, List<ProviderProblem> problems)
    {
        var (host, search) = (root.Need("host").Address(), root.Need("online_search"));
        var info = new ProviderInfo(
            ProviderIds.Of(root.Need("code").Text, root),
            root.Need("title").Text,
            ContentKind.Comic,
            root.File
        )
        {
            Address = host,
            Format = "mangadlr",
            Language = Languages.Code(root["language"]?.Text),
        };
        return new(info)
        {
            Hosts = [host.Authority],
            Series = new()
            {
                Match = IdPattern(search.Need("manga_id")),
                Address = root["cover"]?["url"]?.Text.Replace(Slot, "{id}"),
                Cover = root["cover"]?.Try(problems, cover => Css(cover.Need("image_css_path"))),
                Links = Chapters(root.Need("chapters")),
            },
            Issue = Pages(root.Need("chapter_page")),
            Search = search.Try(problems, Search),
        };
    }

    private static Rule Css(Entry entry) => new() { Css = entry.Selector() };

    private static Rule NameIn(Entry? entry) =>
        entry is { Text: not "" } ? new() { Choices = [Css(entry), new()] } : new();

    /// <summary>Links may have either scheme, and with or without <c>www.</c>, so only the path counts.</summary>
    private static Regex IdPattern(Entry entry)
    {
        if (entry.Text.Split("{manga_id}") is not [var before, var after])
        {
            throw entry.Wrong("it must hold {manga_id}");
        }

        var path = Regex.Escape(before.Split('/', 4).ElementAtOrDefault(3) ?? "");
        var ending = Regex.Escape(after.TrimEnd('/'));
        return RuleReader.Pattern(entry, $"^[^/]*//[^/]+/{path}(?<id>[^/?&#]+){ending}/?(?:[?&#]|$)");
    }

    private static SearchStep Search(Entry search)
    {
        var (address, criteria) = (search.Need("url").Text, search["search_criteria"]?.Texts ?? ["name"]);
        var joint = address.Contains('?') ? '&' : '?';
        var byName = criteria.Contains("name")
            ? joint + search.Need("search_name").Text.Replace(Slot, "{query}").TrimStart('&', '?')
            : "";
        var results = new Listing(Css(search.Need("css_path")))
        {
            Title = NameIn(search["css_path_name"]),
            Paging = search["next_page_css_path"] is { Text: not "" } next
                ? new()
                {
                    Next = Css(next) with
                    {
                        Pattern = search["no_more_page_value"] is { Text: not "" } end
                            ? RuleReader.Pattern(end, $"^(?!{Regex.Escape(end.Text)}$).+")
                            : null,
                    },
                }
                : null,
        };
        return new(
            address + byName,
            results,
            [.. criteria.Where(name => name is not "name").Select(name => Filter(search, name))]
        );
    }

    /// <summary>
    /// The wiki does not say how genres are sent. Their codes are the names of boxes, so each is sent ticked.
    /// </summary>
    private static (SearchFilter, string) Filter(Entry search, string name)
    {
        var options = (search[$"{name}_label"]?.Texts ?? [])
            .Zip(search[$"{name}_code"]?.Texts ?? [])
            .Skip(name is "genres" ? 1 : 0);
        return (
            new(name, options.DistinctBy(option => option.First).ToDictionary()),
            name is "genres" ? "{value}=1" : search.Need($"search_{name}").Text.Replace(Slot, "{value}")
        );
    }

    private static Listing Chapters(Entry chapters)
    {
        var address = chapters.Need("url").Text.Replace(Slot, "{id}");
        return new(Css(chapters.Need("chapters_css_path")))
        {
            Address = address,
            Title = NameIn(chapters["chapters_css_path_name"]),
            Order = ListOrder.ByNumbers,
            Paging = chapters["next_page_generator"] is { Text: not "" } next
                ? new() { Address = address + next.Text.Replace(Slot, "{page}") }
                : null,
        };
    }

    private static Step Pages(Entry page)
    {
        var mode = page.Need("selector_mode");
        var options = () =>
            new Paging
            {
                Pages = Css(page.Need("pages_css_path")),
                SkipsLast = page["ignore_last_option"]?.IsOn ?? false,
            };
        return new()
        {
            Images = Css(page.Need("image_css_path")) with
            {
                Attribute = page["image_src_attr"] is { Text: not "" } name ? name.Text : null,
            },
            Paging = mode.Text switch
            {
                "all_pages" => null,
                "full_url_option" => options(),
                "num_page_option" => options() with
                {
                    Address = $"{{address}}{page["next_page"]?.Text.Replace(Slot, "{page}") ?? "{page}"}",
                },
                var other => throw mode.Wrong($"the mode {other} is not supported"),
            },
        };
    }
}
