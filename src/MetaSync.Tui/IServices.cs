using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Catalog.Tracking;
using MetaSync.Core.Opds;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Tui;

/// <param name="WhySkipped">Null for one that can be asked.</param>
/// <param name="TakesName">Whether it is logged in to with a name and a password, and not with a token.</param>
public sealed record ServiceState(string Name, QuotaReport Quota, string? WhySkipped, bool HasAccounts, bool TakesName);

/// <summary>The sources and trackers, as one job asks them.</summary>
public interface IServices : IDisposable
{
    SourceSet Sources { get; }

    IProviderRegistry Providers { get; }

    IOpdsCatalogs Catalogs { get; }

    /// <summary>Those that the user is logged in to, whether or not they can be asked now.</summary>
    IReadOnlyList<TrackerSession> Accounts { get; }

    IReadOnlyList<TrackerSession> Trackers { get; }

    Downloads Downloads(CatalogStore store);

    /// <summary>An id or an address as typed. A provider that reads it joins <see cref="Sources"/>.</summary>
    ExternalId ReadId(string typed);

    /// <summary>Each that is switched on. It costs no request.</summary>
    IReadOnlyList<ServiceState> States();

    /// <summary>What has stopped each so far, and what to do about it.</summary>
    IReadOnlyList<string> Stops();

    /// <summary>The credits that some sources ask for wherever their data is shown.</summary>
    string Credits(IEnumerable<string> sources);

    Task<byte[]?> PictureAsync(string source, Uri picture, CancellationToken token);
}
