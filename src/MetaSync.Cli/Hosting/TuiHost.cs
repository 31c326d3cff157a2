using System.ComponentModel;
using System.Diagnostics;
using MetaSync.Catalog;
using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Commands;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Core;
using MetaSync.Core.Opds;
using MetaSync.Core.Sites;
using MetaSync.Core.Values;
using MetaSync.Tui;

namespace MetaSync.Cli.Hosting;

/// <summary>Gives the terminal UI what a command has. Each of its jobs is an invocation of its own.</summary>
internal sealed class TuiHost(Invocation run) : ITuiHost
{
    private readonly Lock _explaining = new();

    public TuiSettings Settings { get; } =
        new(
            run.Surroundings.Clock,
            run.Surroundings.DateCulture,
            run.Surroundings.Variable("NO_COLOR") is null,
            Path.Combine(run.Home.State, "tui.json"),
            Path.Combine(run.Home.Cache, "thumbnails"),
            run.Surroundings.Variable("PWD") ?? Environment.CurrentDirectory,
            run.Settings.Matching,
            run.Settings.Writing,
            run.Settings.Template,
            run.Settings.Reading,
            run.Settings.OutageWait,
            run.Press,
            run.Settings.Making.Devices
        );

    public Task<CatalogStore> OpenCatalogAsync(CancellationToken token) => run.OpenCatalogAsync(token);

    public IServices Connect(IJobObserver observer, IChallengePrompt prompt) =>
        new Services(run.Apart(observer, prompt));

    public async Task LoginAsync(
        string service,
        string? user,
        string secret,
        IJobObserver observer,
        CancellationToken token
    )
    {
        using var apart = run.Apart(observer);
        await apart.Sources.LoginAsync(
            apart.Sources.Service(service),
            user is null ? CredentialStore.Token(secret, "What was given") : new(user, secret),
            token
        );
    }

    public string Explain(Exception failure)
    {
        lock (_explaining)
        {
            return MetaSyncCommand.Explain(failure, run).Message;
        }
    }

    /// <summary>The opener's own words are kept off the screen.</summary>
    public void Open(string path)
    {
        var start = OperatingSystem.IsWindows()
            ? new ProcessStartInfo(path) { UseShellExecute = true }
            : new(OperatingSystem.IsMacOS() ? "open" : "xdg-open", [path])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
        try
        {
            using var opener = Process.Start(start);
        }
        catch (Win32Exception error)
        {
            throw new UsageException($"{path}: this system has no program that opens it.", error);
        }
    }

    private sealed class Services(Invocation job) : IServices
    {
        public SourceSet Sources => job.Sources.Ready;

        public IProviderRegistry Providers => job.Sites;

        public IOpdsCatalogs Catalogs => new OpdsCatalogs(job);

        public IReadOnlyList<TrackerSession> Accounts => job.Sources.Accounts;

        public IReadOnlyList<TrackerSession> Trackers => job.Sources.Trackers;

        public Downloads Downloads(CatalogStore store) => job.Downloads(store, _ => { });

        public ExternalId ReadId(string typed) => job.Sources.Sites.ReadId(typed);

        public IReadOnlyList<ServiceState> States() =>
            [
                .. job
                    .Sources.Services.Where(setup => setup.IsEnabled)
                    .Select(setup => new ServiceState(
                        setup.Name,
                        job.Sources.Open(setup).Quota.Read(),
                        job.Sources.WhySkipped(setup),
                        setup.Account is not null,
                        setup.Account is { TokenVariable: null }
                    )),
            ];

        public IReadOnlyList<string> Stops() => job.Stops.Lines();

        public string Credits(IEnumerable<string> sources) => job.Sources.Credits(sources);

        /// <summary>A recording holds no pictures, and a source that is skipped is not asked for any.</summary>
        public Task<byte[]?> PictureAsync(string source, Uri picture, CancellationToken token) =>
            job.Sources.Find(source) is { } setup && job.Sources.WhySkipped(setup) is null
                ? job.Sources.Open(setup).PictureAsync(picture, token)
                : Task.FromResult<byte[]?>(null);

        public void Dispose() => job.Dispose();
    }
}
