using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Sites.Lab;

namespace MetaSync.Cli.Commands.Sites;

internal sealed class NewProviderCommand : MetaSyncCommand
{
    private readonly Argument<string?> _address = new("URL")
    {
        Description = "A page of a series, a story or an issue",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _id = new("--id")
    {
        Description = "Its id; by default, made of the host's name",
        HelpName = "ID",
    };
    private readonly SavedPageOption _from = new();

    public NewProviderCommand()
        : base("new", "Draft a definition from a page", "providers new https://example.org/series/tin-harbor")
    {
        Add(_address);
        Add(_id);
        Add(_from);
    }

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var address = _from.Address(run, run.Get(_address)) ?? throw new UsageException("Give the address of a page.");
        var draft = await new ProviderLab(run.Sites).DraftAsync(address, run.Get(_id), token);
        ProvidersCommands.Print(run, [draft]);
        run.Screen.Note(
            $"The draft is {draft.File}. `metasync providers test {draft.Id}` shows what it finds. "
                + "Read the site's terms before you use it."
        );
        return ExitStatus.Done;
    }
}
