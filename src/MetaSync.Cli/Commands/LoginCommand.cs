using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Sources;

namespace MetaSync.Cli.Commands;

internal sealed class LoginCommand : MetaSyncCommand
{
    private readonly Argument<string> _source = SourceArgument();
    private readonly Option<string> _user = new("--user")
    {
        Description = "Log in with this name and a password, not a token",
        HelpName = "NAME",
    };

    public LoginCommand()
        : base(
            "login",
            "Check and store a source's credentials",
            "login metron",
            "login comicvine < key.txt",
            "login gcd --user NAME"
        )
    {
        Add(_source);
        Add(_user);
    }

    public override string Guide =>
        """
            Metron takes a token from metron.cloud/accounts/tokens/, Comic Vine a key from comicvine.gamespot.com/api/,
            and GCD your name and password. Komga and Kavita take an API key, and their address is the setting
            Sources:Komga:BaseUrl or Sources:Kavita:BaseUrl. The secret is asked for, or read from standard input,
            so that it stays out of the shell's history. With --offline it is stored unchecked.
            """;

    public static Argument<string> SourceArgument() =>
        new("SOURCE")
        {
            Description = "metron, comicvine, gcd, anilist, komga or kavita",
            CompletionSources = { _ => Completions("metron", "comicvine", "gcd", "anilist", "komga", "kavita") },
        };

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (source, user) = (run.Sources.Service(run.Get(_source)), run.Get(_user));
        var misuse = (source.Account, user) switch
        {
            (null, _) => "needs no account",
            ({ TokenVariable: null }, null) => $"takes a name and password: `metasync login {source.Name} --user NAME`",
            ({ TakesPassword: false }, not null) => "takes no name or password, so leave out --user",
            _ => null,
        };
        var credentials = misuse is null
            ? await ReadAsync(run, source, user, token)
            : throw new UsageException($"{source.Title} {misuse}.");
        await run.Sources.LoginAsync(source, credentials, token);
        run.Tell(
            $"Logged in to {source.Title}. Only you can read {run.Credentials.PathOf(source.Name)}.",
            new JsonObject { ["source"] = source.Name, ["stored"] = true }
        );
        if (run.Credentials.InEnvironment(source) is { } other && other != credentials)
        {
            run.Screen.Note(
                $"The {source.Name.ToUpperInvariant()}_ variables are set, and are used instead for as long as "
                    + "they are."
            );
        }

        return ExitStatus.Done;
    }

    private static async Task<Credentials> ReadAsync(
        Invocation run,
        ServiceSetup source,
        string? user,
        CancellationToken token
    )
    {
        var what =
            user is not null ? "password"
            : source.Account?.TokenVariable?.EndsWith("KEY", StringComparison.Ordinal) is true ? "key"
            : "token";

        var secret = await run.Screen.AskSecretAsync($"{source.Title} {what}:", token);
        return string.IsNullOrEmpty(secret)
                ? run.Credentials.InEnvironment(source)
                    ?? throw new UsageException($"No {what} came on standard input.")
            : user is null ? CredentialStore.Token(secret, "What was given")
            : new(user, secret);
    }
}
