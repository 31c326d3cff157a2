using System.Text;
using MetaSync.Core;
using MetaSync.Core.Sites;
using MetaSync.Shared;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Lab;

/// <summary>
/// Where providers are drafted and tried. A fixture is a trial's exchanges, with <c>found.txt</c>: its address, and
/// then what it found.
/// </summary>
public sealed class ProviderLab(ProviderRegistry registry)
{
    private const string FoundFile = "found.txt";

    private SiteSettings Settings => registry.Settings;

    /// <summary>Where the next trial's fixture goes; null where none can be made.</summary>
    public string? FixtureOf(string id) =>
        Settings.Http is { Offline: false, ReplayFolder: null }
        && registry.Saved.IsEmpty
        && ProviderState.Of(Settings, id).Read().Settings.Count == 0
            ? Settings.Http.RecordFolder ?? Path.Combine(Settings.Own, "fixtures", id)
            : null;

    /// <summary>One that has settings is not recorded, since its requests may hold them.</summary>
    public async Task<IReadOnlyList<TrialLine>> TryAsync(string id, string? address, CancellationToken token)
    {
        var provider = registry.Find(id);
        var (folder, start) = (FixtureOf(provider.Info.Id), address ?? provider.Example.Address);
        if (start is null && provider is { Search: null, Script: null })
        {
            throw new UsageException($"{id} has no example and no search. Give the address of a page to try it on.");
        }

        var lines = await RunAsync(provider, start, Settings.Http with { RecordFolder = folder }, token);
        if (folder is not null)
        {
            WholeFile.Write(
                Path.Combine(folder, FoundFile),
                Encoding.UTF8.GetBytes(string.Concat(lines.Select(Text).Prepend(start).Select(line => $"{line}\n")))
            );
        }

        return lines;
    }

    /// <summary>
    /// Runs it on its fixture, with no network. What it found then and does not find now is a failure.
    /// </summary>
    public async Task<IReadOnlyList<TrialLine>> ReplayAsync(string id, CancellationToken token)
    {
        var provider = registry.Find(id);
        var folder = new[] { Settings.Own, Settings.Shipped }
            .Select(each => Path.Combine(each, "fixtures", provider.Info.Id))
            .FirstOrDefault(each => File.Exists(Path.Combine(each, FoundFile)))
            ?? throw new UsageException($"{id} has no fixture. `metasync providers test {id} URL` records one.");
        var recorded = File.ReadAllLines(Path.Combine(folder, FoundFile));
        var lines = await RunAsync(
            provider,
            recorded is [not "" and var start, ..] ? start : null,
            Settings.Http with
            {
                Offline = false,
                RecordFolder = null,
                ReplayFolder = folder,
            },
            token
        );
        return
        [
            .. lines,
            .. recorded
                .Skip(1)
                .Except(lines.Select(Text))
                .Select(lost => new TrialLine("fixture", "had", lost, IsFailure: true)),
        ];
    }

    /// <summary>Writes a definition among the user's, from what a page shows.</summary>
    public async Task<ProviderInfo> DraftAsync(string address, string? name, CancellationToken token)
    {
        var url = Reach.Address(address)
            ?? throw new UsageException($"{address} is no address that begins with https:// or http://.");
        var id = ProviderIds.From(name ?? url.IdnHost)
            ?? throw new UsageException("An id needs a Latin letter or a digit.");
        var file = Path.Combine(Settings.Own, $"{id}.json");
        if (File.Exists(file) || registry.Files.Own.Providers.Any(provider => provider.Info.Id == id))
        {
            throw new UsageException($"You have a provider {id} already. Give another name, with --id.");
        }

        var reach = new Reach(id, null, [Reach.PlaceOf(url)]);
        var draft = await new Drafter(async page =>
            Fetcher.EnsureFound(await registry.Fetcher.FetchAsync(new(page, reach), token))
        ).DraftAsync(url, id);
        WholeFile.Write(file, Encoding.UTF8.GetBytes(draft));
        return registry.Find(id).Info;
    }

    private static string Text(TrialLine line) => $"{line.Step} {line.Part}: {line.Found ?? "missing"}";

    private async Task<IReadOnlyList<TrialLine>> RunAsync(
        Provider provider,
        string? address,
        Http.PipelineOptions http,
        CancellationToken token
    )
    {
        await using var apart = new ProviderRegistry(Settings with { Http = http }, registry.Audience)
        {
            Saved = registry.Saved,
        };
        apart.Claim(address ?? "", provider.Info.Id);
        return await new Trial(provider, apart.Open(provider.Info.Id), token).RunAsync(address);
    }
}
