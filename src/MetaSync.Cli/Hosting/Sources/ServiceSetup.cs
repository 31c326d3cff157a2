using MetaSync.Clients;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Http;

namespace MetaSync.Cli.Hosting.Sources;

/// <summary>How a person gets into a service.</summary>
/// <param name="HowToGet">A clause such as <c>Make a free account at metron.cloud</c>.</param>
/// <param name="TokenVariable">The variable for a token or key; null where it takes none.</param>
/// <param name="TakesPassword">Whether <c>NAME_USER</c> and <c>NAME_PASS</c> work.</param>
internal sealed record Account(string HowToGet, string? TokenVariable, bool TakesPassword, bool IsRequired);

/// <summary>The settings of a database or of a server.</summary>
/// <param name="section">Its name under <c>Sources</c> in the settings, such as <c>ComicVine</c>.</param>
internal abstract class ServiceSetup(string section, SettingsReader read)
{
    /// <summary>One of <see cref="SourceNames"/>.</summary>
    public string Name { get; } = section.ToLowerInvariant();

    public string Section { get; } = section;

    public string Title => SourceNames.Title(Name);

    public bool IsEnabled { get; } = read.Switch($"Sources:{section}:Enabled");

    /// <summary>Null for one that needs none.</summary>
    public virtual Account? Account => null;

    /// <summary>Makes its tracker of its pipeline's client. Null for one that keeps no reads.</summary>
    public virtual Func<HttpClient, IReadTracker>? Tracker => null;

    public abstract ServiceProfile Profile(Credentials? credentials);

    /// <summary>Sets what every service has a setting for.</summary>
    protected static T WithAddress<T>(T options, string section, SettingsReader read)
        where T : ServiceOptions
    {
        options.BaseUrl = read.Address($"Sources:{section}:BaseUrl");
        options.MinInterval = read.Duration($"Sources:{section}:MinInterval");
        return options;
    }
}
