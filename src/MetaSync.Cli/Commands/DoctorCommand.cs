using System.Data.Common;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Formats.Images;
using MetaSync.Sites.Browsing;

namespace MetaSync.Cli.Commands;

internal sealed class DoctorCommand()
    : MetaSyncCommand("doctor", "Check the settings, catalog, folders and sources", "doctor", "doctor --offline")
{
    internal enum Health
    {
        Ok,
        Warning,
        Failed,
    }

    public override string Guide => "Checking a source costs one request, unless --offline is given.";

    /// <summary>SQLite's locks do not work over NFS or SMB, so two processes could damage the catalog there.</summary>
    internal static Finding CheckDisk(string catalog, DriveType drive) =>
        drive is DriveType.Network
            ? new(
                "catalog",
                Health.Warning,
                $"{catalog} is on a network share, where it can be damaged. Use --home on a local disk."
            )
            : new("catalog", Health.Ok, catalog);

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var kinds = new HashSet<LibraryKind>();
        List<Finding> findings =
        [
            new("settings", run.Settings.Unknown.Count > 0 ? Health.Warning : Health.Ok, DescribeSettings(run)),
            .. await CheckCatalogAsync(run, kinds, token),
            CoverHasher.FindProblem() is { } problem
                ? new("images", Health.Failed, $"Covers cannot be decoded: {problem}")
                : new("images", Health.Ok, "Covers can be decoded."),
            .. run.Sites.Problems.Select(problem => new Finding("providers", Health.Warning, $"{problem}")),
            await CheckBrowserAsync(run, token),
            .. run
                .Sources.Services.Where(source => source is { IsEnabled: true, Account: not null })
                .SelectMany(source => CheckCredentials(run, source)),
            .. await Task.WhenAll(
                run.Sources.Services.Where(source => source is SourceSetup || run.Credentials.Find(source) is not null)
                    .Select(source => CheckSourceAsync(run, source, kinds, token))
            ),
        ];
        run.Print(
            findings,
            new() { MayCut = false },
            finding => [finding.Health.Name(), finding.Check, finding.Message],
            finding =>
                new()
                {
                    ["check"] = finding.Check,
                    ["state"] = finding.Health.Name(),
                    ["message"] = finding.Message,
                }
        );

        return findings.Find(finding => finding.Health is Health.Failed)?.Status ?? ExitStatus.Done;
    }

    /// <summary>Only some sites need one, so its lack is no failure.</summary>
    private static async Task<Finding> CheckBrowserAsync(Invocation run, CancellationToken token) =>
        await BrowserFinder.FindProblemAsync(run.SiteSettings, run.Display.Say, token) is { } problem
            ? new("browser", Health.Warning, $"Sites that need a browser cannot be read: {problem}.")
            : new(
                "browser",
                Health.Ok,
                $"{run.Settings.Browser.Connect ?? BrowserFinder.Find(run.SiteSettings)} can be driven."
            );

    private static string DescribeSettings(Invocation run) =>
        File.Exists(run.Home.Settings) ? run.Home.Settings : $"As shipped. Yours would go in {run.Home.Settings}";

    /// <param name="kinds">Gains the kinds of the library's roots.</param>
    private static async Task<List<Finding>> CheckCatalogAsync(
        Invocation run,
        HashSet<LibraryKind> kinds,
        CancellationToken token
    )
    {
        try
        {
            var store = await run.OpenCatalogAsync(token);
            if (store.FindDamage() is [var damage, ..])
            {
                return
                [
                    new("catalog", Health.Failed, $"{store.Path} is damaged ({damage}). Restore it from a backup."),
                ];
            }

            var summary = new Shelf(store).Summarize();
            var roots = new RootList(store).List();
            kinds.UnionWith(roots.Select(state => state.Root.Kind));
            var troubled = summary[BookStatus.Unreadable] + summary.WithUnreadTags;
            var isShare = OperatingSystem.IsWindows() && store.Path.StartsWith(@"\\", StringComparison.Ordinal);
            return
            [
                CheckDisk(store.Path, isShare ? DriveType.Network : new DriveInfo(run.Home.Data).DriveType),
                .. roots.Select(state =>
                    state.IsAvailable
                        ? new Finding("root", Health.Ok, state.Root.Path)
                        : new(
                            "root",
                            Health.Warning,
                            $"{state.Root.Path} is empty or gone. Mount it, or use `metasync roots move`."
                        )
                ),
                troubled == 0
                    ? new("files", Health.Ok, "Every file was read.")
                    : new(
                        "files",
                        Health.Warning,
                        $"{troubled.Of("file")} could not be read in full. See `metasync ls -problem:`."
                    ),
            ];
        }
        catch (Exception error) when (error is DbException or IOException or UnauthorizedAccessException)
        {
            return [new("catalog", Health.Failed, $"{run.Home.Catalog}: {error.Message}")];
        }
    }

    private static IEnumerable<Finding> CheckCredentials(Invocation run, ServiceSetup source)
    {
        var file = run.Credentials.PathOf(source.Name);
        if (
            !OperatingSystem.IsWindows()
            && File.Exists(file)
            && (File.GetUnixFileMode(file) & (UnixFileMode.GroupRead | UnixFileMode.OtherRead)) != 0
        )
        {
            yield return new("credentials", Health.Warning, $"Others may read {file}. Run chmod 600 on it.");
        }

        if (source.Profile(null).BaseUrl is { Scheme: "http", IsLoopback: false })
        {
            yield return new(
                "credentials",
                Health.Warning,
                $"Sources:{source.Section}:BaseUrl is not https, so credentials travel unencrypted."
            );
        }
    }

    private static async Task<Finding> CheckSourceAsync(
        Invocation run,
        ServiceSetup source,
        HashSet<LibraryKind> kinds,
        CancellationToken token
    )
    {
        if (run.Sources.WhySkipped(source) is { } reason)
        {
            return new(source.Name, source.IsEnabled ? Health.Warning : Health.Ok, reason);
        }

        if (
            source is SourceSetup
            && !kinds.DefaultIfEmpty(LibraryKind.Comics).Any(kind => run.Settings.Order[kind].Contains(source.Name))
        )
        {
            return new(source.Name, Health.Ok, "Not checked, since no root is of its kind.");
        }

        var connection = run.Sources.Open(source);
        try
        {
            await connection.CheckAsync(token);
            var outcome = connection.Source?.Source.Traits.IsLocal is true
                ? "Its copy on this machine can be read."
                : $"{source.Profile(null).BaseUrl} "
                    + $"{(run.Credentials.Find(source) is null ? "answers" : "accepts the credentials")}.";
            return new(source.Name, Health.Ok, outcome);
        }
        catch (UsageException error)
        {
            return new(source.Name, Health.Failed, error.Message, ExitStatus.Usage);
        }
        catch (SourceException stop) when (stop.Trouble is SourceTrouble.Offline)
        {
            return new(source.Name, Health.Warning, "Not checked while offline.");
        }
        catch (SourceException stop)
        {
            stop.SourceName = source.Name;
            var (message, status) = run.Stops.Explain(stop);
            return new(
                source.Name,
                stop.Trouble is SourceTrouble.QuotaSpent || connection.Source?.IsBystander is true
                    ? Health.Warning
                    : Health.Failed,
                message,
                status
            );
        }
    }

    /// <param name="Status">What the command ends with, if this is the first failure.</param>
    internal sealed record Finding(string Check, Health Health, string Message, ExitStatus Status = ExitStatus.Failed);
}
