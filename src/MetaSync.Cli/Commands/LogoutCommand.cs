using MetaSync.Cli.Hosting;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands;

internal sealed class LogoutCommand : MetaSyncCommand
{
    public LogoutCommand()
        : base("logout", "Delete a source's stored credentials", "logout metron") => Add(LoginCommand.SourceArgument());

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        run.Screen.Note(
            run.Credentials.Remove(SourceNames.Metron)
                ? "Logged out of Metron."
                : "No credentials for Metron were stored."
        );
        if (run.Credentials.InEnvironment(SourceNames.Metron) is not null)
        {
            run.Screen.Note("The METRON_ variables are still set, and are used for as long as they are.");
        }

        return Task.FromResult(ExitStatus.Done);
    }
}
