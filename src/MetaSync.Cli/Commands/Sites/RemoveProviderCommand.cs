using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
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

    protected override bool HasDryRun => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var provider = run.Sites.Open(run.Get(_id)).Info;
        var together = run
            .Sites.Providers.Where(each => each.File == provider.File)
            .Select(ProvidersCommands.ToJson)
            .ToList();
        if (run.IsDryRun && !provider.IsShipped)
        {
            run.Tell($"Nothing was changed; {provider.File} would be deleted.", together);
        }
        else if (provider.IsShipped || await run.ConfirmAsync($"Delete {provider.File}?", token))
        {
            run.Tell($"Removed {string.Join(", ", new ProviderInstaller(run.Sites).Remove(provider.Id))}.", together);
        }

        return ExitStatus.Done;
    }
}
