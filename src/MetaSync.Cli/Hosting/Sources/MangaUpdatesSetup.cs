using MetaSync.Clients.MangaUpdates;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Sources.MangaUpdates;

namespace MetaSync.Cli.Hosting.Sources;

internal sealed class MangaUpdatesSetup(SettingsReader read) : SourceSetup("MangaUpdates", read)
{
    private readonly MangaUpdatesOptions _options = WithAddress(new MangaUpdatesOptions(), "MangaUpdates", read);

    public override string Credit => "Data from MangaUpdates (https://www.mangaupdates.com).";

    public override ServiceProfile Profile(Credentials? credentials) => _options.ToProfile();

    public override IMetadataSource Gateway(GatewayParts parts) => new MangaUpdatesGateway(new(parts.Http));
}
