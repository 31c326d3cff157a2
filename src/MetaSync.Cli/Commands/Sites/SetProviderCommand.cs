using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Sites;

namespace MetaSync.Cli.Commands.Sites;

internal sealed class SetProviderCommand : MetaSyncCommand
{
    private readonly Argument<string> _id = ProvidersCommands.IdArgument();
    private readonly Argument<string[]> _values = new("NAME=VALUE")
    {
        Description = "A setting of its own. With no value it is removed",
    };
    private readonly Option<string[]> _allow = new("--allow")
    {
        Description = "Let it reach this host too, even a private one",
        HelpName = "HOST",
    };

    public SetProviderCommand()
        : base(
            "set",
            "Give a provider its settings, or a further host",
            "providers set komga serverUrl=http://nas:25600",
            "providers set mysite --allow cdn.example.org"
        )
    {
        Add(_id);
        Add(_values);
        Add(_allow);
    }

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var values = new Dictionary<string, string>();
        foreach (var parts in (run.Get(_values) ?? []).Select(text => text.Split('=', 2)))
        {
            values[parts[0]] = parts is [_, var value] ? value : throw new UsageException("A setting is NAME=VALUE.");
        }

        await new ProviderInstaller(run.Sites).SetAsync(run.Get(_id), values, run.Get(_allow) ?? []);
        var provider = run.Sites.Open(run.Get(_id)).Info;
        run.Tell($"Stored for {provider.Id}.", ProvidersCommands.ToJson(provider));
        return ExitStatus.Done;
    }
}
