using MetaSync.Clients.Gcd;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Sources.Gcd.Api;
using MetaSync.Sources.Gcd.Dump;

namespace MetaSync.Cli.Hosting.Sources;

/// <summary>The Grand Comics Database: its dump where the user has one, and else its API.</summary>
internal sealed class GcdSetup(SettingsReader read) : SourceSetup("Gcd", read)
{
    private readonly string? _dump = read.FilePath("Sources:Gcd:DumpPath");
    private readonly bool _fetchesCredits = read.Switch("Sources:Gcd:FetchCredits");
    private readonly GcdOptions _options = WithAddress(
        new GcdOptions
        {
            AnonymousRequestsPerHour = read.Number("Sources:Gcd:AnonymousRequestsPerHour", least: 1),
            HourWindow = read.Window("Sources:Gcd:HourWindow"),
            RequestsPerDay = read.Number("Sources:Gcd:RequestsPerDay", least: 1),
            DayWindow = read.Window("Sources:Gcd:DayWindow"),
        },
        "Gcd",
        read
    );

    public override Account Account { get; } =
        new("Make a free account at comics.org", TokenVariable: null, TakesPassword: true, IsRequired: false);

    public override string Credit =>
        "Data from the Grand Comics Database (https://www.comics.org), under CC BY-SA 4.0.";

    public override bool IsBystander(Credentials? credentials) => _dump is null && credentials is null;

    public override ServiceProfile Profile(Credentials? credentials) =>
        (_options with { User = credentials?.User, Password = credentials?.Secret }).ToProfile();

    public override IMetadataSource Gateway(GatewayParts parts) =>
        _dump is null
            ? new GcdGateway(new(parts.Http), _fetchesCredits)
            : new GcdDumpGateway(_dump, parts.Cache, parts.Say);
}
