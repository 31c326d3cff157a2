using MetaSync.Core;
using MetaSync.Core.Sites;
using MetaSync.Shared;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites;

/// <summary>Adds, sets up and removes the user's providers.</summary>
public sealed class ProviderInstaller(ProviderRegistry registry)
{
    private string Folder => registry.Settings.Own;

    /// <summary>A file whose providers it all defines again is replaced. No other is.</summary>
    public async Task<IReadOnlyList<ProviderInfo>> AddAsync(
        string file,
        Func<IReadOnlyList<string>, Task<bool>> mayReach
    )
    {
        var (providers, problems) = registry.Files.Read(Path.GetFullPath(file));
        var told = problems.Select(problem => $"{problem}").ToList();
        if (providers is [] && told is not [])
        {
            throw new UsageException(string.Join(' ', told));
        }

        told.ForEach(registry.Audience.Say);
        var ids = providers.Select(provider => provider.Info.Id).ToHashSet();
        var held = registry.Files.Own.Providers.ToLookup(provider => provider.Info.File);
        var replaced = held.Where(same => same.All(provider => ids.Contains(provider.Info.Id)))
            .Select(same => same.Key)
            .ToList();
        var others = held.Where(same => !replaced.Contains(same.Key)).SelectMany(same => same).ToList();
        if (
            others.Find(other =>
                ids.Contains(other.Info.Id)
                || (OwnScript(other) is { } name && providers.Any(provider => OwnScript(provider) == name))
            ) is
            { } clash
        )
        {
            throw new UsageException(
                $"{file}: {clash.Info.File} has its id or its script's name already. "
                    + $"Rename one, or remove {clash.Info.Id}."
            );
        }

        var target = Target(file, providers, others);
        foreach (var script in providers.Select(OwnScript).OfType<string>())
        {
            WholeFile.Write(
                Path.Combine(Folder, script),
                File.ReadAllBytes(Path.Combine(Path.GetDirectoryName(Path.GetFullPath(file))!, script))
            );
        }

        WholeFile.Write(target, File.ReadAllBytes(file));
        replaced.Where(old => old != target).ToList().ForEach(File.Delete);
        foreach (var provider in providers.Where(provider => provider.Script is not null))
        {
            var wanted = provider.Hosts.Where(Site.IsPrivate).Except(State(provider.Info.Id).Read().Grants).ToList();
            await SetAsync(
                provider.Info.Id,
                new Dictionary<string, string>(),
                wanted is not [] && await mayReach(wanted) ? wanted : []
            );
        }

        return [.. providers.Select(provider => provider.Info with { File = target })];
    }

    /// <summary>Its settings, grants and storage go with it.</summary>
    /// <returns>The ids of all that its file defined.</returns>
    public IReadOnlyList<string> Remove(string id)
    {
        var provider = registry.Find(id);
        var together = provider.Info.IsShipped
            ? throw new UsageException(
                $"{id} is shipped with MetaSync. A provider of yours with that id takes its place."
            )
            : registry
                .Files.Own.Providers.Where(each => each.Info.File == provider.Info.File)
                .Select(each => each.Info.Id)
                .ToList();
        File.Delete(provider.Info.File);
        if (OwnScript(provider) is { } script)
        {
            File.Delete(Path.Combine(Folder, script));
        }

        together.ForEach(each => State(each).Delete());
        return together;
    }

    /// <param name="values">An empty one removes its setting.</param>
    /// <param name="hosts">Further ones that it may reach, private ones too.</param>
    public Task SetAsync(string id, IReadOnlyDictionary<string, string> values, IReadOnlyList<string> hosts)
    {
        var info = registry.Find(id).Info;
        return values.Keys.Any(name => !info.Settings.ContainsKey(name))
            ? throw new UsageException(
                info.Settings.Count == 0
                    ? $"{id} has no settings."
                    : $"The settings of {id} are {string.Join(", ", info.Settings.Keys)}."
            )
            : State(info.Id)
                .ChangeAsync(state =>
                {
                    state.Settings = values
                        .UnionBy(state.Settings, each => each.Key)
                        .Where(each => each.Value is not "")
                        .ToDictionary();
                    state.Grants.AddRange([
                        .. hosts.Select(host => Reach.Address(host)?.Authority ?? host).Except(state.Grants),
                    ]);
                });
    }

    /// <summary>Takes one site's cookies from a cookies.txt, and none of any other's.</summary>
    /// <param name="agent">That of the browser that they are from; null to send our own.</param>
    /// <returns>How many there were.</returns>
    public async Task<int> ImportCookiesAsync(string site, string file, string? agent)
    {
        var (address, jar) = (AddressOf(site), registry.Fetcher.Jar);
        var all =
            !File.Exists(file) ? throw new UsageException($"{file}: there is no such file.")
            : new FileInfo(file).Length > Limits.TagFileBytes
                ? throw new UsageException(ProviderFiles.TooLarge(file).Message)
            : CookieFile.Read(File.ReadAllBytes(file)).ToList();
        if (!all.Exists(cookie => cookie.IsFor(address)))
        {
            throw new UsageException(
                all is []
                    ? $"{file}: it is no cookies.txt in Netscape's form, with seven fields a line."
                    : $"{file}: it has no cookie for {address.Host}."
            );
        }

        agent = agent?.ReplaceLineEndings(" ").Trim();
        if (agent is "" || agent.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            throw new UsageException("That is no User-Agent. Give the whole of your browser's, as it sends it.");
        }

        await jar.KeepAsync(address, all, agent is null ? null : new(agent));
        return jar.Of(address).Intersect(all).Count() is > 0 and var kept
            ? kept
            : throw new UsageException($"{file}: its cookies for {address.Host} have expired. Export them again.");
    }

    public Task ForgetCookiesAsync(string site) => registry.Fetcher.Jar.ForgetAsync(AddressOf(site));

    private static string? OwnScript(Provider provider) =>
        provider.Script is { Adapter: null } script ? script.Name : null;

    private StateFile<ProviderState> State(string id) => ProviderState.Of(registry.Settings, id);

    private Uri AddressOf(string site) =>
        Reach.Address(site)
        ?? (site.Contains('.') ? Reach.Address($"https://{site}/") : registry.Find(site).Info.Address)
        ?? throw new UsageException($"{site} is no address of a site.");

    private string Target(string file, IReadOnlyList<Provider> providers, List<Provider> others)
    {
        var name = providers is [var only]
            ? only.Info.Id
            : ProviderIds.From(Path.GetFileNameWithoutExtension(file)) ?? "sites";
        var extension = providers is [{ Script.Adapter: not null }] ? ".zip" : ".json";
        return Enumerable
            .Range(1, others.Count + 1)
            .Select(number => Path.Combine(Folder, $"{name}{(number == 1 ? "" : $"-{number}")}{extension}"))
            .First(path => others.TrueForAll(other => other.Info.File != path));
    }
}
