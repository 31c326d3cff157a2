using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Cli.Output;
using MetaSync.Core;

namespace MetaSync.Cli.Commands.Catalogs;

internal sealed class AddCatalogCommand : MetaSyncCommand
{
    private readonly Argument<string> _name = new("NAME") { Description = "What you will call it" };
    private readonly Argument<string> _address = new("URL") { Description = "The address of its OPDS feed" };
    private readonly Option<string> _user = new("--user")
    {
        Description = "Log in with this name and a password",
        HelpName = "USER",
    };

    public AddCatalogCommand()
        : base(
            "add",
            "Check a catalog and keep it under a name, or change the one of that name",
            "catalogs add gutenberg https://www.gutenberg.org/ebooks.opds/",
            "catalogs add komga https://komga.example/opds/v1.2/catalog --user USER"
        )
    {
        Add(_name);
        Add(_address);
        Add(_user);
    }

    public override string Guide =>
        """
            The password is asked for, or read from standard input. It is stored so that only you can read it, as is
            a key in the address, such as Kavita's. With --offline the catalog is stored unchecked.
            """;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var added = await new OpdsCatalogs(run).AddAsync(
            run.Get(_name),
            run.Get(_address),
            run.Get(_user) is { } user ? new(user, await ReadPasswordAsync(run.Screen, token)) : null,
            token
        );
        run.Tell(
            $"{added.Name} is now {added.Address}. `metasync catalogs browse` shows what it has.",
            CatalogsCommands.ToJson(added)
        );
        return ExitStatus.Done;
    }

    /// <summary>It may be empty, since some catalogs take only a name.</summary>
    private static async Task<string> ReadPasswordAsync(Screen screen, CancellationToken token) =>
        await screen.AskSecretAsync("Password:", token)
        ?? throw new UsageException("No password came on standard input.");
}
