using System.Collections.Concurrent;
using MetaSync.Core;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Extracting;
using MetaSync.Sites.Fetching;
using MetaSync.Sites.Guessing;
using MetaSync.Sites.Lab;
using MetaSync.Sites.Matching;
using MetaSync.Sites.Scripting;
using MetaSync.Sites.Sitemaps;

namespace MetaSync.Sites;

/// <summary>Where a job's sites speak to its user.</summary>
/// <param name="Say">Takes a sentence.</param>
/// <param name="Warn">Takes a place and a clause.</param>
public sealed record Audience(IChallengePrompt Prompt, Action<string> Say, Action<string, string> Warn);

/// <summary>The sites of one job. Its browser, if it has needed one, ends with it.</summary>
public sealed class ProviderRegistry(SiteSettings settings, Audience audience)
    : IProviderRegistry,
        IQuotaStatus,
        IAsyncDisposable
{
    private readonly ConcurrentDictionary<string, (Provider Provider, Site Site, IContentSource Source)> _open = [];
    private readonly ConcurrentDictionary<string, ConcurrentBag<string>> _given = [];
    private Fetcher? _fetcher;

    public IReadOnlyList<ProviderInfo> Providers =>
        [.. Files.All.Providers.Select(provider => provider.Info).OrderBy(info => info.Id, StringComparer.Ordinal)];

    /// <summary>The user's own that are asked about books. No shipped one is, so those are not read for this.</summary>
    public IReadOnlyList<ProviderInfo> Matching =>
        [
            .. Files
                .Own.Providers.Select(provider => provider.Info)
                .Where(info => info is { Matches.Count: > 0, TakesGivenUrlsOnly: false }),
        ];

    public IReadOnlyList<ProviderProblem> Problems => Files.All.Problems;

    /// <summary>Null where no provider describes any.</summary>
    public ISidecarFormats? Sidecars =>
        Files.Own.Providers.Where(provider => provider.Sidecar is not null).ToList() is [_, ..] some
            ? new SidecarFormats(some)
            : null;

    internal SiteSettings Settings => settings;

    internal Audience Audience => audience;

    internal ProviderFiles Files { get; } = new(settings.Shipped, settings.Own);

    internal SavedPages Saved { get; init; } = new();

    internal Fetcher Fetcher =>
        LazyInitializer.EnsureInitialized(ref _fetcher, () =>
            new(settings, audience.Prompt, audience.Say) { Saved = Saved }
        );

    public static bool IsSavedPage(string path) => SavedPages.IsPage(path);

    public IContentSource Open(string id) => Connect(id).Source;

    public IContentSource SourceFor(string address, string? id)
    {
        if (Claim(address, id == GuessedSource.Provider.Info.Id ? null : id) is { } provider)
        {
            return provider.Kind is not ContentKind.Metadata
                ? Open(provider.Id)
                : throw new UsageException(
                    $"{provider.Name} describes books, and has none to save. Use `metasync match BOOK --as URL`."
                );
        }

        // A guess must not stand in for the site's own provider while that is broken.
        var host = Reach.Address(address)?.Host.Replace("www.", "");
        if (host is not null && Problems.Where(problem => IsBrokenFor(host, problem.File)).ToList() is [_, ..] broken)
        {
            throw new UsageException($"No provider reads {address}. {string.Join(' ', broken)}");
        }

        return Reach.Address(address) is not null
            ? new GuessedSource(new(GuessedSource.Provider, settings, Fetcher, [address], audience.Warn))
            : throw new UsageException(
                $"{address} is no web address. It must begin with https:// and hold no password."
            );
    }

    /// <summary>Lets pages that the user has saved stand for their addresses.</summary>
    /// <param name="address">That of a single file, where the user has given it.</param>
    /// <returns>The address of the first.</returns>
    public string UseSaved(string path, string? address) => Saved.Add(path, Reach.Address(address)).AbsoluteUri;

    /// <summary>
    /// Notes that the user has named an address, and finds its provider. Null where none has its host.
    /// </summary>
    /// <param name="id">The provider that the user has chosen for it, whatever its host.</param>
    public ProviderInfo? Claim(string address, string? id = null)
    {
        var url = Reach.Address(address);
        var fitting = id is not null
            ? [Find(id)]
            : Files.All.Providers.Where(provider => url is not null && Connect(provider).Site.Claims(url)).ToList();

        // Several may share a host, as on the user's own machine.
        var chosen = fitting
            .OrderBy(provider => (provider.KindOf(address) is null, provider.Info.Address?.Port != url?.Port))
            .FirstOrDefault();
        if (chosen is not null)
        {
            GivenTo(chosen.Info.Id).Add(address);
            Problems
                .Where(problem => problem.File == chosen.Info.File)
                .Select(problem => $"{problem}")
                .ToList()
                .ForEach(audience.Say);
        }

        return chosen?.Info;
    }

    /// <exception cref="UsageException">The provider reads no page of that form.</exception>
    public ExternalId IdOf(ProviderInfo provider, string address) =>
        new SiteIds(Connect(provider.Id).Site).Of(address)
        ?? throw new UsageException(
            $"{address} is no issue's or series' page, as far as the provider {provider.Id} knows."
        );

    public IMetadataSource Gateway(ProviderInfo provider) =>
        new SiteGateway(provider.Source, () => Connect(provider.Id), settings.Http.Clock);

    public Task<IndexReport> IndexAsync(string id, CancellationToken token) =>
        new SitemapIndex(Connect(id).Site).UpdateAsync(token);

    public void ForgetIndex(string id) => new SitemapIndex(Connect(id).Site).Forget();

    public Task<IReadOnlyList<ProviderInfo>> AddAsync(string file, Func<IReadOnlyList<string>, Task<bool>> mayReach) =>
        new ProviderInstaller(this).AddAsync(file, mayReach);

    public Task<IReadOnlyList<TrialLine>> TryAsync(string id, string? address, CancellationToken token) =>
        new ProviderLab(this).TryAsync(id, address, token);

    /// <summary>A site has a pace, and no quota.</summary>
    public QuotaReport Read() => new([], _fetcher?.Sent ?? 0, CredentialsRefused: false);

    public ValueTask DisposeAsync() => _fetcher?.DisposeAsync() ?? default;

    internal Provider Find(string id) =>
        (Among(Files.Own, id) ?? Among(Files.All, id))
        ?? throw new UsageException(
            Problems.LastOrDefault(problem => Path.GetFileNameWithoutExtension(problem.File) == id)?.ToString()
                ?? $"There is no provider {id}. `metasync providers list` shows them."
        );

    private bool IsBrokenFor(string host, string file) =>
        Files.All.Providers.All(provider => provider.Info.File != file)
        && new FileInfo(file) is { Exists: true, Length: <= Limits.TagFileBytes }
        && Core.Text.TextDecoder.Decode(File.ReadAllBytes(file)).Contains(host, StringComparison.OrdinalIgnoreCase);

    private static Provider? Among(Loaded loaded, string id) =>
        loaded.Providers.FirstOrDefault(provider => provider.Info.Id == ProviderIds.From(id));

    private ConcurrentBag<string> GivenTo(string id) => _given.GetOrAdd(id, _ => []);

    private (Site Site, IContentSource Source) Connect(string id) => Connect(Find(id));

    private (Site Site, IContentSource Source) Connect(Provider provider)
    {
        if (!_open.TryGetValue(provider.Info.Id, out var open) || open.Provider != provider)
        {
            var site = new Site(provider, settings, Fetcher, GivenTo(provider.Info.Id), audience.Warn);
            var rules = new DeclaredSource(site);
            _open[provider.Info.Id] = open = (
                provider,
                site,
                provider.Script is { } script ? new ScriptSource(site, new(site, script), rules) : rules
            );
        }

        return (open.Site, open.Source);
    }
}
