using MetaSync.Clients.AniList;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Sources.AniList;

namespace MetaSync.Cli.Hosting.Sources;

internal sealed class AniListSetup(SettingsReader read) : SourceSetup("AniList", read)
{
    private readonly AniListOptions _options = WithAddress(
        new AniListOptions
        {
            RequestsPerMinute = read.Number("Sources:AniList:RequestsPerMinute", least: 1),
            MinuteWindow = read.Window("Sources:AniList:MinuteWindow"),
        },
        "AniList",
        read
    );

    public override Account Account { get; } =
        new(
            "Make a client at anilist.co/settings/developer and authorize it",
            "ANILIST_TOKEN",
            TakesPassword: false,
            IsRequired: false
        );

    public override string Credit => "Data from AniList (https://anilist.co).";

    public override Func<HttpClient, IReadTracker> Tracker => http => new AniListTracker(new(http));

    public override ServiceProfile Profile(Credentials? credentials) =>
        (_options with { Token = credentials?.Secret }).ToProfile();

    public override IMetadataSource Gateway(GatewayParts parts) =>
        new AniListGateway(new(parts.Http), parts.Clock, parts.HasCredentials);
}
