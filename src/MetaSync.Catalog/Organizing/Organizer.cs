using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Editing;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Organizing;
using MetaSync.Core.Querying;
using MetaSync.Core.Text;
using MetaSync.Formats;

namespace MetaSync.Catalog.Organizing;

/// <summary>Plans where files go by a naming template. Nothing is ever overwritten: a clash is in the plan.</summary>
public sealed class Organizer(CatalogStore store, NamingTemplate template)
{
    private readonly Spellings _spellings = new();

    public ChangePlan Plan(Query query) =>
        store.Read(catalog =>
        {
            var items = BookLoader
                .FilesOf(catalog, query)
                .Where(facts => facts.Status is not (BookStatus.Ignored or BookStatus.Missing or BookStatus.Unreadable))
                .Select(PlanMove)
                .OfType<PlanItem>()
                .Select(new PlanSpool(store).Stow);
            return new ChangePlan("organize", SidecarMoves.AddTo(Clashes.Resolve([.. items])));
        });

    /// <param name="rootPath">Null where the library has only one root.</param>
    /// <param name="move">Whether the files leave their places, and are not copied.</param>
    /// <param name="said">What the user says of the books, which names them too.</param>
    public ChangePlan PlanImport(
        IReadOnlyList<string> paths,
        string? rootPath,
        bool move,
        params IReadOnlyList<Assignment> said
    ) =>
        store.Read(catalog =>
        {
            var roots = catalog.Roots.Where(each => !each.HoldsOnlyDownloads).ToList();
            var root = rootPath is null
                ? roots is [var only]
                    ? only
                    : throw new UsageException(
                        "Say which root to import into, with --root. `metasync roots list` shows them."
                    )
                : RootList.Enclosing(roots, LibraryPaths.Normalize(rootPath)) is (var named, "")
                    ? named
                    : throw new UsageException($"{rootPath} is not a root.");
            if (RootList.WhyClosed(catalog, root) is { } reason)
            {
                throw new UsageException($"{root.Path} is {reason}.");
            }

            var files = paths
                .Select(LibraryPaths.Normalize)
                .SelectMany(path =>
                    Directory.Exists(path)
                        ? FolderWalk
                            .Of(new() { Path = path }, "", [], CancellationToken.None)
                            .Found.Select(found => Path.TrimEndingDirectorySeparator(found.Absolute))
                        : [path]
                );
            return new ChangePlan(
                "import",
                SidecarMoves.AddTo(
                    Clashes.Resolve([.. files.Distinct().Select(path => PlanImport(path, root, roots, move, said))])
                )
            );
        });

    private PlanItem? PlanMove(BookFacts facts)
    {
        var item = PlanItem.For(facts, ChangeKind.Move);
        if (item.Refusal(facts) is { } refusal)
        {
            return refusal;
        }

        if (
            facts.File.Path.Length == 0
            || (
                facts.File.Format is BookFormat.Folder
                && Directory
                    .EnumerateFileSystemEntries(facts.Path)
                    .Any(entry => Directory.Exists(entry) || BookReader.HasBookExtension(entry))
            )
        )
        {
            return item.Skip("it is a root, or a folder that holds more than its pages");
        }

        if (new FileInfo(facts.Path).LinkTarget is { } link && !Path.IsPathRooted(link))
        {
            return item.Skip("it is a relative link, which would break");
        }

        if (PlaceOf(facts, facts.Root) is not { } place)
        {
            return item.Skip("the template gives it no name");
        }

        var (before, target) = (BookStates.PlaceOf(facts.File), facts.Root.Absolute(place));
        var after = new BookState
        {
            Place = before.Place! with { Path = place, NamedAs = facts.File.NamedAs ?? facts.Path },
        };
        return Folding.Compose(place) == Folding.Compose(facts.File.Path)
            ? null
            : item with
            {
                Target = target,
                Steps = [Step.Moving(facts.Path, target).Of(facts, before, after)],
            };
    }

    private PlanItem PlanImport(string path, Root root, List<Root> roots, bool move, IReadOnlyList<Assignment> said)
    {
        var item = new PlanItem(move ? ChangeKind.Move : ChangeKind.Create, path);
        if (!File.Exists(path) || RootList.Enclosing(roots, path) is not null)
        {
            return item.Fail(
                Directory.Exists(path) ? "a folder of images must be converted first"
                : File.Exists(path) ? "it is in the library already; use `metasync organize`"
                : "there is no such file"
            );
        }

        var facts = FileReader.ReadOutside(path);
        var before = facts.Merge().Shown;
        facts.Book.Edits = said.Count == 0 ? null : said.Aggregate(Edits.None, (edits, each) => edits.With(each));
        if ((facts.File.Problem is null ? PlaceOf(facts, root) : null) is not { } place)
        {
            return item.Fail(facts.File.Problem ?? "the template gives it no name");
        }

        var step = Step.Moving(path, root.Absolute(place), item.Kind) with
        {
            Produce = FileChanger.Copying(path),
            Check = FileChanger.SameAs(path),
        };
        step.Change.After = new()
        {
            Place = new(root.Id, place, Presence.Present, NamedAs: path),
            Edits = facts.Book.Edits,
        };
        step.Change.Before = new() { Place = step.Change.After.Place with { Presence = Presence.Removed } };
        return item with
        {
            Series = facts.Merge().Shown.Text(Field.Series),
            Target = step.Change.Target,
            Fields = [.. before.ChangesTo(facts.Merge().Shown)],
            Steps = [step],
        };
    }

    private string? PlaceOf(BookFacts facts, Root root)
    {
        var (merged, certain) = (facts.Merge(), facts.Local.Certain());
        var book = merged.Shown;

        // A folder's year is not the issue's; and where there is a title, a name with no number is no series.
        foreach (
            var field in new[] { Field.Date, Field.Series }.Where(field =>
                merged.OriginOf(field) is Origin.FileName && certain.Text(field) is null
            )
        )
        {
            book = field is Field.Date || book.Text(Field.Title) is not null ? book.Without(field) : book;
        }

        book =
            book.Text(Field.Language) is null && root.Language is { } language
                ? book.With(Field.Language, [language])
                : book;
        return template.Render(book, Extensions.Of(facts.File.Format)) is { } place
            ? _spellings.Of(
                root,
                string.Join('/', place.Split('/').Select(name => FolderListing.IsPassedOver(name) ? $"_{name}" : name))
            )
            : null;
    }
}
