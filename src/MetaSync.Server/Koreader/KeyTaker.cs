using MetaSync.Catalog.Serving;

namespace MetaSync.Server.Koreader;

/// <summary>Looks for the books of documents that a device has named and we do not know.</summary>
internal sealed class KeyTaker(Shelves shelves, ReadSender sender) : Chore(shelves.Host)
{
    /// <summary>KOReader gives up after two seconds of silence.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1.2);

    public Task CallBrieflyAsync() => Task.WhenAny(Call(), Task.Delay(Patience));

    protected override async Task WorkAsync(CancellationToken token)
    {
        if (await Task.Run(() => new DeviceSync(shelves.Store, shelves.Clock).CatchUp(token), token))
        {
            _ = sender.Call();
        }
    }
}
