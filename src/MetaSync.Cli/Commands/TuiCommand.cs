using MetaSync.Cli.Hosting;
using MetaSync.Core;

namespace MetaSync.Cli.Commands;

internal sealed class TuiCommand()
    : MetaSyncCommand(Word, "Open the terminal UI, as `metasync` alone does", "tui", "tui --offline")
{
    public const string Word = "tui";

    public override string Guide => "? lists the keys, and : finds any action.";

    public override bool IsLive => true;

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        if (!run.Surroundings.IsInteractive)
        {
            throw new UsageException("The terminal UI needs a terminal. See `metasync --help` for the commands.");
        }

        run.Surroundings.ShowTui(new TuiHost(run), token);
        return Task.FromResult(ExitStatus.Done);
    }
}
