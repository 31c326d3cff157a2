using System.Net;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Organizing;
using MetaSync.Core.Writing;
using MetaSync.Http;
using MetaSync.Server.Casting;
using MetaSync.Sites;

namespace MetaSync.Cli.Hosting;

/// <summary>The settings in force: the shipped file, then the user's, then <c>METASYNC_</c> variables.</summary>
/// <param name="Unknown">Keys that were set and mean nothing, each with where it was set.</param>
internal sealed record Settings(
    IReadOnlyList<SourceSetup> Sources,
    IReadOnlyList<ServerSetup> Servers,
    IReadOnlyDictionary<LibraryKind, IReadOnlyList<string>> Order,
    MergeOrder Merging,
    PipelineOptions Http,
    TimeSpan OutageWait,
    MatchSettings Matching,
    WriteOptions Writing,
    Func<NamingTemplate> Template,
    WatchSettings Watch,
    ReadingSettings Reading,
    TimeSpan SitePace,
    BrowserSettings Browser,
    MakingSettings Making,
    ServingSettings Serving,
    CastSettings Casting,
    IReadOnlyList<string> Unknown
)
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(1);

    private static readonly TimeSpan Month = TimeSpan.FromDays(30);

    public static string Version { get; } = typeof(Settings).Assembly.GetName().Version!.ToString(3);

    /// <exception cref="UsageException">
    /// The message names the setting, and the file or variable that set it.
    /// </exception>
    public static Settings Load(Home home, Surroundings surroundings)
    {
        var layers = new SettingLayers(
            [Path.Combine(AppContext.BaseDirectory, "appsettings.json"), home.Settings],
            surroundings.Variables
        );
        var read = new SettingsReader(layers);
        List<SourceSetup> sources =
        [
            new MetronSetup(read),
            new ComicVineSetup(read),
            new GcdSetup(read),
            new MangaDexSetup(read),
            new AniListSetup(read),
            new MangaUpdatesSetup(read),
            new OpenLibrarySetup(read),
        ];
        var names = sources.ConvertAll(source => source.Name);

        List<string> origins = [.. names, Origin.Tags, Origin.Sidecar, Origin.FileName];
        return new(
            sources,
            [new KomgaSetup(read), new KavitaSetup(read)],
            Enum.GetValues<LibraryKind>()
                .ToDictionary(kind => kind, kind => read.Origins($"Matching:Order:{kind}", names)),
            new(
                [.. read.Origins("Merging:Order", names).Union(names)],
                read.ByField("Merging:Fields", key => read.Origins(key, origins))
            ),
            new()
            {
                UserAgent = $"MetaSync/{Version}",
                StateFolder = Path.Combine(home.State, "quota"),
                CacheFolder = Path.Combine(home.Cache, "http"),
                Timeout = read.Duration("Http:Timeout", least: Moment, most: TimeSpan.FromHours(1)),
                Retries = read.Number("Http:Retries", least: 0, most: 10),
                RetryDelay = read.Duration("Http:RetryWait", most: TimeSpan.FromHours(1)),
                LongestWait = read.Duration("Http:LongestWait"),
                LargestResponse = Limits.ResponseBytes,
                Clock = surroundings.Clock,
            },
            read.Duration("Http:OutageWait", least: Moment),
            new()
            {
                RetryAfter = read.Duration("Matching:RetryAfter"),
                Language = read.Language("Matching:Language"),
                Publishers = read.List("Matching:Publishers"),
            },
            new()
            {
                Profile = read.Choice<ReaderProfile>("Writing:Profile"),
                MetronInfo = read.Switch("Writing:MetronInfo"),
                SeriesJson = read.Switch("Writing:SeriesJson"),
                KeepTimes = read.Switch("Writing:KeepTimes"),
            },
            read.Template("Organizing:Template"),
            new(
                read.Duration("Watching:QuietWait", least: Moment, most: Month),
                read.Duration("Watching:PollEvery", least: Moment, most: Month),
                read.Duration("Watching:SyncEvery", least: Moment)
            ),
            new(
                read.Duration("Reading:SettleWait"),
                read.Duration("Reading:ImportEvery"),
                read.Duration("Reading:ScanWait")
            ),
            read.Duration("Sites:MinInterval"),
            new(
                read.FilePath("Browser:ExecutablePath"),
                read.List("Browser:Arguments"),
                read.Loopback("Browser:Connect", "chrome"),
                read.Choice<SolveMode>("Browser:Solve"),
                read.Duration("Browser:ClearWait", most: TimeSpan.FromHours(1)),
                read.Duration("Browser:SolveWait", most: TimeSpan.FromHours(1)),
                read.Number("Browser:LinkPort", least: 0, most: ushort.MaxValue)
            ),
            MakingSettings.Read(read),
            new(
                read.List("Serving:Urls"),
                read.List("Serving:Hosts"),
                read.Number("Serving:CacheMegabytes", least: 0) * 1_000_000L
            ),
            new(
                read.Parsed("Casting:SsdpAddress", "an address and a port, such as 239.255.255.250:1900", text =>
                    IPEndPoint.TryParse(text, out var address) && address.Port > 0 ? address : null
                ),
                read.Duration("Casting:SearchWait", least: Moment, most: TimeSpan.FromMinutes(1)),
                read.Duration("Casting:Timeout", least: Moment, most: TimeSpan.FromHours(1)),
                read.Number("Casting:Port", least: 0, most: ushort.MaxValue),
                $"MetaSync/{Version} UPnP/1.0"
            ),
            layers.Unread()
        );
    }
}
