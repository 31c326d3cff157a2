namespace MetaSync.Server.Casting;

/// <summary>Pages on one renderer, one at a time. Disposing of it stops the renderer and closes the listener.</summary>
public sealed class Cast : IAsyncDisposable
{
    private const int PlayAttempts = 5;

    private static readonly TimeSpan Farewell = TimeSpan.FromSeconds(2);

    private readonly Renderer _renderer;
    private readonly Transport _transport;
    private readonly PageListener _listener;
    private readonly TimeSpan _timeout;
    private bool _hasBegun;
    private bool _wantsStop;

    private Cast(Renderer renderer, PageListener listener, TimeSpan timeout) =>
        (_renderer, _transport, _listener, _timeout) = (renderer, new(renderer), listener, timeout);

    private TimeSpan Moment => _timeout / PlayAttempts;

    public static async Task<Cast> StartAsync(Renderer renderer, CastSettings settings) =>
        new(renderer, await PageListener.StartAsync(renderer, settings.Port), settings.Timeout);

    /// <summary>Ends when the renderer has fetched the page.</summary>
    /// <exception cref="CastException">It has gone, or does not show it.</exception>
    public async Task ShowAsync(Slide slide, CancellationToken token)
    {
        var page = _listener.Offer(slide);

        // A Stop makes a television flash its menu, so it comes between pages only for one that has refused or
        // ignored a page without it.
        if (_hasBegun && !_wantsStop)
        {
            _wantsStop = await PlayAsync(page, token) is not null || !await IsFetchedAsync(page, Moment, token);
            if (!_wantsStop)
            {
                return;
            }

            page = _listener.Offer(slide);
        }

        _hasBegun = true;
        await _transport.StopAsync(token);
        if (await PlayAsync(page, token) is { } fault)
        {
            throw new CastException(CastTrouble.Refused, _transport.Explain(fault));
        }

        if (!await IsFetchedAsync(page, _timeout, token))
        {
            throw new CastException(
                CastTrouble.Refused,
                $"{_renderer.Name} did not fetch the page from {page.Origin}. If a firewall is in its way, set "
                    + "Casting:Port and open that port."
            );
        }
    }

    public async ValueTask DisposeAsync()
    {
        using var patience = new CancellationTokenSource(Farewell);
        try
        {
            _ = _hasBegun ? await _transport.StopAsync(patience.Token) : null;
        }
        catch (Exception error) when (error is CastException or OperationCanceledException)
        {
            // One that has gone shows nothing.
        }

        await _listener.DisposeAsync();
    }

    private static async Task<bool> IsFetchedAsync(OfferedPage page, TimeSpan wait, CancellationToken token)
    {
        await Task.WhenAny(page.Fetched.Task, Task.Delay(wait, token));
        token.ThrowIfCancellationRequested();
        return page.Fetched.Task.IsCompleted;
    }

    /// <summary>A renderer refuses Play while it is getting ready, and when it has begun by itself.</summary>
    private async Task<int?> PlayAsync(OfferedPage page, CancellationToken token)
    {
        if (await _transport.LoadAsync(page, token) is { } refusal)
        {
            return refusal;
        }

        var fault = await _transport.PlayAsync(token);
        for (var attempt = 1; fault is Transport.NotNow && attempt < PlayAttempts; attempt++)
        {
            var isFetched = await IsFetchedAsync(page, Moment, token);
            fault = await _transport.PlayAsync(token);
            fault = isFetched && fault is Transport.NotNow ? null : fault;
        }

        return fault;
    }
}
