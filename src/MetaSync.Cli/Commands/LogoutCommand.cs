using System.CommandLine;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands;

internal sealed class LogoutCommand : MetaSyncCommand
{
    private readonly Argument<string> _source = LoginCommand.SourceArgument();

    public LogoutCommand()
        : base("logout", "Delete a source's stored credentials", "logout metron") => Add(_source);

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var source = run.Sources.Named(run.Get(_source));
        run.Screen.Note(
            run.Credentials.Remove(source.Name)
                ? $"Logged out of {source.Title}."
                : $"No credentials for {source.Title} were stored."
        );
        if (run.Credentials.InEnvironment(source) is not null)
        {
            run.Screen.Note(
                $"The {source.Name.ToUpperInvariant()}_ variables are still set, and are used for as long as they are."
            );
        }

        return Task.FromResult(ExitStatus.Done);
    }
}
