using MetaSync.Clients.MangaDex;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Sources.MangaDex;

namespace MetaSync.Cli.Hosting.Sources;

internal sealed class MangaDexSetup(SettingsReader read) : SourceSetup("MangaDex", read)
{
    private readonly MangaDexOptions _options = WithAddress(new MangaDexOptions(), "MangaDex", read);

    public override string Credit => "Data from MangaDex (https://mangadex.org).";

    public override ServiceProfile Profile(Credentials? credentials) => _options.ToProfile();

    public override IMetadataSource Gateway(GatewayParts parts) => new MangaDexGateway(new(parts.Http));
}
