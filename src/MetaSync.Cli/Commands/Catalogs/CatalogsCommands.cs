using System.CommandLine;

namespace MetaSync.Cli.Commands.Catalogs;

internal static class CatalogsCommands
{
    public static Command Create() => new("catalogs", "Browse other people's OPDS catalogs, and download from them");
}
