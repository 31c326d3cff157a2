using System.CommandLine;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Keeping;

internal sealed class BackupCommand : MetaSyncCommand
{
    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "A new file, or a folder. By default, state/backups in the home",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public BackupCommand()
        : base("backup", "Copy the catalog, even while it is in use", "backup", "backup /mnt/safe") => Add(_file);

    public override string Guide => "To go back to a backup, stop MetaSync and put it in the place of catalog.db.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var path = (await run.OpenCatalogAsync(token)).BackUp(
            run.Get(_file) is { Length: > 0 } file ? file : null,
            run.Surroundings.Clock.GetUtcNow()
        );
        if (run.WantsJson)
        {
            run.Screen.Json(new() { ["path"] = path });
        }
        else
        {
            run.Screen.Line(path);
        }

        return ExitStatus.Done;
    }
}
