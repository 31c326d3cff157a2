using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands;

internal sealed class LogoutCommand : MetaSyncCommand
{
    private readonly Argument<string> _source = LoginCommand.SourceArgument();

    public LogoutCommand()
        : base("logout", "Delete a source's stored credentials", "logout metron") => Add(_source);

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var source = run.Sources.Service(run.Get(_source));
        run.Tell(
            run.Credentials.Remove(source.Name)
                ? $"Logged out of {source.Title}."
                : $"No credentials for {source.Title} were stored.",
            new JsonObject { ["source"] = source.Name, ["stored"] = false }
        );
        if (run.Credentials.InEnvironment(source) is not null)
        {
            run.Screen.Note(
                $"The {source.Name.ToUpperInvariant()}_ variables are still set, and are used for as long as they are."
            );
        }
        else if (source.Tracker is not null && File.Exists(run.Home.Catalog))
        {
            new TrackerList(await run.OpenCatalogAsync(token)).Disconnect(source.Name);
        }

        return ExitStatus.Done;
    }
}
