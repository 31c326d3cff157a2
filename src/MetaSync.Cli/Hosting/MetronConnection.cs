using MetaSync.Catalog.Syncing;
using MetaSync.Cli.Output;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Sources;
using MetaSync.Sources.Metron;

namespace MetaSync.Cli.Hosting;

/// <summary>Metron's pipeline, client and gateway, put together for one account.</summary>
internal sealed class MetronConnection : IDisposable
{
    public const string Credit = "Data from Metron (metron.cloud), under CC BY-SA 4.0.";
    public const string HowToLogIn =
        "Make a free account at metron.cloud, then run `metasync login metron` or set METRON_TOKEN.";

    private readonly Pipeline _pipeline;

    public MetronConnection(
        Sources.MetronSetup metron,
        Credentials? credentials,
        PipelineOptions http,
        JobDisplay display
    )
    {
        _pipeline = new(metron.Profile(credentials), http with { OnWait = display.WaitForQuota });
        Gateway = new(new(_pipeline.Client));
        Session = new(Gateway, new QuotaStatus(_pipeline.Quota), display, http.Clock);
    }

    public MetronGateway Gateway { get; }

    public SourceSession Session { get; }

    /// <summary>Sends one request, even with credentials that were refused before.</summary>
    public async Task TryCredentialsAsync(CancellationToken token)
    {
        await _pipeline.Quota.ForgetRefusalAsync(token);
        await Gateway.CheckAsync(token);
    }

    public void Dispose() => _pipeline.Dispose();
}
