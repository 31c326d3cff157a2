namespace MetaSync.Server;

/// <summary>Sends the outbox when a book is finished, and now and then for what an outage has left.</summary>
internal sealed class ReadSender(Shelves shelves) : Chore(shelves.Host)
{
    private static readonly TimeSpan Period = TimeSpan.FromMinutes(10);

    protected override Task WorkAsync(CancellationToken token) => shelves.Host.SendReadsAsync(token);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await using var timer = new Timer(state => _ = Call(), null, TimeSpan.Zero, Period);
        await base.ExecuteAsync(stoppingToken);
    }
}
