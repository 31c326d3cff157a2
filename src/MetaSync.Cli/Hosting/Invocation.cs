using System.CommandLine;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Commands;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Http;

namespace MetaSync.Cli.Hosting;

/// <summary>One run of a command, and the composition root. Each part is made when it is first needed.</summary>
internal sealed class Invocation(ParseResult parsed, Surroundings surroundings) : IDisposable
{
    private CatalogStore? _store;
    private MetronConnection? _metron;

    public Surroundings Surroundings { get; } = surroundings;

    public Screen Screen { get; } = new(surroundings);

    public JobDisplay Display => field ??= new(Screen, Surroundings);

    public bool WantsJson => Flag(GlobalOptions.Json);

    public bool IsOffline => Flag(GlobalOptions.Offline);

    public bool IsConfirmed => Flag(GlobalOptions.Yes);

    public bool IsDryRun => Flag(GlobalOptions.DryRun);

    public Home Home => field ??= Home.Find(Folder(GlobalOptions.Home), Surroundings);

    public Settings Settings => field ??= LoadSettings();

    public CredentialStore Credentials => field ??= new(Home, Surroundings);

    /// <summary>Why Metron cannot be asked, and what to do about it; null if it can.</summary>
    public string? MetronIsSkipped =>
        !Settings.MetronIsEnabled ? "Metron is switched off by the setting Sources:Metron:Enabled."
        : Folder(GlobalOptions.Replay) is not null || Credentials.Find(SourceNames.Metron) is not null ? null
        : $"Metron is not asked without an account. {MetronConnection.HowToLogIn}";

    /// <summary>Where Metron is skipped, this is offline: it gives what is held, and sends nothing.</summary>
    public MetronConnection Metron =>
        _metron ??= Connect(Credentials.Find(SourceNames.Metron), MetronIsSkipped is not null);

    public int RequestsSent => _metron?.Session.Quota.Read().Sent ?? 0;

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;

    public async Task<CatalogStore> OpenCatalogAsync(CancellationToken token)
    {
        // Wrong settings stop a command before it has done half its work.
        _ = Settings;
        return _store ??= await CatalogStore.OpenAsync(Home.Catalog, Home.State, Surroundings.Clock, token);
    }

    public MetronConnection Connect(Credentials? credentials, bool offline = false) =>
        new(Settings.Metron, credentials, HttpOptions(offline), Display);

    /// <summary>What stopped a source, and what to do next.</summary>
    /// <param name="left">A sentence on what is still to do, without its full stop.</param>
    public (string Message, ExitStatus Status) Explain(SourceException stop, string? left = null)
    {
        if (stop.Trouble is SourceTrouble.Offline && !IsOffline && MetronIsSkipped is { } reason)
        {
            return (reason, ExitStatus.Usage);
        }

        var advice = stop.Trouble switch
        {
            SourceTrouble.Refused when !Metron.Session.Quota.Read().CredentialsRefused =>
                "Check the account at metron.cloud.",
            SourceTrouble.Refused => Credentials.InEnvironment(SourceNames.Metron) is null
                ? "Run `metasync login metron`; they are not sent again until then."
                : "Correct METRON_TOKEN, or METRON_USER and METRON_PASS; they are not sent again until they change.",
            SourceTrouble.QuotaSpent or SourceTrouble.Unavailable or SourceTrouble.ServerError =>
                $"Run again {(stop.ResumeAt is { } time ? $"after {Words.Time(time, Surroundings.Clock)}" : "later")}.",
            _ => null,
        };
        string?[] sentences = [stop.Message, left is null ? null : $"{left}.", advice];
        return (string.Join(' ', sentences.OfType<string>()), stop.Trouble.ToExitStatus());
    }

    public void Dispose() => _metron?.Dispose();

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

    private PipelineOptions HttpOptions(bool offline)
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
                Offline = offline || IsOffline,
                RecordFolder = record is null ? null : Path.GetFullPath(record),
                ReplayFolder = offline ? null : replay,
            };
    }
}
