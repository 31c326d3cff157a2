using MetaSync.Catalog.Syncing;
using MetaSync.Catalog.Tracking;
using MetaSync.Core;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Http;

namespace MetaSync.Cli.Hosting.Sources;

/// <summary>The sources of one command: which can be asked, and why the others cannot.</summary>
internal sealed class Connections(Invocation run, PipelineOptions http) : IDisposable
{
    private readonly Dictionary<string, Connection> _open = [];

    public IReadOnlyList<SourceSetup> Setups => run.Settings.Sources;

    public SiteSessions Sites { get; } = new(run);

    /// <summary>Sites come after the databases, unless the user's order names them.</summary>
    public SourceSet Ready =>
        new(
            [.. Databases, .. Sites.Current],
            run.Settings.Order.ToDictionary(
                kind => kind.Key,
                IReadOnlyList<string> (kind) => [.. kind.Value.Union(Sites.For(kind.Key))]
            ),
            run.Observer,
            http.Clock
        );

    /// <summary>The databases and the servers.</summary>
    public IEnumerable<ServiceSetup> Services => Setups.Concat<ServiceSetup>(run.Settings.Servers);

    /// <summary>The trackers that the user is logged in to, whether or not they can be asked now.</summary>
    public IReadOnlyList<TrackerSession> Accounts =>
        field ??= [
            .. Services
                .Where(setup =>
                    setup is { IsEnabled: true, Tracker: not null } && run.Credentials.Find(setup) is not null
                )
                .Select(setup => Open(setup).Tracker!),
        ];

    /// <summary>None offline. None in a replay either, where nothing would really be sent.</summary>
    public IReadOnlyList<TrackerSession> Trackers => http is { Offline: false, ReplayFolder: null } ? Accounts : [];

    /// <summary>Every session that this command may have used.</summary>
    public IReadOnlyList<ServiceSession> Sessions =>
        [.. Ready.All, .. _open.Values.Select(connection => connection.Tracker).OfType<TrackerSession>()];

    /// <summary>A service that has stopped alike as a source and as a tracker is given once.</summary>
    public IEnumerable<ServiceSession> Stopped =>
        _open
            .Values.SelectMany(connection => new ServiceSession?[] { connection.Source, connection.Tracker })
            .OfType<ServiceSession>()
            .Concat(Sites.Opened)
            .Where(session => session.Stop is not null)
            .DistinctBy(session => (session.Name, session.Stop!.Trouble));

    public int RequestsSent =>
        _open.Values.Sum(connection => connection.Quota.Read().Sent)
        + (Sites.Opened.FirstOrDefault()?.Quota.Read().Sent ?? 0);

    /// <summary>Every source that is switched on, whether or not it has its credentials.</summary>
    public IEnumerable<IMetadataSource> Enabled =>
        Setups.Where(setup => setup.IsEnabled).Select(setup => Session(setup).Source);

    private List<SourceSession> Databases =>
        field ??= [.. Setups.Where(setup => WhySkipped(setup) is null).Select(Session)];

    public SourceSetup? Find(string? word) =>
        Setups.FirstOrDefault(setup => setup.Name == SourceNames.Find(word ?? ""));

    /// <summary>The word is not echoed, since it may be a token in the wrong place.</summary>
    public SourceSetup Named(string word) =>
        Find(word)
        ?? throw new UsageException($"The sources are {string.Join(", ", Setups.Select(setup => setup.Name))}.");

    /// <summary>As <see cref="Named"/>, among the servers too.</summary>
    public ServiceSetup Service(string word) =>
        FindService(word)
        ?? throw new UsageException($"The sources are {string.Join(", ", Services.Select(setup => setup.Name))}.");

    /// <exception cref="UsageException">It is no tracker, or cannot be asked.</exception>
    public TrackerSession Tracker(string word)
    {
        var setup = TrackerSetup(word);
        return Trackers.FirstOrDefault(session => session.Name == setup.Name)
            ?? throw new UsageException(
                WhySkipped(setup)
                    ?? (
                        run.Credentials.Find(setup) is null
                            ? $"That needs your account: `metasync login {setup.Name}`."
                            : $"That needs {setup.Title} itself, so it cannot go with --offline or --replay."
                    )
            );
    }

