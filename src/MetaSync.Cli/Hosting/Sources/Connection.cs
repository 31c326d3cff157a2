using MetaSync.Catalog.Syncing;
using MetaSync.Cli.Output;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Sources;

namespace MetaSync.Cli.Hosting.Sources;

/// <summary>One source's pipeline, client and gateway, put together for one account.</summary>
internal sealed class Connection : IDisposable
{
    private readonly Pipeline _pipeline;
    private readonly CoverFetcher _covers;

    public Connection(
        SourceSetup setup,
        Credentials? credentials,
        PipelineOptions http,
        string cache,
        JobDisplay display,
        bool isBystander = false
    )
    {
        var profile = setup.Profile(credentials);
        _pipeline = new(profile, http with { OnWait = wait => display.WaitForQuota(setup.Name, wait) });
        _covers = new(profile, http);
        Session = new(
            setup.Gateway(
                new(_pipeline.Client, _covers, cache, http.Clock, display.Say)
                {
                    HasCredentials = credentials is not null,
                }
            ),
            new QuotaStatus(_pipeline.Quota),
            display,
            http.Clock
        )
        {
            IsBystander = isBystander,
        };
    }

    public SourceSession Session { get; }

    /// <summary>Sends one request, even with credentials that were refused before.</summary>
    public async Task TryCredentialsAsync(CancellationToken token)
    {
        await _pipeline.Quota.ForgetRefusalAsync(token);
        await Session.Source.CheckAsync(token);
    }

    public void Dispose()
    {
        (Session.Source as IDisposable)?.Dispose();
        _covers.Dispose();
        _pipeline.Dispose();
    }
}
