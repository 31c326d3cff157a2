using System.CommandLine;
using MetaSync.Catalog;
using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Commands;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Sites;
using MetaSync.Formats.Making;
using MetaSync.Http;
using MetaSync.Sites;

namespace MetaSync.Cli.Hosting;

/// <summary>One run of a command, and the composition root. Each part is made when it is first needed.</summary>
internal sealed class Invocation(ParseResult parsed, Surroundings surroundings) : IDisposable
{
    private CatalogStore? _store;
    private Connections? _sources;
    private ProviderRegistry? _sites;

    public Surroundings Surroundings { get; } = surroundings;

    public Screen Screen { get; } = new(surroundings);

    public JobDisplay Display => field ??= new(Screen, Surroundings);

    /// <summary>Hears of the services' work.</summary>
    public IJobObserver Observer
    {
        get => field ?? Display;
        private init;
    }

    public bool WantsJson => Flag(GlobalOptions.Json);

    public bool IsOffline => Flag(GlobalOptions.Offline);

    public bool IsConfirmed => Flag(GlobalOptions.Yes);

    public bool IsDryRun => Flag(GlobalOptions.DryRun);

    public Home Home => field ??= Home.Find(Folder(GlobalOptions.Home), Surroundings);

    public Settings Settings
    {
        get => field ??= LoadSettings();
        private init;
    }

    public CredentialStore Credentials => field ??= new(Home, Surroundings);

    public Connections Sources => _sources ??= new(this, HttpOptions());

    public Stops Stops => new(this);

    public IChallengePrompt Prompt
    {
        get => field ??= new TerminalPrompt(Display, Surroundings);
        private init;
    }

    public SiteSettings SiteSettings =>
        new(
            Path.Combine(AppContext.BaseDirectory, "providers"),
            Home.Providers,
            Path.Combine(Home.State, "sites"),
            Path.Combine(Home.Cache, "sites"),
            Settings.SitePace,
            Settings.Browser,
            HttpOptions(),
            Surroundings.Variables
        );

    public ProviderRegistry Sites => _sites ??= new(SiteSettings, new(Prompt, Observer.Say, Observer.Warn));

    public Press Press => field ??= Settings.Making.Press(Home, Surroundings);

    public Downloads Downloads(CatalogStore store, Action<SavedBook> saved) =>
        new(store, Sites, Home.Cache, Press, Observer) { Saved = saved, IsOffline = IsOffline };

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;

    public async Task<CatalogStore> OpenCatalogAsync(CancellationToken token)
    {
        // Wrong settings stop a command before it has done half its work.
        var order = Settings.Merging;
        if (_store is null)
        {
            _store = await CatalogStore.OpenAsync(Home.Catalog, Home.State, Surroundings.Clock, token);
            _store.Follow(order);
            _store.SidecarFormats = () => Directory.Exists(Home.Providers) ? Sites.Sidecars : null;
        }

        return _store;
    }

    /// <summary>
    /// For a command that records or exchanges reads. They are queued for the trackers that have a login.
    /// </summary>
    public async Task<CatalogStore> OpenForReadsAsync(CancellationToken token)
    {
        var store = await OpenCatalogAsync(token);
        new TrackerList(store).Connect(Sources.Accounts);
        return store;
    }

    public void RequireSomeoneToAsk()
    {
        if (!IsConfirmed && !IsDryRun && !Surroundings.InputIsTerminal)
        {
            throw new UsageException(
                "Nothing was changed. With no terminal to ask on, add --yes to go ahead, or --dry-run to look."
            );
        }
    }

    public async Task<bool> ConfirmAsync(string question, CancellationToken token)
    {
        RequireSomeoneToAsk();
        return IsConfirmed
            || (await Screen.AskAsync($"{question} [y/N] ", token))?.Trim().ToLowerInvariant() is "y" or "yes";
    }

    /// <summary>The same options and settings with connections of its own, for a job that prints nothing.</summary>
    public Invocation Apart(IJobObserver observer, IChallengePrompt? prompt = null) =>
        new(parsed, Surroundings with { Out = TextWriter.Null, Error = TextWriter.Null })
        {
            Observer = observer,
            Prompt = prompt ?? Prompt,
            Settings = Settings,
        };

    public void Dispose()
    {
        _sources?.Dispose();
        _sites?.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private bool Flag(string name) => Get(Global<bool>(name));

    private string? Folder(string name) => Get(Global<string>(name));

    private Option<T> Global<T>(string name) =>
        parsed.RootCommandResult.Command.Options.OfType<Option<T>>().Single(option => option.Name == name);

    private Settings LoadSettings()
    {
        if (File.Exists(Home.Data))
        {
            throw new UsageException($"The home {Home.Data} is a file, and must be a folder.");
        }

        var settings = Settings.Load(Home, Surroundings);
        foreach (var unknown in settings.Unknown)
        {
            Screen.Note($"{unknown} is unknown, and has no effect.");
        }

        return settings;
    }

    private PipelineOptions HttpOptions()
    {
        var (record, replay) = (Folder(GlobalOptions.Record), Folder(GlobalOptions.Replay));
        if (record is not null && (replay is not null || IsOffline))
        {
            throw new UsageException("--record needs the network, so it cannot go with --replay or --offline.");
        }

        return replay is not null && !Directory.Exists(replay)
            ? throw new UsageException($"{replay}: no such folder to replay.")
            : Settings.Http with
            {
                Offline = IsOffline,
                RecordFolder = record is null ? null : Path.GetFullPath(record),
                ReplayFolder = replay,
            };
    }
}
