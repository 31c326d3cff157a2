using System.CommandLine;
using MetaSync.Catalog.Scanning;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands;

internal sealed class ScanCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _folders = FoldersArgument();

    public ScanCommand()
        : base("scan", "Catalog the files in folders, with no network", "scan ~/Comics ~/Manga") => Add(_folders);

    public static Argument<string[]> FoldersArgument() =>
        new("DIR") { Description = "Library folders, which are remembered as roots. With none, every root" };

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var scanner = new Scanner(await run.OpenCatalogAsync(token), run.Display);
        var scan = await run.Display.ShowAsync(() => scanner.ScanAsync(run.Get(_folders) ?? [], token));
        if (run.WantsJson)
        {
            run.Screen.Json(scan.ToJson());
        }
        else
        {
            run.Screen.Line(scan.Describe());
        }

        return scan.Failed > 0 ? ExitStatus.SomeFilesFailed : ExitStatus.Done;
    }
}
