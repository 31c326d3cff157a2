using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using Spectre.Console;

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
            "login metron --user NAME",
            "login metron < token.txt"
        )
    {
        Add(_source);
        Add(_user);
    }

    public override string Guide =>
        """
            Make a token at https://metron.cloud/accounts/tokens/. It is asked for, or read from standard input,
            so that it stays out of the shell's history. With --offline it is stored unchecked.
            """;

    public static Argument<string> SourceArgument()
    {
        var source = new Argument<string>("SOURCE") { Description = "metron" };
        source.Validators.Add(given =>
        {
            // The word is not echoed, since it may be a token in the wrong place.
            if (given.Tokens is [var word] && SourceNames.Find(word.Value) is not SourceNames.Metron)
            {
                given.AddError("The only source is metron.");
            }
        });
        return source;
    }

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        _ = run.Settings;
        var credentials = await ReadAsync(run, run.Get(_user), token);
        if (!run.IsOffline)
        {
            using var metron = run.Connect(credentials);
            try
            {
                await metron.TryCredentialsAsync(token);
            }
            catch (SourceException refusal) when (refusal.Trouble is SourceTrouble.Refused)
            {
                throw new UsageException($"{refusal.Message} Nothing was stored.", refusal);
            }
        }

        run.Credentials.Save(SourceNames.Metron, credentials);
        run.Screen.Note($"Logged in to Metron. Only you can read {run.Credentials.PathOf(SourceNames.Metron)}.");
        if (run.Credentials.InEnvironment(SourceNames.Metron) is { } other && other != credentials)
        {
            run.Screen.Note("The METRON_ variables are set, and are used instead for as long as they are.");
        }

        return ExitStatus.Done;
    }

    private static async Task<Credentials> ReadAsync(Invocation run, string? user, CancellationToken token)
    {
        var what = user is null ? "token" : "password";
        var surroundings = run.Surroundings;
        var secret = surroundings.InputIsTerminal
            ? await AnsiConsole
                .Create(new() { Out = new AnsiConsoleOutput(surroundings.Error), Interactive = InteractionSupport.Yes })
                .PromptAsync(new TextPrompt<string>($"Metron {what}:").Secret(mask: null), token)
            : await surroundings.In.ReadLineAsync(token);
        return string.IsNullOrEmpty(secret)
                ? run.Credentials.InEnvironment(SourceNames.Metron)
                    ?? throw new UsageException($"No {what} came on standard input.")
            : user is null ? CredentialStore.Token(secret, "What was given")
            : new(user, secret);
    }
}
