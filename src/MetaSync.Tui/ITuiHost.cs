using MetaSync.Catalog;
using MetaSync.Catalog.Converting;
using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Catalog.Tracking;
using MetaSync.Core.Opds;
using MetaSync.Core.Organizing;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Core.Writing;
using MetaSync.Formats.Making;

namespace MetaSync.Tui;

/// <summary>What the terminal UI needs of the composition root. All but the properties may be slow.</summary>
public interface ITuiHost
{
    TuiSettings Settings { get; }

    Task<CatalogStore> OpenCatalogAsync(CancellationToken token);

    /// <summary>Connections for one job, so that what stops them stops no other.</summary>
    IServices Connect(IJobObserver observer, IChallengePrompt prompt);

    /// <summary>Checks credentials with one request, and stores them.</summary>
    Task LoginAsync(string service, string? user, string secret, IJobObserver observer, CancellationToken token);

    /// <summary>One line that says what went wrong and what to do, as a command would print it.</summary>
    string Explain(Exception failure);

    /// <summary>Hands a file to the program that the system has for it.</summary>
    void Open(string path);
}

/// <param name="Preferences">The file in which the theme, language and columns are kept.</param>
/// <param name="Thumbnails">A folder of the cache.</param>
/// <param name="Folder">The one that the command was given in.</param>
/// <param name="OutageWait">How long a sync sleeps while a source is down.</param>
public sealed record TuiSettings(
    TimeProvider Clock,
    System.Globalization.CultureInfo Culture,
    bool HasColour,
    string Preferences,
    string Thumbnails,
    string Folder,
    MatchSettings Matching,
    WriteOptions Writing,
    Func<NamingTemplate> Template,
    ReadingSettings Reading,
    TimeSpan OutageWait,
    Press Press,
    IReadOnlyList<Device> Devices
);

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
