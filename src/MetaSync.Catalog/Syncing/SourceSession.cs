using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>A database, as one job asks it.</summary>
public sealed class SourceSession(IMetadataSource source, IQuotaStatus quota, IJobObserver observer, TimeProvider clock)
    : ServiceSession(source.Name, quota, observer, clock)
{
    public IMetadataSource Source => source;

    private protected override bool IsLocal => source.Traits.IsLocal;
}
