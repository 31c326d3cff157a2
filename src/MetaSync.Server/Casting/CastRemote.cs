namespace MetaSync.Server.Casting;

/// <summary>The server's one cast, which requests steer in turn.</summary>
internal sealed class CastRemote(CastSettings settings) : IAsyncDisposable
{
    private readonly SemaphoreSlim _oneAtATime = new(1);
    private (string Address, Cast Cast)? _current;

    /// <param name="prepare">It is called in turn too, so that a slow page does not overtake a later one.</param>
    public async Task ShowAsync(string address, Func<Task<Slide>> prepare, CancellationToken token)
    {
        await _oneAtATime.WaitAsync(token);
        try
        {
            var slide = await prepare();
            if (_current is not var (shownAt, cast) || shownAt != address)
            {
                var renderer = await new RendererFinder(settings).FindAsync(address, token);
                await EndAsync();
                _current = (address, cast = await Cast.StartAsync(renderer, settings));
            }

            try
            {
                await cast.ShowAsync(slide, token);
            }
            catch (CastException)
            {
                await EndAsync();
                throw;
            }
        }
        finally
        {
            _oneAtATime.Release();
        }
    }

    public async Task StopAsync()
    {
        await _oneAtATime.WaitAsync();
        try
        {
            await EndAsync();
        }
        finally
        {
            _oneAtATime.Release();
        }
    }

    public ValueTask DisposeAsync() => new(StopAsync());

    private async Task EndAsync()
    {
        (var ending, _current) = (_current, null);
        await (ending?.Cast.DisposeAsync() ?? default);
    }
}
