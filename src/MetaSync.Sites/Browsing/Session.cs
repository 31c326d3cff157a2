using MetaSync.Shared;
using Microsoft.Playwright;

namespace MetaSync.Sites.Browsing;

/// <summary>
/// A running browser. The driver reads our pipe and the browser reads the driver's, so both end when this process
/// does, however it ends.
/// </summary>
internal sealed class Session(IPlaywright driver, IBrowserContext context, FileLock? profile, bool isHeaded)
    : IAsyncDisposable
{
    public IBrowserContext Context => context;

    public bool IsHeaded => isHeaded;

    /// <summary>True for the user's own Chrome, in which only our tabs are touched.</summary>
    public bool IsBorrowed => profile is null;

    public bool HasEnded { get; private set; }

    public static async Task<Session> StartAsync(
        SiteSettings settings,
        bool isHeaded,
        Action<string> say,
        CancellationToken token
    )
    {
        var connect = settings.Browser.Connect;
        var executable = connect
            ?? BrowserFinder.Find(settings)
            ?? throw new PlaywrightException(BrowserFinder.WhyNone(settings));
        var folder = Path.Combine(settings.State, "browser");
        var profile = connect is null
            ? await FileLock.TakeAsync($"{folder}.lock", token, () =>
                say("Another command is using the browser. Waiting.")
            )
            : null;
        IPlaywright? driver = null;
        try
        {
            driver = await Playwright.CreateAsync();
            var context = connect is null
                ? await LaunchAsync(driver, executable, folder, settings, isHeaded)
                : (await driver.Chromium.ConnectOverCDPAsync(connect)).Contexts[0];
            var session = new Session(driver, context, profile, isHeaded || connect is not null);
            context.Close += (_, _) => session.HasEnded = true;
            return session;
        }
        catch
        {
            driver?.Dispose();
            profile?.Dispose();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            await (IsBorrowed || HasEnded ? Task.CompletedTask : context.CloseAsync());
        }
        catch (PlaywrightException)
        {
            // It has ended by itself.
        }
        finally
        {
            driver.Dispose();
            profile?.Dispose();
        }
    }

    /// <summary>Chromium's sandbox does not start for root, nor where a container forbids it.</summary>
    private static async Task<IBrowserContext> LaunchAsync(
        IPlaywright driver,
        string executable,
        string folder,
        SiteSettings settings,
        bool isHeaded
    )
    {
        _ = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(folder)
            : Directory.CreateDirectory(
                folder,
                UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
            );
        var options = new BrowserTypeLaunchPersistentContextOptions
        {
            ExecutablePath = executable,
            Headless = !isHeaded,
            Args = settings.Browser.Arguments,
            ChromiumSandbox = !Environment.IsPrivilegedProcess,
            ViewportSize = isHeaded ? ViewportSize.NoViewport : new() { Width = 1000, Height = 700 },
            Env = settings.Variables.Where(variable => variable.Key.Split('_')[^1] is not ("TOKEN" or "PASS" or "KEY")),
            ServiceWorkers = ServiceWorkerPolicy.Block,
        };
        try
        {
            return await driver.Chromium.LaunchPersistentContextAsync(folder, options);
        }
        catch (PlaywrightException error)
            when (options.ChromiumSandbox is true
                && error.Message.Contains("sandbox", StringComparison.OrdinalIgnoreCase)
            )
        {
            throw new PlaywrightException(
                "its sandbox cannot start here; --no-sandbox in the setting Browser:Arguments does without it",
                error
            );
        }
    }
}
