using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Organizing;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Writing;
using MetaSync.Core;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Core.Writing;
using MetaSync.Formats;
using MetaSync.Formats.Making;

namespace MetaSync.Catalog.Converting;

/// <summary>Plans books in another format. One that is made beside a book's file is a further format of it.</summary>
public sealed class Converter(CatalogStore store, ConvertOptions options, WriteOptions writing, Press press)
{
    private bool IsInPlace => options.OutFolder is null;

    /// <summary>
    /// With no term, it is every book that cannot be tagged. Files outside the library may be named too.
    /// </summary>
    /// <exception cref="UsageException">The options cannot be followed, for any book.</exception>
    public ChangePlan Plan(Query query)
    {
        CheckOptions(query);
        return store.Read(catalog =>
        {
            var named = query.Terms.OfType<Term.Under>().SelectMany(term => term.Paths).ToList();
            var known = BookLoader
                .FilesOf(catalog, query)
                .Where(facts => facts.Status is not BookStatus.Missing)
                .ToList();
            var unknown = named.Where(path =>
                !known.Exists(facts =>
                    LibraryPaths.Within(LibraryPaths.Resolve(path), LibraryPaths.Resolve(facts.Path)) is not null
                )
            );

            // A whole folder is made CBZ so that it can be tagged, which its other books can be as they are.
            var wantsAll = options.To is not MadeFormat.Cbz || !IsInPlace || !named.Exists(Directory.Exists);
            var wanted = known.Where(facts =>
                facts.File.Format is BookFormat.Rar or BookFormat.SevenZip or BookFormat.Tar
                || named.Contains(facts.Path)
                || (query.Terms.Count > 0 && wantsAll)
            );
            var (habits, made) = (new LibraryHabits(catalog), Copies.In(catalog));
            var items = wanted
                .Select(facts => (Facts: facts, IsTree: false))
                .Concat(unknown.SelectMany(OutsideBooks.At))
                .Select(each =>
                    Plan(
                        each.Facts,
                        new(each.Facts, options, WantedTags.Of(each.Facts, writing, habits), press)
                        {
                            IsTree = each.IsTree,
                        },
                        made
                    )
                )
                .OfType<PlanItem>();

            // Of a book's formats the best comes first, and one of them is enough to make another.
            return new ChangePlan(
                "convert",
                Clashes.Resolve([
                    .. items.DistinctBy(item =>
                        item is { BookId: not null, Kind: ChangeKind.Create, Outlook: Outlook.WillChange }
                            ? $"{item.BookId} {item.Target}"
                            : item.Path
                    ),
                ])
            );
        });
    }

    private void CheckOptions(Query query)
    {
        var isForKindle = options.To.ReadAs() is null;
        var problem =
            query.Terms.Count == 0 && options.To is not MadeFormat.Cbz ? "Say which books are to be converted."
            : isForKindle && press.Calibre is null ? $"To make {options.To.Word()}, {Sender.NeedsCalibre}."
            : isForKindle && options.RemoveOriginal
                ? $"MetaSync cannot read {options.To.Word()}, so it keeps the originals of those."
            : null;
        if (problem is not null)
        {
            throw new UsageException(problem);
        }

        press.Templates.Check();
    }

    private PlanItem? Plan(BookFacts facts, Recipe recipe, Copies made)
    {
        var target = Path.Combine(options.OutFolder ?? Path.GetDirectoryName(facts.Path)!, recipe.Name);
        var item = PlanItem.For(facts, ChangeKind.Create) with
        {
            BookId = facts.File.Id != 0 ? facts.Book.Id : null,
            Target = target,
        };
        var sibling = facts
            .EachFile()
            .FirstOrDefault(other =>
                IsInPlace
                && other.File is { Presence: Presence.Present } file
                && file.Format == options.To.ReadAs()
                && Recipe.HasPagesOf(file.Format, file.Fingerprint, file.Pages, facts.File)
            );
        return facts.File switch
        {
            _ when (IsInPlace || options.RemoveOriginal) && item.Refusal(facts) is { } refusal => refusal,
            { Problem: { } problem } => item.Fail(problem),
            { Format: var format } when format == options.To.ReadAs() && (IsInPlace || target == facts.Path) => target
                == facts.Path
            || format is BookFormat.Xps
                ? null
                : item with
                {
                    Kind = ChangeKind.Move,
                    Steps = [Renaming(facts, target)],
                },
            _ when sibling is not null => options.RemoveOriginal ? Removal(item, facts, sibling.Path) : null,
            _ when !options.RemoveOriginal && made.Has(facts.Path, target) => item.Skip(
                "it has been converted already"
            ),
            _ when recipe.Obstacle() is { } obstacle => item.Fail(obstacle),
            _ => item with
            {
                Steps = [.. Converting(facts, recipe, target)],
                Note = options.RemoveOriginal ? "the original goes to the trash" : null,
            },
        };
    }

    private PlanItem Removal(PlanItem item, BookFacts facts, string sibling) =>
        item with
        {
            Kind = ChangeKind.Remove,
            Target = Trash.PlaceFor(store, facts.Path),
            Steps =
            [
                .. Removing(facts, isTree: false)
                    .Select(
                        (step, index) =>
                            index > 0
                                ? step
                                : step with
                                {
                                    Guard = () =>
                                        Recipe.CheckPages(sibling, made =>
                                            Recipe.HasPagesOf(made.Format, made.Fingerprint, made.Pages, facts.File)
                                        ),
                                }
                    ),
            ],
        };

    private IEnumerable<Step> Converting(BookFacts facts, Recipe recipe, string target)
    {
        var source = facts.Path;
        if (target == source)
        {
            // A RAR that is named as a zip gives up the name first.
            source = Path.ChangeExtension(source, Extensions.Of(facts.File.Format));
            yield return Renaming(facts, source);
        }

        var step = recipe.Step(source, target);
        if (facts.File.Id != 0 && IsInPlace && options.To.ReadAs() is not null)
        {
            var place = new FilePlace(
                facts.Root.Id,
                LibraryPaths.Within(facts.Root.Path, target)!,
                Presence.Present,
                facts.File.NamedAs
            );
            step.Change.BookId = facts.Book.Id;
            step.Change.Before = new() { Place = place with { Presence = Presence.Removed } };
            step.Change.After = new() { Place = place, Tagging = recipe.Tagging };
        }

        yield return step;
        foreach (var removal in options.RemoveOriginal ? Removing(facts, recipe.IsTree) : [])
        {
            removal.Change.Path = removal.Change.Path == facts.Path ? source : removal.Change.Path;
            yield return removal with
            {
                Guard = recipe.CheckNothingIsLost,
            };
        }
    }

    private List<Step> Removing(BookFacts facts, bool isTree) =>
        Trash.Removing(store, facts, isTree).ConvertAll(step => Unlinked(step, facts));

    private static Step Renaming(BookFacts facts, string target)
    {
        var before = BookStates.PlaceOf(facts.File);
        var after = new BookState
        {
            Place = before.Place! with { Path = LibraryPaths.Within(facts.Root.Path, target)! },
        };
        return Unlinked(Step.Moving(facts.Path, target).Of(facts, before, after), facts);
    }

    /// <summary>A file outside the library has nothing in the catalog to change.</summary>
    private static Step Unlinked(Step step, BookFacts facts) =>
        facts.File.Id != 0
            ? step
            : step with
            {
                Change = new()
                {
                    Kind = step.Change.Kind,
                    Path = step.Change.Path,
                    Target = step.Change.Target,
                },
            };
}
