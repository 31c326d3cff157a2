using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Making;

/// <summary>Shows downloads as they go, and prints the books that they have saved, however they end.</summary>
internal sealed class DownloadJob(Invocation run, CatalogStore store)
{
    /// <summary>
    /// Whether the books are told on standard error, since the command's output is about something else.
    /// </summary>
    public bool IsAside { get; init; }

    public static ExitStatus StatusOf(IReadOnlyList<Download> downloads) =>
        downloads.Any(each => each.State is DownloadState.Paused) ? ExitStatus.Paused
        : downloads.Any(each => each.State is not DownloadState.Done) ? ExitStatus.SomeFilesFailed
        : ExitStatus.Done;

    public async Task<T> RunAsync<T>(Func<Downloads, Task<T>> work)
    {
        List<SavedBook> saved = [];
        try
        {
            return await run.Display.ShowAsync(() => work(run.Downloads(store, saved.Add)));
        }
        finally
        {
            if (IsAside)
            {
                saved
                    .FindAll(book => book.Added > 0)
                    .ForEach(book => run.Screen.Note($"{book.Path}: {book.Added.Of("new chapter")}."));
            }
            else
            {
                saved.ForEach(book => run.Print(book));
            }
        }
    }

    public async Task<ExitStatus> ContinueAsync(IReadOnlyList<Download> some, CancellationToken token) =>
        some is [] ? ExitStatus.Done : StatusOf(await RunAsync(downloads => downloads.ContinueAsync(some, token)));
}
