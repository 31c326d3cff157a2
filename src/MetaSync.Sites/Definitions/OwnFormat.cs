using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Values;
using MetaSync.Sites.Extracting;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Definitions;

/// <summary>Reads the format that <c>provider.schema.json</c> describes. A part that is wrong is left out.</summary>
/// <param name="findBase">The file of a provider that another extends, by its id and that other's file.</param>
internal sealed class OwnFormat(List<ProviderProblem> problems, Func<string, string, string?> findBase)
{
    private const int MostAncestors = 8;

    private static readonly string[] LibraryKinds = ["comics", "manga", "books"];

    /// <summary>Null for an engine, which is there only to be extended.</summary>
    public Provider? Read(Entry root)
    {
        if (root["engine"]?.IsOn is true)
        {
            return null;
        }

        var id = ProviderIds.Of(root["id"]?.Text ?? Path.GetFileNameWithoutExtension(root.File), root);
        var name = root["name"]?.Text ?? id;
        Extend(root, root, MostAncestors);
        var address = (root["sidecar"] is null ? root.Need("url") : root["url"])?.Address();
        var mirrors = Part(root, "mirrors", entry => entry.Items.Select(ProviderIds.Address).ToList()) ?? [];
        var provider = new Provider(Info(root, id, name, address))
        {
            Hosts =
            [
                .. mirrors.Prepend(address).OfType<Uri>().Select(each => each.Authority),
                .. Part(root, "hosts", entry => entry.Texts) ?? [],
            ],
            Mirrors = mirrors,
            Interval = Part(root, "interval", entry => TimeSpan.FromSeconds(entry.Number)),
            Encoding = Part(root, "encoding", entry =>
                Page.FindEncoding(entry.Text) is null ? throw entry.Wrong("it is no character set") : entry.Text
            ),
            SendsReferer = Part(root, "referer", entry => entry.IsOn),
            Search = Part(root, "search", Search),
            Series = Part(root, "series", entry => Step(entry, "issues")),
            Issue = Part(root, "issue", entry => Step(entry, null)),
            Author = Part(root, "author", entry => Step(entry, "works")),
            Sitemap = Part(root, "sitemap", entry => new SitemapStep(entry["url"]?.Text, entry["match"]?.Pattern())),
            Sidecar = Part<(string, Description)?>(root, "sidecar", entry =>
                (entry.Need("file").Text, Description(entry))
            ),
            Script = root["script"] is { } script ? Script(script) : null,
            Example = Part(root, "example", entry => (entry["url"]?.Text, entry["search"]?.Text)),
        };
        Array.ForEach(["$schema", "engine", "id", "name"], key => _ = root[key]);
        problems.AddRange(root.Unread());
        return provider;
    }

    private static Script Script(Entry entry)
    {
        var path = Path.Combine(Path.GetDirectoryName(entry.File)!, entry.Text);
        return entry.Text == Path.GetFileName(path) && File.Exists(path)
            ? Scripting.Sandbox.Checked(
                new(entry.Text, Core.Text.TextDecoder.Decode(ProviderFiles.ReadBytes(path))),
                path
            )
            : throw entry.Wrong("it must name a file beside this one");
    }

    private void Extend(Entry root, Entry child, int left)
    {
        if (child["extends"] is { } name)
        {
            var file =
                left > 0
                    ? findBase(name.Text, child.File) ?? throw name.Wrong($"there is no provider {name.Text}")
                    : throw name.Wrong("it leads in a circle");
            var parent = Entry.Parse(file, ProviderFiles.ReadBytes(file));
            root.Inherit(parent);
            Extend(root, parent, left - 1);
        }
    }

    private T? Part<T>(Entry parent, string name, Func<Entry, T> read) =>
        parent[name] is { } entry ? entry.Try(problems, read) : default;

    private Rule? Rule(Entry parent, string name) => Part(parent, name, RuleReader.Rule);

    private ProviderInfo Info(Entry root, string id, string name, Uri? address) =>
        new(id, name, Part(root, "kind", Kind), root.File)
        {
            Address = address,
            Language = Part(root, "language", entry =>
                Languages.Code(entry.Text) ?? throw entry.Wrong("it is no language")
            ),
            Terms = Part(root, "terms", entry => entry.Text),
            IsExperimental = Part(root, "experimental", entry => entry.IsOn),
            TakesGivenUrlsOnly = Part(root, "givenUrlsOnly", entry => entry.IsOn),
            Matches = Part(root, "matches", entry =>
                entry.Texts.Except(LibraryKinds, StringComparer.OrdinalIgnoreCase).Any()
                    ? throw entry.Wrong("it must list comics, manga or books")
                    : entry.Texts
            ) ?? [],
            Settings = Part(root, "settings", entry =>
                entry.Members.ToDictionary(member => member.Name, member => member.Value.Text)
            ) ?? [],
        };

