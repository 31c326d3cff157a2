namespace MetaSync.Sites.Browsing;

/// <summary>Finds a Chrome, Edge or Chromium that is installed. None is ever downloaded.</summary>
public static class BrowserFinder
{
    private static readonly string[] Commands =
    [
        "google-chrome",
        "google-chrome-stable",
        "chromium",
        "chromium-browser",
        "microsoft-edge",
    ];

    private static readonly string[] OnMac = ["Google Chrome", "Chromium", "Microsoft Edge"];
    private static readonly string[] OnWindows =
    [
        @"Google\Chrome\Application\chrome.exe",
        @"Microsoft\Edge\Application\msedge.exe",
    ];
    private static readonly string[] WindowsFolders = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"];

    /// <summary>Null where there is none.</summary>
    public static string? Find(SiteSettings settings) =>
        (settings.Browser.ExecutablePath is { } named ? [named] : Places(settings.Variables)).FirstOrDefault(
            File.Exists
        );

    /// <summary>A clause that says what is wrong and what to do.</summary>
    public static string WhyNone(SiteSettings settings) =>
        settings.Browser.ExecutablePath is { } named
            ? $"the setting Browser:ExecutablePath names {named}, which is no file"
            : "no Chrome, Edge or Chromium was found: install one, as by `apt install chromium`, "
                + "or name yours in the setting Browser:ExecutablePath";

    public static bool HasDisplay(SiteSettings settings) =>
        OperatingSystem.IsLinux()
            ? IsSet(settings, "DISPLAY") || IsSet(settings, "WAYLAND_DISPLAY")
            : !IsSet(settings, "SSH_CONNECTION");

    /// <summary>Starts it, and ends it again.</summary>
    /// <returns>Why it cannot be used, as a clause; null if it can.</returns>
    public static async Task<string?> FindProblemAsync(
        SiteSettings settings,
        Action<string> say,
        CancellationToken token
    )
    {
        try
        {
            await using var session = await Session.StartAsync(settings, isHeaded: false, say, token);
            return null;
        }
        catch (Exception error) when (error is Microsoft.Playwright.PlaywrightException or TimeoutException)
        {
            return BrowserLoader.Cause(error);
        }
    }

    private static bool IsSet(SiteSettings settings, string name) =>
        settings.Variables.GetValueOrDefault(name) is [_, ..];

    private static IEnumerable<string> Places(IReadOnlyDictionary<string, string> variables) =>
        [
            .. Commands.SelectMany(
                _ =>
                    variables
                        .GetValueOrDefault("PATH", "")
                        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries),
                (command, folder) => Path.Combine(folder, command)
            ),
            .. OnMac.Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}"),
            .. OnWindows.SelectMany(
                _ => WindowsFolders.Where(variables.ContainsKey),
                (file, folder) => Path.Combine(variables[folder], file)
            ),
        ];
}
