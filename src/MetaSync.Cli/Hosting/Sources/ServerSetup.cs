using System.Text.RegularExpressions;
using MetaSync.Clients;
using MetaSync.Clients.Kavita;
using MetaSync.Clients.Komga;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Sources.Kavita;
using MetaSync.Sources.Komga;

namespace MetaSync.Cli.Hosting.Sources;

/// <summary>A server of the user's own, which serves the library's files.</summary>
internal abstract partial class ServerSetup(string section, SettingsReader read) : ServiceSetup(section, read)
{
    public PathMap Paths { get; } = read.Paths($"Sources:{section}:Paths");

    public override Account Account { get; } =
        new(
            $"Set Sources:{section}:BaseUrl and make an API key in your account there",
            $"{section.ToUpperInvariant()}_API_KEY",
            TakesPassword: false,
            IsRequired: true
        );

    /// <summary>
    /// The client wants the server's own address. People also give that of its API, as for a database.
    /// </summary>
    protected static T WithRoot<T>(T options, string section, SettingsReader read)
        where T : ServiceOptions
    {
        WithAddress(options, section, read).BaseUrl = new(
            options.BaseUrl,
            Api().Replace(options.BaseUrl.AbsolutePath, "/")
        );
        return options;
    }

    [GeneratedRegex("/api/(?:v[0-9]/)?$")]
    private static partial Regex Api();
}

internal sealed class KomgaSetup(SettingsReader read) : ServerSetup("Komga", read)
{
    private readonly KomgaOptions _options = WithRoot(new KomgaOptions(), "Komga", read);

    public override Func<HttpClient, IReadTracker> Tracker => http => new KomgaGateway(new(http));

    public override ServiceProfile Profile(Credentials? credentials) =>
        (_options with { ApiKey = credentials?.Secret }).ToProfile();
}

internal sealed class KavitaSetup(SettingsReader read) : ServerSetup("Kavita", read)
{
    private readonly KavitaOptions _options = WithRoot(new KavitaOptions(), "Kavita", read);

    public override Func<HttpClient, IReadTracker> Tracker => http => new KavitaGateway(new(http));

    public override ServiceProfile Profile(Credentials? credentials) =>
        (_options with { ApiKey = credentials?.Secret }).ToProfile();
}
