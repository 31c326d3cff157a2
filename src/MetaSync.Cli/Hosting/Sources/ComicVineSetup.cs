using MetaSync.Clients.ComicVine;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Sources.ComicVine;

namespace MetaSync.Cli.Hosting.Sources;

internal sealed class ComicVineSetup(SettingsReader read) : SourceSetup("ComicVine", read)
{
    private readonly ComicVineOptions _options = WithAddress(
        new ComicVineOptions
        {
            RequestsPerHour = read.Number("Sources:ComicVine:RequestsPerHour", least: 1),
            HourWindow = read.Window("Sources:ComicVine:HourWindow"),
        },
        "ComicVine",
        read
    );

    private readonly bool _fetchesCredits = read.Switch("Sources:ComicVine:FetchCredits");

    public override Account Account { get; } =
        new(
            "Get a free API key at comicvine.gamespot.com/api",
            "COMICVINE_API_KEY",
            TakesPassword: false,
            IsRequired: true
        );

    public override string Credit =>
        "Data from Comic Vine (https://comicvine.gamespot.com), for personal, non-commercial use.";

    public override ServiceProfile Profile(Credentials? credentials) =>
        (_options with { ApiKey = credentials?.Secret }).ToProfile();

    public override IMetadataSource Gateway(GatewayParts parts) =>
        new ComicVineGateway(new(parts.Http), parts.Covers, parts.Clock, _fetchesCredits);
}