    public ServiceSetup TrackerSetup(string word)
    {
        var trackers = Services.Where(setup => setup.Tracker is not null).ToList();
        return trackers.Find(setup => setup == FindService(word))
            ?? throw new UsageException($"The trackers are {string.Join(", ", trackers.Select(each => each.Name))}.");
    }

    /// <summary>Why a source cannot be asked, and what to do about it; null if it can.</summary>
    public string? WhySkipped(ServiceSetup setup) =>
        !setup.IsEnabled ? $"{setup.Title} is switched off by the setting Sources:{setup.Section}:Enabled."
        : http.ReplayFolder is { } folder
            ? (IsRecorded(setup, folder) ? null : $"{folder} holds no recording of {setup.Title}.")
        : setup.Account is { IsRequired: true } account && run.Credentials.Find(setup) is null
            ? $"{setup.Title} is not asked without an account. "
                + $"{account.HowToGet}, then run `metasync login {setup.Name}` or set {account.TokenVariable}."
        : null;

    /// <summary>Where the source is skipped, this is offline: it tells its quota, and sends nothing.</summary>
    public SourceSession Session(SourceSetup setup) => Open(setup).Source!;

    public Connection Open(ServiceSetup setup)
    {
        if (!_open.TryGetValue(setup.Name, out var connection))
        {
            var (credentials, isSkipped) = (
                setup.IsEnabled ? run.Credentials.Find(setup) : null,
                WhySkipped(setup) is not null
            );
            var isBystander =
                setup is SourceSetup source
                && source.IsBystander(credentials)
                && Setups.Any(other => other != setup && other.IsEnabled && ShareAKind(source, other));
            _open[setup.Name] = connection = new(
                setup,
                credentials,
                isSkipped ? http with { Offline = true, ReplayFolder = null } : http,
                Cache(setup),
                run.Observer,
                isBystander
            );
        }

        return connection;
    }

    /// <summary>Checks credentials with one request, unless offline, and stores them.</summary>
    public async Task LoginAsync(ServiceSetup setup, Credentials credentials, CancellationToken token)
    {
        if (!http.Offline)
        {
            using var connection = new Connection(setup, credentials, http, Cache(setup), run.Observer);
            try
            {
                await connection.TryCredentialsAsync(token);
            }
            catch (SourceException refusal) when (refusal.Trouble is SourceTrouble.Refused)
            {
                throw new UsageException($"{refusal.Message} Nothing was stored.", refusal);
            }
        }

        run.Credentials.Save(setup.Name, credentials);
    }

    /// <summary>The credits that some sources ask for, as one line.</summary>
    public string Credits(IEnumerable<string> names) =>
        string.Join(' ', Setups.IntersectBy(names, setup => setup.Name).Select(setup => setup.Credit));

    public void Dispose() => _open.Values.ToList().ForEach(connection => connection.Dispose());

    public ServiceSetup? FindService(string? word) =>
        (ServiceSetup?)Find(word)
        ?? run.Settings.Servers.FirstOrDefault(setup => setup.Name.Equals(word, StringComparison.OrdinalIgnoreCase));

    private bool ShareAKind(SourceSetup one, SourceSetup other) =>
        run.Settings.Order.Values.Any(names => names.Contains(one.Name) && names.Contains(other.Name));

    /// <summary>Our recordings begin with their source's name. Mappings of other names may be for any.</summary>
    private bool IsRecorded(ServiceSetup setup, string folder)
    {
        var names = Directory
            .EnumerateFiles(folder, "*.json", SearchOption.AllDirectories)
            .Select(Path.GetFileName)
            .ToList();
        var recorded = Setups
            .Where(each => names.Exists(name => name!.StartsWith($"{each.Name}-", StringComparison.Ordinal)))
            .ToList();
        return recorded.Count == 0 || recorded.Contains(setup);
    }

    private string Cache(ServiceSetup setup) => Path.Combine(run.Home.Cache, setup.Name);
}
