using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Core.Writing;
using MetaSync.Formats;
using MetaSync.Formats.Writing;

namespace MetaSync.Catalog.Writing;

/// <summary>Plans the tags of books. One whose tags are as they should be is not in the plan.</summary>
public sealed class WritePlanner(CatalogStore store, WriteOptions options, TimeProvider clock)
{
    private readonly PlanSpool _spool = new(store);
    private readonly DateTimeOffset _now = clock.GetLocalNow();

    private Func<TagStep, Step> Revive => field ??= step => step.ToStep(options, _now);

    public ChangePlan Plan(Query query, CancellationToken token) =>
        store.Read(catalog =>
        {
            var habits = new LibraryHabits(catalog);
            var items = new List<PlanItem>();
            var folders = new HashSet<string>();
            var undetailed = new HashSet<long?>();
            foreach (
                var books in BookLoader
                    .FilesOf(catalog, query)
                    .Where(facts => facts.Status is not (BookStatus.Ignored or BookStatus.Missing))
                    .Chunk(200)
            )
            {
                items.AddRange(
                    books
                        .AsParallel()
                        .AsOrdered()
                        .WithCancellation(token)
                        .Select(facts => Plan(facts, habits))
                        .OfType<PlanItem>()
                );
                undetailed.UnionWith(books.Where(LacksDetails).Select(facts => (long?)facts.Book.Id));
                folders.UnionWith(
                    books
                        .Where(facts =>
                            facts is { File.Presence: Presence.Present, Root.IsReadOnly: false, File.Folder: not "" }
                        )
                        .Select(facts => Path.GetDirectoryName(facts.Path)!)
                );
            }

            var sidecars = options.SeriesJson
                ? folders.Select(new SeriesJsonPlanner(catalog, habits).Plan).OfType<PlanItem>().Select(_spool.Stow)
                : [];
            var early = items.Count(item => item.Outlook is Outlook.WillChange && undetailed.Contains(item.BookId));
            return new ChangePlan("write", [.. items, .. sidecars]) { Warnings = early > 0 ? [TooEarly(early)] : [] };
        });

    /// <summary>Metron's lists, which are enough to identify a book, have no credits and no summary.</summary>
    private static bool LacksDetails(BookFacts facts) =>
        facts.Issue is { Source: SourceNames.Metron, Details: null, IsGone: false };

    private static string TooEarly(int files) =>
        $"Metron's credits and summaries are yet to come for {files.Of("file")}. `metasync sync` fetches them, "
        + "and the next `write` adds them.";

    private PlanItem? Plan(BookFacts facts, LibraryHabits habits)
    {
        var item = PlanItem.For(facts, ChangeKind.Write);
        if (item.Refusal(facts) is { } refusal)
        {
            return refusal;
        }

        if (
            facts.File.Format is BookFormat.Rar or BookFormat.SevenZip or BookFormat.Tar or BookFormat.Xps
            && facts.File.Problem is null
        )
        {
            return facts.Files.Any(other => other.File is { Format: BookFormat.Zip, Presence: Presence.Present })
                ? null
                : item.Skip(
                    facts.File.Format is BookFormat.Xps
                        ? "an XPS document cannot be tagged. Convert it with `metasync convert BOOK --to cbz`"
                        : "a CBR, CB7 or CBT cannot be tagged. Convert it with `metasync convert --to cbz`"
                );
        }

        try
        {
            return facts.File.Problem is { } problem ? item.Fail(problem) : Plan(facts, habits, item);
        }
        catch (BadFileException error)
        {
            return item.Fail(error.Message);
        }
    }

    private PlanItem? Plan(BookFacts facts, LibraryHabits habits, PlanItem item)
    {
        var (request, tagging) = WantedTags.Of(facts, options, habits);
        var writer = new TagWriter(request, options, _now) { Frames = facts.Book.Frames };

        // A link is left as it is, and the file that it leads to is written.
        var path = LibraryPaths.Resolve(facts.Path);
        if (writer.Prepare(path) is not [var first, ..] updates)
        {
            return null;
        }

        if (updates.Any(update => Disk.IsReadOnly(update.Path)))
        {
            return item.Fail("it is read-only");
        }

        var fields = first.Before.ChangesTo(first.After).ToList();
        if (
            fields.Count == 0
            && facts is { File.Format: BookFormat.Pdf or BookFormat.Epub, Said: null, Book.Edits: null }
        )
        {
            // Nothing is known that the file does not say already, in its own way.
            return null;
        }

        var documents = string.Join(" and ", updates.SelectMany(update => update.Documents));
        return item with
        {
            Fields = _spool.Stow(fields),
            Note =
                Disk.HasOtherLinks(path)
                    ? "it has other hard links, which keep the old bytes, so writing costs a second copy"
                : fields.Count == 0 ? $"{documents} will be brought up to date"
                : null,
            Steps = _spool.Stow<TagStep, Step>([.. updates.Select(update => StepFor(update.Path))], Revive),
        };

        TagStep StepFor(string file) =>
            new(
                new()
                {
                    Kind = ChangeKind.Write,
                    Path = file,
                    Target = file,
                    BookId = facts.Book.Id,
                    FileId = facts.File.Id,
                    Before = new() { Tagging = new(facts.File.Tags, facts.File.Written?.Managed) },
                    After = new() { Tagging = tagging },
                },
                Disk.Stamp(file) ?? FileChanger.Nothing,
                options.KeepTimes && File.Exists(file) ? File.GetLastWriteTimeUtc(file).Ticks : null,
                path,
                facts.File.Format,
                facts.File.Fingerprint,
                request.Metadata,
                request.ForComicInfo,
                [.. request.Kept],
                facts.Book.Frames
            );
    }
}
