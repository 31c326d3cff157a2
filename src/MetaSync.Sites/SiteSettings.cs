using MetaSync.Http;

namespace MetaSync.Sites;

/// <summary>How a challenge is put before a person. The names are settings, so they never change.</summary>
public enum SolveMode
{
    /// <summary>In a window if there is a display, else through a link; and not at all unattended.</summary>
    Auto,
    Window,
    Link,
    Never,
}

/// <param name="Connect">The user's own Chrome: its debugging address, or <c>chrome</c>.</param>
/// <param name="ClearWait">How long a challenge has to clear by itself.</param>
/// <param name="SolveWait">How long a person has, in each round.</param>
/// <param name="LinkPort">Zero for any that is free.</param>
public sealed record BrowserSettings(
    string? ExecutablePath,
    IReadOnlyList<string> Arguments,
    string? Connect,
    SolveMode Solve,
    TimeSpan ClearWait,
    TimeSpan SolveWait,
    int LinkPort
);

/// <param name="Shipped">The folder of the providers that come with the program.</param>
/// <param name="Own">The folder of the user's, which take the place of shipped ones with their ids.</param>
/// <param name="Variables">The process's, for the search path and the display.</param>
public sealed record SiteSettings(
    string Shipped,
    string Own,
    string State,
    string Cache,
    TimeSpan MinInterval,
    BrowserSettings Browser,
    PipelineOptions Http,
    IReadOnlyDictionary<string, string> Variables
);
