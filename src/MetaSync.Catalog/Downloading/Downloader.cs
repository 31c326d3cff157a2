using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Core.Organizing;
using MetaSync.Core.Sources;
using MetaSync.Formats;
using MetaSync.Formats.Making;
using MetaSync.Formats.Making.Epub;
using MetaSync.Formats.Making.Stories;

namespace MetaSync.Catalog.Downloading;

/// <param name="Added">The chapters that it has gained; none where it was there, and was left as it is.</param>
/// <param name="IsNew">Whether the file itself is.</param>
public sealed record SavedBook(string Path, string? Address, int Added, bool IsNew);

/// <summary>One run of a download: it saves the chapters that no file of it holds yet.</summary>
/// <param name="saved">Hears of each book as it is done.</param>
internal sealed class Downloader(
    CatalogStore store,
    Download download,
    Stash stash,
    Press press,
    IJobObserver observer,
    Action<SavedBook> saved
)
{
    /// <summary>When this many files fail in a row, the fault is not theirs.</summary>
    private const int MostFailuresInARow = 10;

    private readonly HashSet<string> _named = [];
    private readonly SavedFiles _files = new(store, download);

    /// <summary>
    /// Whether it saves what a followed work has gained, which goes at the end wherever the site has put it.
    /// </summary>
    public bool TakesNews { get; init; }

    /// <summary>A sentence for each issue or picture that could not be had.</summary>
    public List<string> Missing { get; } = [];

    public static SourceException Lacks(string address, string what) =>
        new(SourceTrouble.Failed, $"{address.Split('?', ';')[0]}: no {what} found there.");

    public async Task SaveAsync(Outline outline, IReadOnlyList<ListedChapter> wanted, CancellationToken token)
    {
        if (outline.Title is null && (outline.IsStory || outline.Work is { File: not null } or { Links: not [] }))
        {
            throw Lacks(outline.Work.Address, "title was");
        }

        if (outline.Work.File is { } file)
        {
            await SaveOfferedAsync(outline, file, token);
            return;
        }

        var (parts, troubles) = (Instalment.Of(outline, wanted), new List<SourceException>());
        var gatherer = new Gatherer(stash, download, press, observer) { Total = wanted.Count };
        SourceException? outage = null;
        foreach (var part in parts)
        {
            try
            {
                await SaveAsync(part, gatherer, token);
                troubles.Clear();
            }
            catch (SourceException error) when (parts.Count > 1 && MayBeItsOwn(error, troubles))
            {
                troubles.Add(error);
                outage ??= error.Trouble is SourceTrouble.Failed ? null : error;
                Missing.Add($"{error.Message} {part.Name} is not saved.");
                observer.Say(Missing[^1]);
            }
        }

        Missing.AddRange(outage is null ? gatherer.Missing : throw outage);
    }

    /// <summary>Whether the next file is worth a try.</summary>
    /// <param name="before">The troubles of those right before this one.</param>
    private static bool MayBeItsOwn(SourceException error, List<SourceException> before) =>
        error switch
        {
            { Trouble: SourceTrouble.Failed } => before.Count + 1 < MostFailuresInARow,
            { Trouble: SourceTrouble.ServerError or SourceTrouble.Unavailable, NeedsPerson: false } =>
                before.TrueForAll(each => each.Trouble is SourceTrouble.Failed),
            _ => false,
        };

    /// <summary>
    /// A finished book that the site offers. It need not say where it is from, so its name is all we know.
    /// </summary>
    private async Task SaveOfferedAsync(Outline outline, string file, CancellationToken token)
    {
        var address = outline.Work.Address;
        if (_files.Of("") is [var held, ..])
        {
            saved(new(held.Path, address, 0, IsNew: false));
            return;
        }

        var bytes = await stash.Source.FetchAsync(file, address, token);
        var kind = FileKind.Of(bytes) is { IsPicture: false } book ? book : throw Lacks(file, "book was");
        var path = FreePath(outline.Title!, kind.Extension, each =>
            File.Exists(each) && !File.ReadAllBytes(each).AsSpan().SequenceEqual(bytes)
        );
        var isNew = !File.Exists(path);
        if (isNew)
        {
            NewFile.Write(path, target => target.Write(bytes));
        }

        _files.Note(new("", path, [.. outline.All.Select(chapter => chapter.Key)]));
        saved(new(path, address, isNew ? 1 : 0, isNew));
    }

    private async Task SaveAsync(Instalment whole, Gatherer gatherer, CancellationToken token)
    {
        var held = Held(whole);
        var keys = held.SelectMany(file => file.Chapters).ToHashSet();
        var part = whole with
        {
            Chapters = [.. whole.Chapters.Where(chapter => !keys.Contains(chapter.Key))],
            IsWhole = whole.IsWhole && held is [],
        };
        try
        {
            // Chapters that belong before those of a book would put it out of order, so it is made anew beside that.
            var grows =
                held is [.., var last] && part.Chapters is not [] && SavedFiles.ChaptersIn(last.Path) is not null;
            var isLate =
                grows
                && !TakesNews
                && held[^1].Chapters.Max(whole.Outline.PlaceOf) > whole.Outline.PlaceOf(part.Chapters[0].Key);
            part = isLate ? whole : part;
            var file =
                part.Chapters is [] ? held[^1]
                : grows && !isLate ? await AppendAsync(held[^1], await gatherer.StoryAsync(part, token), token)
                : await CreateAsync(part, gatherer, token);
            _named.Add(LegalNames.Key(file.Path));
            _files.Note(
                file with
                {
                    Chapters = [.. file.Chapters.Union(part.Chapters.Select(chapter => chapter.Key))],
                }
            );
            saved(new(file.Path, whole.Address, part.Chapters.Count, !held.Contains(file)));
        }
        catch (BadFileException error)
        {
            throw new SourceException(
                SourceTrouble.Failed,
                $"{whole.Name} cannot be made {whole.Outline.Format.Word()}: {error.Message}.",
                error
            );
        }
    }

    /// <summary>
    /// Its own files; or one of the usual name that other options have saved, if it is known what that holds.
    /// </summary>
    private List<SavedFile> Held(Instalment part)
    {
        var own = _files.Of(part.Group);
        return
            own is []
            && PathFor(part, _ => false) is var usual
            && File.Exists(usual)
            && (
                SavedFiles.ChaptersIn(usual)
                ?? (part.Outline.Per is FilePer.Chapter ? [part.Chapters[0].Key] : _files.RecordedIn(usual))
            )
                is { } chapters
            ? [new(part.Group, usual, [.. chapters])]
            : own;
    }

    private async Task<SavedFile> CreateAsync(Instalment part, Gatherer gatherer, CancellationToken token)
    {
        var story = part.Outline.IsStory ? await gatherer.StoryAsync(part, token) : null;
        var write = story is null
            ? await gatherer.ComicAsync(part, token)
            : target => story.Write(part.Outline.Format, target, press);
        var file = new SavedFile(
            part.Group,
            PathFor(part, File.Exists),
            [.. part.Chapters.Select(chapter => chapter.Key)]
        );
        if (part.Outline.Per is not FilePer.Chapter)
        {
            _files.Announce(file);
        }

        NewFile.Write(file.Path, write);
        gatherer.Release(part);
        return file;
    }

    private async Task<SavedFile> AppendAsync(SavedFile file, Story more, CancellationToken token)
    {
        var path = LibraryPaths.Resolve(file.Path);
        var step = new Step(
            new()
            {
                Kind = ChangeKind.Write,
                Path = path,
                Target = path,
                BookId = file.BookId,
            }
        )
        {
            Stamp = Disk.Stamp(path),
            Splice = () => StoryEpub.Append(path, more, press),
            Check = BookReader.Verify,
        };
        if (store.Read(catalog => RootList.Enclosing([.. catalog.Roots], path)) is ({ IsReadOnly: true }, _))
        {
            throw new SourceException(
                SourceTrouble.Failed,
                $"{path} gets no new chapters, since its root is read-only."
            );
        }

        var report = await new Journal(store, observer, press.Clock).ApplyAsync(
            new("get", [new(ChangeKind.Write, path) { Steps = [step] }]),
            token
        );
        return report.Failed == 0
            ? file
            : throw new SourceException(SourceTrouble.Failed, "The new chapters are kept for the next try.");
    }

    private string PathFor(Instalment part, Func<string, bool> isTaken) =>
        FreePath(part.Name, part.Outline.Format.Extension(), path =>
            isTaken(path)
            || _named.Contains(LegalNames.Key(path))
            || MadeBook.IsFromElsewhere(path, part.Address, part.Metadata.Text(Field.Language))
        );

    private string FreePath(string title, string extension, Func<string, bool> isAnothers) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(number =>
                Path.Combine(
                    download.Options.Folder,
                    $"{NewFile.Name(title)}{(number == 1 ? "" : $" ({number})")}{extension}"
                )
            )
            .First(path => !isAnothers(path));
}
