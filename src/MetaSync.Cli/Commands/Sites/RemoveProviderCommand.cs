using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Sites;

namespace MetaSync.Cli.Commands.Sites;

internal sealed class RemoveProviderCommand : MetaSyncCommand
{
    private readonly Argument<string> _id = ProvidersCommands.IdArgument();

    public RemoveProviderCommand()
        : base(
            "remove",
            "Delete a provider of yours, with its settings; its books keep their records",
            "providers remove mysite --yes"
        ) => Add(_id);

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var provider = run.Sites.Open(run.Get(_id)).Info;
        if (provider.IsShipped || await Changing.PlanJob.ConfirmAsync(run, $"Delete {provider.File}?", token))
        {
            run.Screen.Note($"Removed {string.Join(", ", new ProviderInstaller(run.Sites).Remove(provider.Id))}.");
        }

        return ExitStatus.Done;
    }
}
