using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Sites;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Sites;

internal static class ProvidersCommands
{
    public static Command Create() =>
        new ListingGroup(
            "providers",
            "List, add, draft and test the definitions of web sites",
            new ListProvidersCommand(),
            new AddProviderCommand(),
            new NewProviderCommand(),
            new TestProviderCommand(),
            new SearchProviderCommand(),
            new IndexProviderCommand(),
            new SetProviderCommand(),
            new CookiesCommand(),
            new RemoveProviderCommand()
        );

    public static Argument<string> IdArgument() => new("ID") { Description = "The provider" };

    public static void Print(Invocation run, IReadOnlyList<ProviderInfo> providers) =>
        run.Print(
            providers,
            new("ID", "KIND", "SITE", "NOTES"),
            provider =>
                [
                    provider.Id,
                    provider.Kind.Name(),
                    provider.Address?.Authority,
                    string.Join("; ", Notes(provider).OfType<string>()),
                ],
            ToJson
        );

    public static JsonObject ToJson(ProviderInfo provider) =>
        new()
        {
            ["id"] = provider.Id,
            ["name"] = provider.Name,
            ["kind"] = provider.Kind.Name(),
            ["format"] = provider.Format,
            ["url"] = provider.Address?.AbsoluteUri,
            ["path"] = provider.File,
            ["shipped"] = provider.IsShipped,
            ["experimental"] = provider.IsExperimental,
            ["givenUrlsOnly"] = provider.TakesGivenUrlsOnly,
            ["terms"] = provider.Terms,
            ["settings"] = new JsonArray([.. provider.Settings.Keys.Select(name => (JsonNode)name)]),
        };

    public static void Print(Invocation run, IReadOnlyList<SiteLink> works) =>
        run.Print(
            works,
            new("TITLE", "URL") { MayCut = false },
            work => [work.Title, work.Address],
            work => new() { ["title"] = work.Title, ["url"] = work.Address }
        );

    private static string?[] Notes(ProviderInfo provider) =>
        [
            provider.IsExperimental ? "experimental" : null,
            provider.TakesGivenUrlsOnly ? "only URLs that you give" : null,
            provider.IsShipped ? null : $"yours, in {provider.Format} format",
            provider.Settings.Count > 0 ? $"settings: {string.Join(", ", provider.Settings.Keys)}" : null,
            provider.Terms,
        ];
}
