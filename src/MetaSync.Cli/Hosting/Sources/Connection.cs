using System.Security.Cryptography;
using System.Text;
using MetaSync.Catalog;
using MetaSync.Catalog.Syncing;
using MetaSync.Catalog.Tracking;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Sources;

namespace MetaSync.Cli.Hosting.Sources;

/// <summary>One service's pipeline, client and gateways, put together for one account.</summary>
internal sealed class Connection : IDisposable
{
    /// <summary>Enough to tell a person's few credentials apart, and too few to confirm a guess at one.</summary>
    private const int DigestBytes = 3;

    private readonly Pipeline _pipeline;
    private readonly CoverFetcher? _covers;

    public Connection(
        ServiceSetup setup,
        Credentials? credentials,
        PipelineOptions http,
        string cache,
        IJobObserver observer,
        bool isBystander = false
    )
    {
        var profile = setup.Profile(credentials);
        _pipeline = new(profile, http with { OnWait = wait => observer.WaitForQuota(setup.Name, wait) });
        Quota = new QuotaStatus(_pipeline.Quota);
        if (setup is SourceSetup source)
        {
            _covers = new(profile, http);
            var parts = new GatewayParts(_pipeline.Client, _covers, cache, http.Clock, observer.Say)
            {
                HasCredentials = credentials is not null,
            };
            Source = new(source.Gateway(parts), Quota, observer, http.Clock) { IsBystander = isBystander };
        }

        if (credentials is not null && setup.Tracker is { } tracker)
        {
            var account = Encoding.UTF8.GetBytes($"{profile.BaseUrl} {credentials.User ?? credentials.Secret}");
            Tracker = new(tracker(_pipeline.Client), Quota, observer, http.Clock)
            {
                Account = Convert.ToHexStringLower(SHA256.HashData(account), 0, DigestBytes),
                Paths = (setup as ServerSetup)?.Paths ?? new([]),
                Sibling = Source,
            };
        }
    }

    public IQuotaStatus Quota { get; }

    /// <summary>Null for a server.</summary>
    public SourceSession? Source { get; }

    /// <summary>Null for a service that keeps no reads, and without credentials.</summary>
    public TrackerSession? Tracker { get; }

    /// <summary>Null where the picture cannot be had.</summary>
    public Task<byte[]?> PictureAsync(Uri picture, CancellationToken token) => _covers!.FetchAsync(picture, token);

    /// <summary>Sends one request, even with credentials that were refused before.</summary>
    public async Task TryCredentialsAsync(CancellationToken token)
    {
        await _pipeline.Quota.ForgetRefusalAsync(token);
        await CheckAsync(token);
    }

    public Task CheckAsync(CancellationToken token) =>
        Source?.Source.CheckAsync(token) ?? Tracker!.Tracker.CheckAsync(token);

    public void Dispose()
    {
        (Source?.Source as IDisposable)?.Dispose();
        _covers?.Dispose();
        _pipeline.Dispose();
    }
}
