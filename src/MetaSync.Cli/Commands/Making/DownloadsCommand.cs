using System.CommandLine;
using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Making;

internal sealed class DownloadsCommand : MetaSyncCommand
{
    private readonly Argument<long[]> _ids = new("ID")
    {
        Description = "Only these",
        CustomParser = result => [.. result.Tokens.Select(word => NumberOption.Read(result, "ID", word) ?? 0)],
    };
    private readonly Option<bool> _resume = Flag("--resume", "Finish those that are not done");
    private readonly Option<bool> _forget = Flag("--forget", "Take them off the list. Their books stay");

    public DownloadsCommand()
        : base(
            "downloads",
            "List what `get` has saved or begun, and finish it",
            "downloads",
            "downloads --resume",
            "downloads 3 --forget"
        )
    {
        Add(_ids);
        Add(_resume);
        Add(_forget);
    }

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, ids) = (await run.OpenCatalogAsync(token), run.Get(_ids) ?? []);
        var list = new DownloadList(store);
        var named = ids is [] ? list.All() : [.. ids.Select(list.Find)];
        if (run.Get(_forget))
        {
            Array.ForEach(
                ids is [] ? throw new UsageException("Give the ids of the downloads to forget.") : ids,
                list.Forget
            );
            run.Tell($"Forgot {ids.Length.Of("download")}.", named.Select(DownloadView.ToJson));
            return ExitStatus.Done;
        }

        if (run.Get(_resume))
        {
            return await new DownloadJob(run, store).ContinueAsync(
                [.. named.Where(each => ids is not [] || each.State is not DownloadState.Done)],
                token
            );
        }

        run.Print(named);
        return ExitStatus.Done;
    }
}
