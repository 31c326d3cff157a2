using MetaSync.Core.Values;

namespace MetaSync.Core.Sources;

/// <summary>Hashes the covers of a database that publishes pictures and no hashes. It sends no credentials.</summary>
public interface ICoverFetcher
{
    /// <summary>Null where the picture cannot be had or decoded, which is no error.</summary>
    Task<CoverHash?> HashAsync(Uri picture, CancellationToken token);
}
