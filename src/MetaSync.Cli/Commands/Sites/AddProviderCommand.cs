using System.CommandLine;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Sites;

internal sealed class AddProviderCommand : MetaSyncCommand
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A definition of ours, MangaDLR's or StoryCove's, a Rulia zip or a Novon extension",
    };

    public AddProviderCommand()
        : base("add", "Install a definition", "providers add mysite.json", "providers add plugin.zip --yes") =>
        Add(_file);

    public override string Guide => "A script that names a private address is asked about. --yes grants it.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        ProvidersCommands.Print(run, await run.Sites.AddAsync(run.Get(_file), MayReachAsync));
        return ExitStatus.Done;

        async Task<bool> MayReachAsync(IReadOnlyList<string> hosts)
        {
            var wanted = $"Its script wants {string.Join(", ", hosts)}, on this machine or your network.";
            var isGranted =
                (run.IsConfirmed || run.Surroundings.InputIsTerminal)
                && await run.ConfirmAsync($"{wanted} Allow that?", token);
            run.Screen.Note(
                isGranted
                    ? $"It may reach {string.Join(", ", hosts)}."
                    : $"{wanted} That is not granted; `providers set ID --allow HOST` does so."
            );
            return isGranted;
        }
    }
}
