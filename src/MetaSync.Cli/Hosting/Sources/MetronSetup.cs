using MetaSync.Clients.Metron;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Sources.Metron;

namespace MetaSync.Cli.Hosting.Sources;

internal sealed class MetronSetup(SettingsReader read) : SourceSetup("Metron", read)
{
    private readonly MetronOptions _options = WithAddress(
        new MetronOptions
        {
            RequestsPerMinute = read.Number("Sources:Metron:RequestsPerMinute", least: 1),
            MinuteWindow = read.Window("Sources:Metron:MinuteWindow"),
            RequestsPerDay = read.Number("Sources:Metron:RequestsPerDay", least: 1),
            DayWindow = read.Window("Sources:Metron:DayWindow"),
        },
        "Metron",
        read
    );

    public override Account Account { get; } =
        new("Make a free account at metron.cloud", "METRON_TOKEN", TakesPassword: true, IsRequired: true);

    public override string Credit => "Data from Metron (https://metron.cloud), under CC BY-SA 4.0.";

    public override Func<HttpClient, IReadTracker> Tracker => http => new MetronTracker(new(http));

    public override ServiceProfile Profile(Credentials? credentials) =>
        (
            credentials?.User is { } user
                ? _options with
                {
                    User = user,
                    Password = credentials.Secret,
                }
                : _options with
                {
                    Token = credentials?.Secret,
                }
        ).ToProfile();

    public override IMetadataSource Gateway(GatewayParts parts) => new MetronGateway(new(parts.Http));
}
