using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands;

/// <summary>Commands under one word, which alone does what the first of them does: it lists.</summary>
internal sealed class ListingGroup : MetaSyncCommand
{
    private readonly MetaSyncCommand _listing;

    public ListingGroup(string name, string description, params MetaSyncCommand[] commands)
        : base(name, description, name)
    {
        _listing = commands[0];
        Array.ForEach(commands, Add);
    }

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token) =>
        RunAsync(_listing, run, token);
}
