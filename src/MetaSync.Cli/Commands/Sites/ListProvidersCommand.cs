using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Sites;

internal sealed class ListProvidersCommand()
    : MetaSyncCommand("list", "List the providers, and what is wrong in their files", "providers list")
{
    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        ProvidersCommands.Print(run, run.Sites.Providers);
        run.Sites.Problems.ToList().ForEach(problem => run.Screen.Note($"{problem}"));
        return Task.FromResult(ExitStatus.Done);
    }
}
