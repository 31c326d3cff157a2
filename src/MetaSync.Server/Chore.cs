using System.Threading.Channels;
using Microsoft.Extensions.Hosting;

namespace MetaSync.Server;

/// <summary>Work that is done apart from the requests that call for it, and never twice at once.</summary>
internal abstract class Chore(IServerHost host) : BackgroundService
{
    private readonly Channel<TaskCompletionSource> _calls = Channel.CreateUnbounded<TaskCompletionSource>();

    /// <returns>A task that ends when it has been done once more, however that went.</returns>
    public Task Call()
    {
        var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        _calls.Writer.TryWrite(done);
        return done.Task;
    }

    protected abstract Task WorkAsync(CancellationToken token);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (await _calls.Reader.WaitToReadAsync(stoppingToken))
        {
            List<TaskCompletionSource> waiting = [];
            while (_calls.Reader.TryRead(out var call))
            {
                waiting.Add(call);
            }

            try
            {
                await WorkAsync(stoppingToken);
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                host.Say(error.GetBaseException().Message);
            }

            waiting.ForEach(call => call.SetResult());
        }
    }
}
