using System.Net;
using System.Text.Json;
using MetaSync.Shared;

namespace MetaSync.Http.Quota;

/// <summary>
/// Keeps one service's ledger on disk, and releases requests one at a time across all processes. Each therefore
/// knows the headers of the one before, and a wrong password is sent once.
/// </summary>
public sealed class QuotaKeeper
{
    private readonly ServiceProfile _service;
    private readonly PipelineOptions _options;
    private readonly string _path;

    /// <summary>
    /// Long enough to tell a person's few credentials apart, and too short to confirm a guess at one.
    /// </summary>
    private readonly string _account;

    internal QuotaKeeper(ServiceProfile service, PipelineOptions options)
    {
        (_service, _options) = (service, options);
        _path = Path.Combine(options.StateFolder, $"{RequestKey.Digest(service.BaseUrl.AbsoluteUri, 8)}.json");
        _account = RequestKey.Digest(
            $"{service.BaseUrl} {service.Authorization}{service.ApiKey}{service.AddressKeys?.Secret}",
            3
        );
    }

    /// <summary>The requests that this process has sent.</summary>
    public int Sent { get; private set; }

    /// <summary>Whether the service has refused these credentials, which are then not sent again.</summary>
    public bool CredentialsRefused => _service.HasSecret && Load().Account(_account).Refused;

    private DateTimeOffset Now => _options.Clock.GetUtcNow();

    /// <summary>Where each window stands now. Reading it costs no request.</summary>
    public IReadOnlyList<WindowState> Windows()
    {
        var account = Load().Account(_account);
        return
        [
            .. _service.Quota.Windows.Select(window => account.Log(window).Read(window, Now.ToUnixTimeMilliseconds())),
        ];
    }

    /// <summary>Lets refused credentials be tried once more, as when a person logs in with them on purpose.</summary>
    public async Task ForgetRefusalAsync(CancellationToken token = default)
    {
        using var turn = await TakeTurnAsync(token);
        var ledger = Load();
        ledger.Account(_account).Refused = false;
        Save(ledger);
    }

    internal async Task<HttpResponseMessage> SpendAsync(
        string resource,
        Func<Task<HttpResponseMessage>> send,
        CancellationToken token
    )
    {
        var policy = _service.Quota.For(resource);
        while (true)
        {
            Hold? hold;
            using (await TakeTurnAsync(token))
            {
                var ledger = Load();
                if (ledger.Account(_account).Refused && _service.HasSecret)
                {
                    throw _service.Refusal(HttpStatusCode.Unauthorized);
                }

                hold = ledger.HoldAt(_account, policy, Now);
                if (hold is null)
                {
                    return await SendAsync(ledger, policy, send);
                }
            }

            await WaitAsync(hold, token);
        }
    }

    private async Task<HttpResponseMessage> SendAsync(
        Ledger ledger,
        QuotaPolicy policy,
        Func<Task<HttpResponseMessage>> send
    )
    {
        ledger.Spend(_account, policy, Now);
        Save(ledger);
        Sent++;
        try
        {
            var response = await send();
            Settle(response);
            return response;
        }
        catch (Exception error)
            when ((error as ServiceException)?.InnerException is not OperationCanceledException
                && error is not OperationCanceledException
            )
        {
            if (error is ServiceException failure)
            {
                ledger.Note(failure, policy, Now);
            }

            Settle(null);
            throw;
        }

        void Settle(HttpResponseMessage? response)
        {
            ledger.Settle(_account, policy, response, Now);
            Save(ledger);
        }
    }

    private async Task WaitAsync(Hold hold, CancellationToken token)
    {
        var wait = hold.Until - Now;
        if (wait > _options.LongestWait && wait > _service.Quota.MinInterval)
        {
            throw new ServiceException(ServiceFailure.QuotaSpent, $"{_service.Name}{hold.Reason}.")
            {
                ResumeAt = hold.Until,
            };
        }

        _options.OnWait?.Invoke(wait);
        await Task.Delay(
            TimeSpan.FromMilliseconds(Math.Max(1, Math.Ceiling(wait.TotalMilliseconds))),
            _options.Clock,
            token
        );
    }

    private Task<FileLock> TakeTurnAsync(CancellationToken token) =>
        FileLock.TakeAsync(Path.ChangeExtension(_path, "lock"), token);

    private Ledger Load()
    {
        try
        {
            return WholeFile.Read(_path) is { } json
                ? JsonSerializer.Deserialize(json, HttpJson.Default.Ledger) ?? new()
                : new();
        }
        catch (JsonException)
        {
            // A power cut can leave it empty. The next answer's headers restore the count.
            return new();
        }
    }

    private void Save(Ledger ledger) =>
        WholeFile.Write(_path, JsonSerializer.SerializeToUtf8Bytes(ledger, HttpJson.Default.Ledger));
}
