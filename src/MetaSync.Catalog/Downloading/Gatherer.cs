using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Formats.Making;
using MetaSync.Formats.Making.Stories;

namespace MetaSync.Catalog.Downloading;

/// <summary>Fetches all that one file needs, and gives the means to write it.</summary>
internal sealed class Gatherer(Stash stash, Download download, Press press, IJobObserver observer)
{
    private readonly HashSet<string> _tried = [];
    private readonly HashSet<string> _told = [];
    private int _done;

    /// <summary>The number of chapters in this run.</summary>
    public int Total { get; init; }

    /// <summary>A sentence for each picture that a story is saved without.</summary>
    public List<string> Missing { get; } = [];

    public async Task<Story> StoryAsync(Instalment part, CancellationToken token)
    {
        var work = part.Outline.Work;
        List<Chapter> chapters = [];
        foreach (var (link, number) in part.Chapters)
        {
            var chapter = await ChapterAsync(link, token);
            await IllustrateAsync(
                Story.PicturesIn(chapter.Html ?? throw Downloader.Lacks(link.Address, "text was")),
                link.Address,
                token
            );
            var title = link.Title is not "" ? link.Title : chapter.Metadata.Text(Field.Title) ?? $"{number}";
            chapters.Add(
                new(title is "" ? part.Name : title, link.Address, () =>
                    stash.HeldChapter(link.Address)?.Html ?? throw Gone()
                )
            );
        }

        await IllustrateAsync(work.Cover is null ? [] : [work.Cover], work.Address, token);

        var metadata = part.Metadata.With(Field.Title, [part.Metadata.Text(Field.Title) ?? part.Name]);
        return new(
            metadata,
            $"{part.Address} {part.Group} {part.Chapters[0].Key}",
            download.Options.KeepsLines ? chapters : Stripped(chapters),
            stash.HeldPicture
        )
        {
            Cover = work.Cover,
            Lacks = Miss,
        };
    }

    public async Task<Action<Stream>> ComicAsync(Instalment part, CancellationToken token)
    {
        List<SiteChapter> chapters = [];
        foreach (var (link, _) in part.Chapters)
        {
            chapters.Add(await ChapterAsync(link, token));
            try
            {
                foreach (
                    var image in chapters[^1].Images is [_, ..] images
                        ? images
                        : throw Downloader.Lacks(link.Address, "page's image was")
                )
                {
                    await (
                        part.Outline.Format is MadeFormat.Json
                            ? Task.CompletedTask
                            : stash.KeepPictureAsync(image, link.Address, token)
                    );
                }
            }
            catch (SourceException error) when (error.Trouble is SourceTrouble.Failed)
            {
                stash.ForgetChapter(link.Address);
                throw;
            }
        }

        // An issue's own page knows it better than its list does, but for its place in the series.
        var (listed, given) = (part.Metadata, download.Options.Corrections ?? BookMetadata.Empty);
        var own = part.Outline is { Per: FilePer.Chapter, Work.Links: not [] }
            ? chapters[0].Metadata.Without(Field.Number, Field.Series, Field.Web)
            : BookMetadata.Empty;
        var metadata = BookMetadata.Combine([
            given.Without(Field.Title),
            own,
            listed,
            chapters is [var only] ? only.Metadata : BookMetadata.Empty,
        ]);
        var isRightToLeft = download.Options.IsRightToLeft
            ?? ReadingDirection.IsFromTheRight(metadata, download.Options.Folder);
        var pages = chapters.SelectMany(chapter => chapter.Images).ToList();
        return target =>
        {
            if (part.Outline.Format is MadeFormat.Json)
            {
                ComicMaker.WriteJson(
                    target,
                    metadata,
                    part.Chapters.Zip(chapters, (each, read) => (each.Link, read.Images))
                );
                return;
            }

            ComicMaker.Write(
                target,
                part.Outline.Format,
                metadata,
                pages.Select(page => stash.HeldPicture(page) ?? throw Gone()),
                isRightToLeft,
                press
            );
        };
    }

    /// <summary>A long comic would otherwise lie on the disk twice.</summary>
    public void Release(Instalment part) =>
        part
            .Chapters.SelectMany(chapter => stash.HeldChapter(chapter.Link.Address)?.Images ?? [])
            .ToList()
            .ForEach(stash.ForgetPicture);

    private static IOException Gone() => new("the cache was emptied meanwhile");

    private Task<SiteChapter> ChapterAsync(SiteLink link, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        observer.Report(new(Stage.Downloading, _done++, Total));
        return stash.ChapterAsync(link.Address, token);
    }

    /// <summary>Too few chapters show no repeats, so those of earlier runs are remembered.</summary>
    private List<Chapter> Stripped(List<Chapter> chapters)
    {
        download.Memory = download.Memory with
        {
            Repeats = [.. download.Memory.Repeats.Union(SiteLines.RepeatedIn(chapters))],
        };
        return chapters.ConvertAll(chapter => SiteLines.Strip(chapter, download.Memory.Repeats, Tell));

        void Tell(string line)
        {
            if (_told.Add(line))
            {
                observer.Say($"Left out as the site's line (--keep-lines keeps it): {line}");
            }
        }
    }

    /// <summary>A picture's host is often another than the story's, and gone. The text is whole without it.</summary>
    private async Task IllustrateAsync(IEnumerable<string> pictures, string page, CancellationToken token)
    {
        foreach (
            var address in pictures
                .Where(_ => download.Options.Format is not (MadeFormat.Text or MadeFormat.Json))
                .Where(_tried.Add)
        )
        {
            try
            {
                await stash.KeepPictureAsync(address, page, token);
            }
            catch (SourceException error)
                when (error is { NeedsPerson: false, Trouble: not (SourceTrouble.QuotaSpent or SourceTrouble.Offline) })
            {
                Miss(error.Message);
            }
        }
    }

    private void Miss(string sentence)
    {
        Missing.Add($"{sentence} The book is saved without that picture.");
        observer.Say(Missing[^1]);
    }
}
