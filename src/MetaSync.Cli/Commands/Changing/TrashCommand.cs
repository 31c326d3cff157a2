using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Changes;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class TrashCommand : MetaSyncCommand
{
    private readonly Option<bool> _empty = Flag("--empty", "Delete them for good");

    public TrashCommand()
        : base("trash", "List the removed files, which `undo BATCH` puts back", "trash", "trash --empty") =>
        Add(_empty);

    protected override bool HasDryRun => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var trash = new Trash(await run.OpenCatalogAsync(token));
        var files = trash.List();
        run.Print(
            files,
            new("BATCH", "BYTES", "FROM"),
            file => [file.Batch, file.Size, file.From],
            ToJson,
            "The trash is empty."
        );
        if (
            files.Count > 0
            && run.Get(_empty)
            && !run.IsDryRun
            && await run.ConfirmAsync($"Delete {files.Count.Of("file")} for good?", token)
        )
        {
            await trash.DeleteAsync(files, run.Display, token);
            run.Screen.Note($"Deleted {files.Count.Of("file")}.");
        }

        return ExitStatus.Done;
    }

    private static JsonObject ToJson(TrashedFile file) =>
        new()
        {
            ["batch"] = $"{file.Batch}",
            ["path"] = file.From,
            ["target"] = file.Path,
            ["size"] = file.Size,
        };
}
