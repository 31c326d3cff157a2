using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Making;

/// <summary>What <c>follow</c> and <c>sync</c> do for works on sites.</summary>
internal sealed class FollowedWorks(Invocation run, CatalogStore store)
{
    private readonly DownloadList _list = new(store);

    public IReadOnlyList<Download> All => _list.Followed();

    public Task<ExitStatus> CatchUpAsync(CancellationToken token) =>
        new DownloadJob(run, store) { IsAside = true }.ContinueAsync(run.IsOffline || run.IsDryRun ? [] : All, token);

    /// <returns>Null where the words name no work on a site.</returns>
    public async Task<ExitStatus?> SetAsync(string[] words, bool isFollowed, string? folder, CancellationToken token)
    {
        var areAddresses = words is not [] && Array.TrueForAll(words, IsWorksAddress);
        List<Download> known =
        [
            .. areAddresses ? words.SelectMany(_list.From)
            : words is [] || words.Any(word => word.Contains(':') && TypedId.TryRead(word) is not null) ? []
            : _list.Of(QueryArgument.Parse(words, isRequired: true)),
        ];
        if (!areAddresses && known is [])
        {
            return null;
        }

        var unknown = words
            .Where(word => areAddresses && isFollowed && _list.From(word) is [])
            .Select(word => new DownloadOptions(
                word,
                Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder is [_, ..] ? folder : "."))
            ))
            .ToList();
        known.ForEach(download => _list.Follow(download.Id, isFollowed));
        var job = new DownloadJob(run, store);
        var status = await job.ContinueAsync(isFollowed ? known.ConvertAll(each => _list.Find(each.Id)) : [], token);
        foreach (var options in unknown)
        {
            var outcome = await job.RunAsync(downloads => downloads.RunAsync(options, follows: true, token));
            known.Add(
                outcome.Download
                    ?? throw new UsageException(
                        "That is an author's page. Use `metasync get URL --follow` to pick its works."
                    )
            );
            status = status is ExitStatus.Done ? DownloadJob.StatusOf([outcome.Download]) : status;
        }

        run.Screen.Note(
            isFollowed
                ? $"Following {known.Count.Of("work")}. `metasync sync` saves new chapters."
                : $"Stopped following {known.Count.Of("work")}."
        );
        return status;
    }

    /// <summary>The address of a database's page is a series' id.</summary>
    private static bool IsWorksAddress(string word) =>
        word.StartsWith("http", StringComparison.OrdinalIgnoreCase)
        && word.Contains("://")
        && TypedId.TryRead(word) is null;
}
