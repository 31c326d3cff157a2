using MetaSync.Core.Sources;

namespace MetaSync.Cli.Hosting.Sources;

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
internal abstract class SourceSetup(string section, SettingsReader read) : ServiceSetup(section, read)
{
    /// <summary>The sentence that its terms ask for wherever its data is shown, with its address.</summary>
    public abstract string Credit { get; }

    /// <summary>Whether its quota for this account is so small that running out of it should pause no job.</summary>
    public virtual bool IsBystander(Credentials? credentials) => false;

    /// <summary>A gateway that is <see cref="IDisposable"/> is disposed when the command ends.</summary>
    public abstract IMetadataSource Gateway(GatewayParts parts);
}
