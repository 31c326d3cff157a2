using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Core.Opds;

namespace MetaSync.Cli.Commands.Catalogs;

internal static class CatalogsCommands
{
    public static Command Create() =>
        new ListingGroup(
            "catalogs",
            "Browse other people's OPDS catalogs, and download from them",
            new ListCatalogsCommand(),
            new AddCatalogCommand(),
            new RemoveCatalogCommand(),
            new BrowseCatalogCommand(),
            new GetFromCatalogCommand()
        );

    public static JsonObject ToJson(KnownCatalog catalog) =>
        new()
        {
            ["name"] = catalog.Name,
            ["url"] = catalog.Address,
            ["user"] = catalog.User,
        };
}
