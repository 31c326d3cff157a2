using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Formats.Making.Stories;

namespace MetaSync.Catalog.Downloading;

/// <summary>
/// Lists a story by going from each chapter to the next, and no further than the chapters that are wanted.
/// </summary>
internal static class ChainWalk
{
    /// <param name="known">Those of an earlier walk. Only the last is read again, to see if it leads on by now.</param>
    public static async Task<List<SiteLink>> WalkAsync(
        Stash stash,
        DownloadOptions options,
        IReadOnlyList<ChainLink> known,
        bool wantsAll,
        IJobObserver observer,
        CancellationToken token
    )
    {
        List<SiteLink> links = [.. known.SkipLast(1).Select(link => new SiteLink(link.Address, link.Title))];
        var visited = links.Select(link => Chapter.KeyOf(link.Address)).ToHashSet();
        var next = known is [.., var last] ? last.Address : options.Address;
        var highest = Outline.Ranges(options.Chapters)?.Highest;
        while (next is not null && visited.Add(Chapter.KeyOf(next)) && (wantsAll || !HasEnough()))
        {
            observer.Report(new(Stage.Downloading, links.Count, 0));
            var chapter = await ReadAsync(next);
            links.Add(new(next, chapter.Metadata.Text(Field.Title) ?? ""));
            if (chapter.Next is null)
            {
                stash.MarkAsLast(next);
            }

            next = chapter.Next;
        }

        return links;

        bool HasEnough() =>
            options.Last is null
            && links is [.., var newest]
            && (
                (options is { Chapters: null, Volumes: null } && links.Count >= options.First)
                || (
                    newest.StatesNumber ? newest.Number?.Position
                    : links.Exists(link => link.StatesNumber) ? null
                    : links.Count
                ) >= highest
            );

        async Task<SiteChapter> ReadAsync(string address)
        {
            try
            {
                return links.Count >= Limits.ArchiveEntries / 2
                        ? throw new SourceException(
                            SourceTrouble.Failed,
                            $"It goes on past the limit of {links.Count.Of("chapter")}."
                        )
                    : await stash.ChapterAsync(address, token) is { Html: not null } chapter ? chapter
                    : throw Downloader.Lacks(address, "text was");
            }
            catch (SourceException error) when (error.Trouble is SourceTrouble.Failed && links.Count > 0)
            {
                throw new SourceException(
                    error.Trouble,
                    $"{error.Message} With --first {links.Count}, what comes before it is saved.",
                    error
                );
            }
        }
    }
}
