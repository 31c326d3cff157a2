using MetaSync.Core.Metadata;
using MetaSync.Core.Organizing;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Formats.Making;

namespace MetaSync.Catalog.Downloading;

/// <param name="IsNew">False where it was there, and was left as it is.</param>
public sealed record SavedBook(string Path, string Address, bool IsNew);

/// <summary>
/// Saves a story as one EPUB, and each issue of a comic as a CBZ. A book gets its name only once it is whole.
/// </summary>
/// <param name="downloads">A folder of the cache.</param>
/// <param name="saved">Hears of each book as it is done.</param>
public sealed class Downloader(
    IContentSource source,
    string folder,
    string downloads,
    IJobObserver observer,
    TimeProvider clock,
    Action<SavedBook> saved
)
{
    /// <summary>When this many issues fail in a row, the fault is not theirs.</summary>
    private const int MostFailuresInARow = 10;
    private const int LongestName = 200;

    private readonly HashSet<string> _named = [];

    /// <summary>The issues, and the pictures of a story, that could not be had.</summary>
    public int Failed { get; private set; }

    public Task SaveAsync(SiteWork work, CancellationToken token) =>
        work.File is { } file ? SaveFileAsync(work, file, token)
        : source.Info.Kind is ContentKind.Story ? SaveStoryAsync(work, token)
        : work.Links is [] ? SaveIssueAsync(work.Address, work.Metadata, token)
        : SaveIssuesAsync(work, token);

    private static SourceException Lacks(string address, string what) =>
        new(SourceTrouble.Failed, $"{address.Split('?', ';')[0]}: no {what} found there.");

    private static string TitleOf(SiteWork work) => work.Title ?? throw Lacks(work.Address, "title was");

    private BookMetadata Completed(BookMetadata metadata, string address) =>
        metadata
            .With(
                Field.Language,
                [.. metadata.List(Field.Language).Append(source.Info.Language).OfType<string>().Take(1)]
            )
            .With(
                Field.Web,
                [
                    .. metadata
                        .List(Field.Web)
                        .Union(address.StartsWith("http", StringComparison.Ordinal) ? [address] : []),
                ]
            );

    private async Task SaveFileAsync(SiteWork work, string file, CancellationToken token)
    {
        var bytes = await source.FetchAsync(file, work.Address, token);
        var kind = FileKind.Of(bytes) is { IsPicture: false } book ? book : throw Lacks(file, "book was");
        await WriteAsync(TitleOf(work), kind.Extension, work.Address, (target, _) =>
            target.WriteAsync(bytes, token).AsTask()
        );
    }

    private Task SaveStoryAsync(SiteWork work, CancellationToken token) =>
        WriteAsync(TitleOf(work), ".epub", work.Address, async (target, stash) =>
        {
            using var epub = new EpubMaker(
                target,
                Completed(work.Metadata.With(Field.Title, [TitleOf(work)]), work.Address)
            );
            var (chapters, added) = (
                work.Links is [] ? [new(work.Address, TitleOf(work))] : work.Links,
                new HashSet<string>()
            );
            await AddPicturesAsync(work.Cover is null ? [] : [work.Cover], work.Address, isCover: true);
            foreach (var (index, link) in chapters.Index())
            {
                observer.Report(new(Stage.Downloading, index, chapters.Count));
                var chapter = await stash.ChapterAsync(link.Address, token);
                var html = chapter.Html ?? throw Lacks(link.Address, "text was");
                await AddPicturesAsync(StoryText.PicturesIn(html), link.Address, isCover: false);
                epub.AddChapter(
                    link.Title is not "" ? link.Title : chapter.Metadata.Text(Field.Title) ?? (index + 1).AsText(),
                    html
                );
            }

            epub.Finish(work.Address, clock.GetUtcNow());

            // A picture's host is often another than the story's, and gone. The text is whole without it.
            async Task AddPicturesAsync(IEnumerable<string> addresses, string page, bool isCover)
            {
                foreach (var address in addresses.Where(added.Add))
                {
                    try
                    {
                        var picture = await stash.PictureAsync(address, page, token);
                        epub.AddPicture(
                            address,
                            FileKind.Of(picture)!.SuitsEpub
                                ? picture
                                : throw Lacks(address, "picture that an EPUB can hold was"),
                            isCover
                        );
                    }
                    catch (SourceException error) when (!error.NeedsPerson)
                    {
                        Fail($"{error.Message} The book is saved without that picture.");
                    }
                }
            }
        });

    private async Task SaveIssuesAsync(SiteWork work, CancellationToken token)
    {
        var series = work
            .Metadata.Without(Field.Title, Field.Date, Field.Number)
            .With(Field.Series, [work.Metadata.Text(Field.Series) ?? TitleOf(work)]);
        var troubles = new List<SourceException>();
        SourceException? outage = null;
        foreach (var (index, (link, number)) in work.NumberedLinks().Index())
        {
            observer.Report(new(Stage.Downloading, index, work.Links.Count));
            var listed = new MetadataBuilder().Add(Field.Number, $"{number}").Add(Field.Title, link.Title).Build();
            try
            {
                await SaveIssueAsync(link.Address, BookMetadata.Combine([link.Metadata, listed]), token, series);
                troubles.Clear();
            }
            catch (SourceException error) when (MayBeItsOwn(error, troubles))
            {
                troubles.Add(error);
                outage ??= error.Trouble is SourceTrouble.Failed ? null : error;
                Fail($"{error.Message} {link.Title} is not saved.");
            }
        }

        if (outage is not null)
        {
            throw outage;
        }
    }

    /// <summary>Whether the next issue is worth a try.</summary>
    /// <param name="before">The troubles of those right before this one.</param>
    private static bool MayBeItsOwn(SourceException error, List<SourceException> before) =>
        error switch
        {
            { Trouble: SourceTrouble.Failed } => before.Count + 1 < MostFailuresInARow,
            { Trouble: SourceTrouble.ServerError or SourceTrouble.Unavailable, NeedsPerson: false } =>
                before.TrueForAll(each => each.Trouble is SourceTrouble.Failed),
            _ => false,
        };

    /// <param name="own">What is known of the issue before it is read, which names its file.</param>
    private Task SaveIssueAsync(string address, BookMetadata own, CancellationToken token, BookMetadata? series = null)
    {
        string?[] parts =
        [
            $"{series?.Text(Field.Series) ?? own.Text(Field.Series)} {own.Text(Field.Number)?.PadLeft(3, '0')}".Trim(),
            own.Text(Field.Title),
        ];
        return WriteAsync(
            string.Join(" - ", parts.Where(part => !string.IsNullOrEmpty(part))),
            ".cbz",
            address,
            async (target, stash) =>
            {
                var chapter = await stash.ChapterAsync(address, token);
                try
                {
                    foreach (
                        var image in chapter.Images is [] ? throw Lacks(address, "page's image was") : chapter.Images
                    )
                    {
                        await stash.PictureAsync(image, address, token);
                    }
                }
                catch (SourceException error) when (error.Trouble is SourceTrouble.Failed)
                {
                    stash.ForgetChapter(address);
                    throw;
                }

                var metadata = BookMetadata.Combine([
                    own.Without(Field.Title),
                    chapter.Metadata,
                    own,
                    series ?? BookMetadata.Empty,
                ]);
                ComicMaker.Write(target, Completed(metadata, address), chapter.Images.Select(stash.HeldPicture));
            }
        );
    }

    private async Task WriteAsync(string title, string extension, string address, Func<Stream, Stash, Task> write)
    {
        var name = LegalNames.Cut(LegalNames.Name(title), LongestName).TrimEnd() is [_, ..] legal
            ? legal
            : source.Info.Id;
        var path = Enumerable
            .Range(1, int.MaxValue)
            .Select(number => Path.Combine(folder, $"{name}{(number == 1 ? "" : $" ({number})")}{extension}"))
            .First(each => !MadeBook.IsFromElsewhere(each, address) && _named.Add(LegalNames.Key(each)));
        if (File.Exists(path))
        {
            saved(new(path, address, IsNew: false));
            return;
        }

        var (draft, stash) = (
            Path.Combine(Directory.CreateDirectory(folder).FullName, $".{Path.GetFileName(path)}.part"),
            new Stash(source, downloads, address)
        );
        var target = new FileStream(draft, FileMode.Create, FileAccess.Write, FileShare.None);
        try
        {
            await using (target)
            {
                await write(target, stash);
                target.Flush(flushToDisk: true);
            }

            File.Move(draft, path);
        }
        finally
        {
            File.Delete(draft);
        }

        stash.Clear();
        saved(new(path, address, IsNew: true));
    }

    private void Fail(string sentence)
    {
        Failed++;
        observer.Say(sentence);
    }
}
