using System.Text.RegularExpressions;
using AngleSharp.Dom;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Sites.Extracting;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Definitions.Foreign;

/// <summary>StoryCove's <c>sites.json</c>, as its specification has it. Its user agent is never sent.</summary>
internal static class StoryCoveFormat
{
    private const int UsualPages = 20;
    private const int UsualBlockLength = 500;

    private static readonly (string Key, Field Field)[] Fields =
    [
        ("title", Field.Title),
        ("author", Field.Writer),
        ("summary", Field.Summary),
        ("tags", Field.Genre),
    ];

    public static bool Fits(Entry root) => root["sites"] is not null;

    /// <summary>A site that cannot be run does not cost the others.</summary>
    public static List<Provider> Read(Entry root, List<ProviderProblem> problems)
    {
        var interval = TimeSpan.FromMilliseconds(root["globalOptions"]?["rateLimitMs"]?.Number ?? 0);
        return
        [
            .. root.Need("sites")
                .Members.Select(site =>
                    site.Value.Try(problems, entry => Site(site.Name, entry, problems) with { Interval = interval })
                )
                .OfType<Provider>(),
        ];
    }

    private static Provider Site(string host, Entry site, List<ProviderProblem> problems)
    {
        var story = site.Need("story");
        var fields = new Dictionary<Field, Rule>();
        foreach (var (key, field) in Fields)
        {
            story[key]
                ?.Try(problems, entry =>
                    fields.TryAdd(field, Rule(entry) with { IsFirstOnly = field is not Field.Genre })
                );
        }

        var info = new ProviderInfo(ProviderIds.Of(host, site), host, ContentKind.Story, site.File)
        {
            Address = Reach.Address($"https://{host}/") ?? throw site.Wrong("it is no host's name"),
            Format = "storycove",
        };
        return new(info)
        {
            Hosts = [host],
            Series = new()
            {
                Description = Description.None with { Fields = fields },
                Cover = story["coverImage"]?.Try(problems, Rule),
            },
            Issue = new()
            {
                Text = Rule(story.Need("content")) with { IsFirstOnly = true },
                Paging = Paging(story["multiPage"], UsualPages),
            },
            Author = site["authorPage"]
                ?.Try(problems, author => new Step
                {
                    Links = new(Rule(author.Need("storyLinks"))) { Paging = Paging(author["pagination"], null) },
                }),
        };
    }

    private static Rule Rule(Entry entry) =>
        !entry.IsObject
            ? new() { Css = entry.Selector() }
            : entry.Need("strategy").Text switch
            {
                "text-pattern" => new()
                {
                    From = RuleSource.Source,
                    Pattern = RuleReader.Pattern(
                        entry.Need("pattern"),
                        entry.Need("pattern").Text,
                        RegexOptions.IgnoreCase
                    ),
                    Group = (int?)entry["group"]?.Number,
                },
                "text-blocks" => Blocks(
                    (int?)entry["minLength"]?.Number ?? UsualBlockLength,
                    entry["containerHints"]?.Texts ?? []
                ),
                var other => throw entry.Need("strategy").Wrong($"the strategy {other} is not supported"),
            };

    /// <summary>
    /// Of the elements with that much text of their own, the first with a hint, or else the only one.
    /// </summary>
    private static Rule Blocks(int length, IReadOnlyList<string> hints) =>
        new()
        {
            Finder = root =>
                root.QuerySelectorAll(":not(script, style)")
                    .Where(element =>
                        string.Concat(element.ChildNodes.OfType<IText>().Select(text => text.Data)).Trim().Length
                        >= length
                    )
                    .ToList()
                    is var blocks
                && blocks.Count == 1
                    ? blocks
                    : blocks.Where(block => hints.Any($"{block.ClassName} {block.Id}".Contains)),
        };

    private static Paging? Paging(Entry? entry, int? usualPages) =>
        entry?["enabled"]?.IsOn is not true
            ? null
            : (entry["strategy"]?.Text ?? "next-link") switch
            {
                "url-pattern" => new Paging { Parameter = entry["pageParam"]?.Text ?? "page" },
                "next-link" => new Paging { Next = Rule(entry.Need("nextPageSelector")) },
                var other => throw entry.Need("strategy").Wrong($"the strategy {other} is not supported"),
            } with
            {
                Most = (int?)entry["maxPages"]?.Number ?? usualPages,
            };
}
