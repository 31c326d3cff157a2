using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Formats.Making;
using MetaSync.Shared;

namespace MetaSync.Catalog.Downloading;

/// <param name="Download">Null for an author's page, which has <paramref name="Works"/> instead.</param>
public sealed record DownloadOutcome(Download? Download, IReadOnlyList<SiteLink> Works);

/// <summary>
/// Saves works from sites. A run that is stopped in any way goes on where it was when it is run again.
/// </summary>
/// <param name="cache">The home's.</param>
public sealed class Downloads(
    CatalogStore store,
    IProviderRegistry sites,
    string cache,
    Press press,
    IJobObserver observer
)
{
    private readonly DownloadList _list = new(store);

    /// <summary>Hears of each book as it is done.</summary>
    public Action<SavedBook> Saved { get; init; } = _ => { };

    /// <summary>Offline, a sync leaves the followed works as they are.</summary>
    public bool IsOffline { get; init; }

    /// <summary>What a run would save.</summary>
    public async Task<Outline> PreviewAsync(DownloadOptions options, CancellationToken token)
    {
        var stash = StashFor(options);
        using var turn = await TakeTurnAsync(stash, token);
        try
        {
            return await OutlineAsync(
                stash,
                new() { Options = options },
                await stash.WorkAsync(token),
                wantsAll: false,
                token
            );
        }
        finally
        {
            stash.ForgetPages();
        }
    }

    /// <summary>Saves the chosen chapters that are not saved yet.</summary>
    /// <param name="follows">Whether to follow it from now on.</param>
    /// <exception cref="SourceException">The site has stopped it.</exception>
    public Task<DownloadOutcome> RunAsync(DownloadOptions options, bool follows, CancellationToken token) =>
        RunAsync(options, follows, takesNews: false, token);

    /// <summary>Finishes one that was stopped. Of one that is followed, it saves what the site has added.</summary>
    public async Task<Download> ContinueAsync(Download download, CancellationToken token) =>
        (await RunAsync(download.Options, follows: false, takesNews: download.IsFollowed, token)).Download ?? download;

    /// <returns>Each as it stands afterwards.</returns>
    public Task<IReadOnlyList<Download>> ContinueAsync(IEnumerable<Download> downloads, CancellationToken token) =>
        EachAsync(downloads, download => ContinueAsync(download, token));

    /// <summary>Saves some of an author's works, each under its own title.</summary>
    /// <param name="options">Those given for the author's page.</param>
    public Task<IReadOnlyList<Download>> RunAsync(
        IEnumerable<SiteLink> works,
        DownloadOptions options,
        bool follows,
        CancellationToken token
    ) =>
        EachAsync(
            works.Select(work => new Download
            {
                Title = work.Title,
                Options = options with
                {
                    Address = work.Address,
                    Provider = StashFor(options).Source.Info.Id,
                    Corrections = options.Corrections?.Without(Field.Title),
                },
            }),
            async each => (await RunAsync(Vouched(each.Options, options), follows, token)).Download ?? each
        );

    /// <summary>Follows works, and saves what they lack.</summary>
    /// <param name="known">Those that have been saved or begun.</param>
    /// <param name="others">Those that are new.</param>
    /// <returns>Each as it stands afterwards.</returns>
    public async Task<IReadOnlyList<Download>> FollowAsync(
        IReadOnlyList<Download> known,
        IEnumerable<DownloadOptions> others,
        CancellationToken token
    )
    {
        known.ToList().ForEach(download => _list.Follow(download.Id, isFollowed: true));
        List<Download> after = [.. await ContinueAsync(known.Select(each => _list.Find(each.Id)), token)];
        foreach (var options in others)
        {
            after.Add(
                (await RunAsync(options, follows: true, token)).Download
                    ?? throw new UsageException(
                        "That is an author's page. Use `metasync get URL --follow` to pick its works."
                    )
            );
        }

        return after;
    }

    /// <summary>Saves what the sites have added to the works that are followed.</summary>
    internal Task<IReadOnlyList<Download>> CatchUpAsync(CancellationToken token) =>
        ContinueAsync(IsOffline ? [] : _list.Followed(), token);

    /// <summary>A page's link is not the user's word, which would grant a private host.</summary>
    private static DownloadOptions Vouched(DownloadOptions work, DownloadOptions author) =>
        Uri.TryCreate(work.Address, UriKind.Absolute, out var address)
        && Uri.TryCreate(author.Address, UriKind.Absolute, out var page)
        && address.Authority != page.Authority
            ? throw new UsageException($"It is at {address.Authority}. Give `metasync get` its address to save it.")
            : work;

    /// <summary>One's trouble stops no other.</summary>
    private async Task<IReadOnlyList<Download>> EachAsync(
        IEnumerable<Download> downloads,
        Func<Download, Task<Download>> run
    )
    {
        List<Download> after = [];
        foreach (var download in downloads)
        {
            try
            {
                after.Add(await run(download));
            }
            catch (Exception error) when (error is SourceException or UsageException or IOException)
            {
                observer.Say($"{download.Title}: {error.Message}");
                download.State = StateAfter(error);
                after.Add(download);
            }
        }

        return after;
    }

    private static DownloadState StateAfter(Exception error) =>
        error switch
        {
            OperationCanceledException => DownloadState.Unfinished,
            SourceException { Trouble: not (SourceTrouble.Failed or SourceTrouble.Refused) } => DownloadState.Paused,
            _ => DownloadState.Incomplete,
        };

    private Stash StashFor(DownloadOptions options)
    {
        _ = (Outline.Ranges(options.Chapters), Outline.Ranges(options.Volumes));
        press.Templates.Check();
        return new(
            sites.SourceFor(options.Address, options.Provider),
            Path.Combine(cache, "downloads"),
            options.Address
        );
    }

    private Task<FileLock> TakeTurnAsync(Stash stash, CancellationToken token) =>
        store.TakeTurnAsync($"download-{stash.Name}", token, () =>
            observer.Wait("Another command is saving that.", null)
        );

    private async Task<DownloadOutcome> RunAsync(
        DownloadOptions options,
        bool follows,
        bool takesNews,
        CancellationToken token
    )
    {
        var stash = StashFor(options with { Provider = options.Provider ?? _list.Like(options)?.Options.Provider });
        using var turn = await TakeTurnAsync(stash, token);
        var download = _list.Like(options) ?? new();
        var before = download.Memory;
        options = options with { Provider = stash.Source.Info.Id };
        (download.Options, download.State, download.Problem, download.RanAt) = (
            options,
            DownloadState.Unfinished,
            null,
            press.Clock.GetUtcNow()
        );
        try
        {
            var work = await stash.WorkAsync(token);
            if (work.Kind is PageKind.Author)
            {
                stash.Clear();
                return new(null, work.Links);
            }

            download.Title = options.Corrections?.Text(Field.Title) ?? work.Title ?? options.Address;
            await SaveAsync(download, stash, work, follows, takesNews, token);
            return new(download, []);
        }
        catch (Exception error)
        {
            (download.State, download.Problem) = (
                StateAfter(error),
                error is OperationCanceledException ? null : error.Message
            );
            throw;
        }
        finally
        {
            await CloseAsync(
                download,
                stash,
                [.. download.Memory.Files.Except(before.Files).Select(file => file.Path)]
            );
        }
    }

    private async Task SaveAsync(
        Download download,
        Stash stash,
        SiteWork work,
        bool follows,
        bool takesNews,
        CancellationToken token
    )
    {
        CheckFolder(download.Options.Folder, isUnattended: takesNews);

        // Wrong options are no download, but a chain shows that only once it has been walked.
        var outline = work.BeginsChain ? null : await OutlineAsync(stash, download, work, takesNews, token);
        _list.Keep(download);
        if (follows)
        {
            _list.Follow(download.Id, download.IsFollowed = true);
        }

        takesNews &= download.Memory.PassedOver is not null;
        outline ??= await OutlineAsync(stash, download, work, takesNews, token);
        if (
            work.BeginsChain
            && outline.All.Count == 1
            && download.Options is { First: null, Chapters: null }
            && !takesNews
        )
        {
            observer.Say("No list of chapters and no link to a next was found, so only this page is saved.");
        }

        if (outline.Languages.Count > 1 && download.Options.Language is null && !takesNews)
        {
            observer.Say(
                $"It is in {string.Join(", ", outline.Languages)}. The first is taken, and --language takes another."
            );
        }

        download.Memory = download.Memory with
        {
            PassedOver = download.Memory.PassedOver
                ?? [.. outline.All.Except(outline.Chosen).Select(chapter => chapter.Key)],
        };
        var wanted = takesNews
            ?
            [
                .. outline.All.ExceptBy(
                    download.Memory.PassedOver.Concat(new SavedFiles(store, download).Chapters(outline.Per)),
                    chapter => chapter.Key
                ),
            ]
            : outline.Chosen;
        var downloader = new Downloader(store, download, stash, press, observer, Saved) { TakesNews = takesNews };
        await downloader.SaveAsync(outline, wanted, token);
        (download.State, download.Problem) = downloader.Missing is [var first, ..]
            ? (DownloadState.Incomplete, first)
            : (DownloadState.Done, null);
    }

    /// <summary>A sync must not fill the mount point of a drive that is away.</summary>
    private void CheckFolder(string folder, bool isUnattended)
    {
        var why = store.Read(catalog =>
            RootList.Enclosing([.. catalog.Roots], folder) is ({ HoldsOnlyDownloads: false } root, _)
            && (root.IsReadOnly || isUnattended)
                ? RootList.WhyClosed(catalog, root)
                : null
        );
        if (why is not null)
        {
            throw new UsageException($"Nothing is saved in {folder}, since its root is {why}.");
        }
    }

    private async Task<Outline> OutlineAsync(
        Stash stash,
        Download download,
        SiteWork work,
        bool wantsAll,
        CancellationToken token
    )
    {
        if (work.BeginsChain)
        {
            var links = await ChainWalk.WalkAsync(
                stash,
                download.Options,
                download.Memory.Chain ?? [],
                wantsAll,
                observer,
                token
            );
            download.Memory = download.Memory with
            {
                Chain = links.ConvertAll(link => new ChainLink(link.Address, link.Title)),
            };
            work = work with { Links = links };
        }

        return new(download.Options, work, stash.Source.Info);
    }

    /// <summary>What is saved joins the catalog, however the run has ended.</summary>
    private async Task CloseAsync(Download download, Stash stash, List<string> files)
    {
        if (download.State is DownloadState.Done)
        {
            stash.Clear();
        }
        else if (download.State is DownloadState.Incomplete)
        {
            stash.ForgetPages();
        }

        if (files is not [])
        {
            await new Scanner(store, observer).AdmitAsync(files, CancellationToken.None);
            new SavedFiles(store, download).FindBooks();
        }

        if (download.Id != 0)
        {
            download.Chapters = download.Memory.Files.SelectMany(file => file.Chapters).Distinct().Count();
            _list.Keep(download);
        }
    }
}
