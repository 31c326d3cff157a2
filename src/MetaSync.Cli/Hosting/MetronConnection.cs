using MetaSync.Catalog.Syncing;
using MetaSync.Cli.Output;
using MetaSync.Clients.Metron;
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

    public MetronConnection(MetronOptions metron, Credentials? credentials, PipelineOptions http, JobDisplay display)
    {
        var authorization = credentials switch
        {
            null => null,
            { User: { } user } => MetronOptions.Password(user, credentials.Secret),
            _ => MetronOptions.Token(credentials.Secret),
        };
        _pipeline = new(
            (metron with { Authorization = authorization }).ToProfile(),
            http with
            {
                OnWait = display.WaitForQuota,
            }
        );
        Gateway = new(new(_pipeline.Client));
        Session = new(Gateway, new QuotaStatus(_pipeline.Quota), display, http.Clock);
    }

    public MetronGateway Gateway { get; }

    public SourceSession Session { get; }

    /// <summary>Sends one request, even with credentials that were refused before.</summary>
    public async Task TryCredentialsAsync(CancellationToken token)
    {
        await _pipeline.Quota.ForgetRefusalAsync(token);
        await Gateway.CheckCredentialsAsync(token);
    }

    public void Dispose() => _pipeline.Dispose();
}
