using MetaSync.Clients.OpenLibrary;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Sources.OpenLibrary;

namespace MetaSync.Cli.Hosting.Sources;

internal sealed class OpenLibrarySetup(SettingsReader read) : SourceSetup("OpenLibrary", read)
{
    private readonly OpenLibraryOptions _options = WithAddress(new OpenLibraryOptions(), "OpenLibrary", read);

    public override string Credit => "Data from Open Library (https://openlibrary.org), of the Internet Archive.";

    public override ServiceProfile Profile(Credentials? credentials) => _options.ToProfile();

    public override IMetadataSource Gateway(GatewayParts parts) => new OpenLibraryGateway(new(parts.Http));
}