    private static ContentKind Kind(Entry entry) =>
        entry.Text.All(char.IsAsciiLetter) && Enum.TryParse<ContentKind>(entry.Text, ignoreCase: true, out var kind)
            ? kind
            : throw entry.Wrong("it must be metadata, comic or story");

    private Description Description(Entry parent) =>
        new(Rules(parent, "fields", FieldOf), Rules(parent, "ids", SourceOf));

    private static Field FieldOf(string name, Entry entry) =>
        Fields.Find(name) ?? throw entry.Wrong("it is no field; `metasync show` prints their names");

    private static string SourceOf(string name, Entry entry) =>
        name is Definitions.Description.AnySource
            ? name
            : SourceNames.Find(name) ?? throw entry.Wrong("it is no database or barcode");

    private Dictionary<TKey, Rule> Rules<TKey>(Entry parent, string section, Func<string, Entry, TKey> keyOf)
        where TKey : notnull
    {
        var rules = new Dictionary<TKey, Rule>();
        foreach (var (name, value) in Part(parent, section, entry => entry.Members.ToList()) ?? [])
        {
            value.Try(problems, entry => rules.TryAdd(keyOf(name, entry), entry.Rule()));
        }

        return rules;
    }

    /// <param name="list">The key of its links, if this kind of page has any.</param>
    private Step Step(Entry entry, string? list) =>
        new()
        {
            Match = entry["match"]?.Pattern(),
            Address = entry["url"]?.Text,
            RenderedBy = entry["render"]?.Selector(),
            Description = Description(entry),
            Cover = Rule(entry, "cover"),
            File = Rule(entry, "file"),
            Links = list is null ? null : Part(entry, list, Listing),
            Series = list is null ? Rule(entry, "series") : null,
            Images = list is null ? Rule(entry, "images") : null,
            Text = list is null ? Rule(entry, "text") : null,
            Remove = list is null ? Part(entry, "remove", RuleReader.Selector) : null,
            Watermarks = (
                list is null
                    ? Part(entry, "watermarks", patterns => patterns.Items.Select(each => each.Pattern()).ToList())
                    : null
            ) ?? [],
            Paging = list is null
                ? entry["paging"] is { } paging
                    ? Paging(paging)
                    : null
                : null,
        };

    /// <summary>Wrong paging costs the whole list, since a part of it would pass for all.</summary>
    private Listing Listing(Entry entry) =>
        !entry.IsObject
            ? new(entry.Rule())
            : new(entry.Need("items").Rule())
            {
                Address = entry["url"]?.Text,
                Link = entry["link"]?.Rule() ?? new(),
                Title = Rule(entry, "title") ?? new(),
                Description = Description(entry),
                Order = entry["reverse"]?.IsOn is true ? ListOrder.Reversed : ListOrder.AsListed,
                Paging = entry["paging"] is { } paging ? Paging(paging) : null,
            };

    private static Paging Paging(Entry entry) =>
        new Paging
        {
            Next = entry["next"]?.Rule(),
            Pages = entry["pages"]?.Rule(),
            SkipsLast = entry["skipLast"]?.IsOn ?? false,
            Address = entry["url"]?.Text,
            Parameter = entry["parameter"]?.Text,
            Cursor = entry["cursor"]?.Rule(),
            Last = entry["last"]?.Rule(),
            First = (int?)entry["first"]?.Number ?? 1,
            Step = (int?)entry["step"]?.Number ?? 1,
            Most = (int?)entry["most"]?.Number,
        }
            is var paging
                and not { Next: null, Pages: null, Address: null, Parameter: null }
            ? paging
            : throw entry.Wrong("it needs next, pages, url or parameter");

    private SearchStep Search(Entry entry) =>
        new(
            entry.Need("url").Text,
            Listing(entry.Need("results")),
            Part(entry, "filters", filters =>
                filters.Members.Select(member => Filter(member.Name, member.Value)).ToList()
            ) ?? []
        )
        {
            Body = entry["body"]?.Text,
            RenderedBy = entry["render"]?.Selector(),
        };

    private static (SearchFilter, string) Filter(string name, Entry entry) =>
        (
            new(name, entry["options"]?.Members.ToDictionary(option => option.Name, option => option.Value.Text) ?? []),
            entry.Need("query").Text
        );
}
