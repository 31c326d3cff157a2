using MetaSync.Clients;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Http;

namespace MetaSync.Cli.Hosting.Sources;

/// <summary>How a person gets into a database.</summary>
/// <param name="HowToGet">A clause such as <c>Make a free account at metron.cloud</c>.</param>
/// <param name="TokenVariable">The variable for a token or key; null where it takes none.</param>
/// <param name="TakesPassword">Whether <c>NAME_USER</c> and <c>NAME_PASS</c> work.</param>
internal sealed record Account(string HowToGet, string? TokenVariable, bool TakesPassword, bool IsRequired);

/// <summary>What a gateway may be built from.</summary>
/// <param name="Http">The client of this source's pipeline.</param>
/// <param name="Cache">A folder of the source's own, which may be deleted at any time.</param>
/// <param name="Say">Tells the user, in a sentence, of something that takes long.</param>
internal sealed record GatewayParts(
    HttpClient Http,
    ICoverFetcher Covers,
    string Cache,
    TimeProvider Clock,
    Action<string> Say
)
{
    public bool HasCredentials { get; init; }
}

/// <summary>One database's settings, and how its client and gateway are put together.</summary>
/// <param name="section">Its name under <c>Sources</c> in the settings, such as <c>ComicVine</c>.</param>
internal abstract class SourceSetup(string section, SettingsReader read)
{
    /// <summary>One of <see cref="SourceNames"/>.</summary>
    public string Name { get; } = section.ToLowerInvariant();

    public string Section { get; } = section;

    public string Title => SourceNames.Title(Name);

    public bool IsEnabled { get; } = read.Switch($"Sources:{section}:Enabled");

    /// <summary>Null for a database that needs none.</summary>
    public virtual Account? Account => null;

    /// <summary>The sentence that its terms ask for wherever its data is shown, with its address.</summary>
    public abstract string Credit { get; }

    /// <summary>Whether its quota for this account is so small that running out of it should pause no job.</summary>
    public virtual bool IsBystander(Credentials? credentials) => false;

    public abstract ServiceProfile Profile(Credentials? credentials);

    /// <summary>A gateway that is <see cref="IDisposable"/> is disposed when the command ends.</summary>
    public abstract IMetadataSource Gateway(GatewayParts parts);

    /// <summary>Sets what every source has a setting for.</summary>
    protected static T WithAddress<T>(T options, string section, SettingsReader read)
        where T : ServiceOptions
    {
        options.BaseUrl = read.Address($"Sources:{section}:BaseUrl");
        options.MinInterval = read.Duration($"Sources:{section}:MinInterval");
        return options;
    }
}
