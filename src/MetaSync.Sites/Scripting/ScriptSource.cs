using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Values;
using MetaSync.Sites.Cleaning;
using MetaSync.Sites.Extracting;
using MetaSync.Sites.Fetching;
using MetaSync.Sites.Sitemaps;

namespace MetaSync.Sites.Scripting;

/// <summary>Reads a site by its provider's script. What the script has no function for is left to the rules.</summary>
internal sealed class ScriptSource(Site site, Sandbox script, IContentSource rules) : IContentSource
{
    private readonly SitemapIndex _index = new(site);

    public ProviderInfo Info => rules.Info;

    public async Task<SiteWork> ReadAsync(string address, CancellationToken token)
    {
        if (await script.CallAsync("read", [address], token) is not { } work)
        {
            return await rules.ReadAsync(address, token);
        }

        var kind = Enum.TryParse<PageKind>(Text(work, "kind"), ignoreCase: true, out var said)
            ? said
            : site.Provider.KindOf(address)!.Value;
        return new(address, kind, Describe(work, address, kind is PageKind.Issue ? IdKind.Issue : IdKind.Series))
        {
            Cover = Text(work, "cover"),
            File = Text(work, "file"),
            Series = Text(work, "series"),
            Links = Links(work),
        };
    }

    public async Task<SiteChapter> ReadChapterAsync(string address, CancellationToken token) =>
        await script.CallAsync("chapter", [address], token) is { } chapter
            ? new(
                Texts(Member(chapter, "images")),
                Text(chapter, "html") is { } html
                    ? ChapterText.Tidy(html, Reach.Address(address, Info.Address), site.Provider.Issue)
                    : null
            )
            {
                Metadata = Describe(chapter, address, IdKind.Issue),
            }
            : await rules.ReadChapterAsync(address, token);

    public string StampOf(string address) => rules.StampOf(address);

    public void KeepPagesIn(string? folder) => rules.KeepPagesIn(folder);

    public async Task<byte[]> FetchAsync(string address, string page, CancellationToken token)
    {
        var signed = Texts(await script.CallAsync("signImage", [address], token)).FirstOrDefault() ?? address;
        var bytes = await rules.FetchAsync(signed, page, token);
        return await script.CallAsync("decodeImage", bytes, signed, token) ?? bytes;
    }

    public async Task<IReadOnlyList<SearchFilter>> FiltersAsync(CancellationToken token) =>
        await script.CallAsync("filters", [], token) is JsonObject filters
            ?
            [
                .. filters.Select(filter => new SearchFilter(
                    filter.Key,
                    Members(filter.Value).ToDictionary(option => option.Key, option => $"{option.Value}")
                )),
            ]
            : await rules.FiltersAsync(token);

    public async IAsyncEnumerable<IReadOnlyList<SiteLink>> SearchAsync(
        string words,
        ILookup<string, string> filters,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var seen = new HashSet<string>();
        var isIndexed = filters.Count == 0 && _index.Search(words) is not null;
        for (var page = 1; page <= Limits.ListPages; page++)
        {
            var chosen = new JsonObject(
                filters.Select(filter => KeyValuePair.Create(filter.Key, (JsonNode?)filter.Last()))
            );
            if (isIndexed || await script.CallAsync("search", [words, page, chosen], token) is not { } found)
            {
                await foreach (var some in rules.SearchAsync(words, filters, token))
                {
                    yield return some;
                }

                yield break;
            }

            var news = Links(found).FindAll(link => seen.Add(link.Address));
            yield return news;
            if (news is [] || Text(found, "hasMore") is not "true")
            {
                yield break;
            }
        }
    }

    private static JsonNode? Member(JsonNode? node, string name) => (node as JsonObject)?[name];

    private static JsonObject Members(JsonNode? node) => node as JsonObject ?? [];

    private static List<string> Texts(JsonNode? node) =>
        [
            .. (node as JsonArray ?? (IEnumerable<JsonNode?>)[node])
                .OfType<JsonValue>()
                .Select(value => $"{value}")
                .Where(text => text.Trim() is not ""),
        ];

    private static string? Text(JsonNode? node, string name) => Texts(Member(node, name)).FirstOrDefault();

    private List<SiteLink> Links(JsonNode list) =>
        [
            .. from link in Member(list, "links") as JsonArray ?? []
            let address = Text(link, "url")
            where address is not null
            select new SiteLink(address, Text(link, "title")?.Trim() ?? "")
            {
                Metadata = Describe(link, address, IdKind.Issue),
            },
        ];

    private BookMetadata Describe(JsonNode? subject, string address, IdKind kind)
    {
        var place = Reach.Address(address)?.Shown() ?? Info.Id;
        var describer = new Describer(kind, problem => site.Warn(place, problem));
        foreach (var (name, value) in Members(Member(subject, "fields")))
        {
            if (Fields.Find(name) is { } field)
            {
                describer.Add(
                    field,
                    field is Field.Summary
                        ? [.. Texts(value).Select(text => Shared.Markup.PlainText(text)!)]
                        : Texts(value)
                );
            }
            else
            {
                site.Warn(Info.Id, $"{name} is no field, and is left out");
            }
        }

        Members(Member(subject, "ids")).ToList().ForEach(id => describer.AddIds(id.Key, Texts(id.Value)));
        return describer.Build();
    }
}
