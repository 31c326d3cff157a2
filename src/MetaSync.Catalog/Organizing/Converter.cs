using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Formats;
using MetaSync.Formats.Writing;

namespace MetaSync.Catalog.Organizing;

/// <param name="OutFolder">Where the CBZs go; null for beside their originals.</param>
/// <param name="RemoveOriginal">Whether an original goes to the trash, once the new file's pages are checked.</param>
public sealed record ConvertOptions(string? OutFolder, bool RemoveOriginal);

/// <summary>Plans CBZs. One that is made beside a book's file is a further format of that book.</summary>
public sealed class Converter(CatalogStore store, ConvertOptions options)
{
    /// <summary>
    /// With no term, it is every book that cannot be tagged. Files outside the library may be named too.
    /// </summary>
    public ChangePlan Plan(Query query) =>
        store.Read(catalog =>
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
            var wanted = known.Where(facts =>
                facts.File.Format is BookFormat.Rar or BookFormat.SevenZip or BookFormat.Tar
                || named.Contains(facts.Path)
                || (query.Terms.Count > 0 && !named.Exists(Directory.Exists))
            );
            return new ChangePlan(
                "convert",
                Clashes.Resolve([
                    .. wanted.Concat(unknown.Select(FileReader.ReadOutside)).Select(Plan).OfType<PlanItem>(),
                ])
            );
        });

    private PlanItem? Plan(BookFacts facts)
    {
        var (isKnown, isInPlace) = (facts.File.Id != 0, options.OutFolder is null);
        var item = PlanItem.For(facts, ChangeKind.Create) with { BookId = isKnown ? facts.Book.Id : null };
        var name =
            (
                facts.File.Format is BookFormat.Folder
                    ? Path.GetFileName(facts.Path)
                    : Path.GetFileNameWithoutExtension(facts.Path)
            ) + ".cbz";
        item = item with { Target = Path.Combine(options.OutFolder ?? Path.GetDirectoryName(facts.Path)!, name) };
        var cbz = facts
            .EachFile()
            .FirstOrDefault(other =>
                isInPlace
                && other.File is { Format: BookFormat.Zip, Presence: Presence.Present }
                && HasPagesOf(other.File.Fingerprint, other.File.Pages, facts.File)
            );
        return facts.File switch
        {
            _ when (isInPlace || options.RemoveOriginal) && item.Refusal(facts) is { } refusal => refusal,
            { Problem: { } problem } => item.Fail(problem),
            { Format: BookFormat.Epub } => item.Fail("an EPUB cannot be made a CBZ"),
            { Format: BookFormat.Zip } when isInPlace => item.Target == facts.Path
                ? null
                : item with
                {
                    Kind = ChangeKind.Move,
                    Steps = [Renaming(facts, item.Target)],
                },
            _ when cbz is not null => options.RemoveOriginal
                ? item with
                {
                    Kind = ChangeKind.Remove,
                    Target = Trash.PlaceFor(store, facts.Path),
                    Steps =
                    [
                        .. Removing(facts)
                            .Select(
                                (step, index) =>
                                    index > 0 ? step : step with { Guard = () => CheckPages(cbz.Path, facts.File) }
                            ),
                    ],
                }
                : null,
            _ => item with
            {
                Steps = [.. Converting(facts, item.Target, isKnown && isInPlace)],
                Note = options.RemoveOriginal ? "the original goes to the trash" : null,
            },
        };
    }

    private IEnumerable<Step> Converting(BookFacts facts, string target, bool joinsBook)
    {
        var (source, original) = (facts.Path, facts.File);
        if (target == source)
        {
            // A RAR that is named as a zip gives up the name first.
            source = Path.ChangeExtension(source, Extensions.Of(original.Format));
            yield return Renaming(facts, source);
        }

        var step = new Step(
            new Change
            {
                Kind = ChangeKind.Create,
                Path = source,
                Target = target,
            }
        )
        {
            Stamp = Disk.Stamp(facts.Path),
            Produce = draft => CbzWriter.Repack(source, draft),
            Check = draft => CheckPages(draft, original),
        };
        if (joinsBook)
        {
            var place = new FilePlace(
                facts.Root.Id,
                LibraryPaths.Within(facts.Root.Path, target)!,
                Presence.Present,
                original.NamedAs
            );
            (step.Change.BookId, step.Change.Before) = (
                facts.Book.Id,
                new() { Place = place with { Presence = Presence.Removed } }
            );
            step.Change.After = new() { Place = place, Tagging = new(original.Tags, original.Written?.Managed ?? []) };
        }

        yield return step;
        foreach (var removal in options.RemoveOriginal ? Removing(facts) : [])
        {
            removal.Change.Path = removal.Change.Path == facts.Path ? source : removal.Change.Path;
            yield return removal;
        }
    }

    private List<Step> Removing(BookFacts facts) =>
        Trash.Removing(store, facts).ConvertAll(step => Unlinked(step, facts));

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

    /// <summary>A PDF's fingerprint is not of its pictures, so only their count can be compared.</summary>
    private static bool HasPagesOf(string? fingerprint, int? pages, BookFile original) =>
        original.Format is BookFormat.Pdf ? pages == original.Pages : fingerprint == original.Fingerprint;

    private static void CheckPages(string cbz, BookFile original)
    {
        try
        {
            var made = BookReader.Read(cbz);
            BookReader.Verify(
                HasPagesOf(made.Fingerprint, made.Pages, original)
                    ? cbz
                    : throw new BadFileException("it has other pages")
            );
        }
        catch (BadFileException error)
        {
            throw new BadFileException($"its CBZ is not sound, as {error.Message}", error);
        }
    }
}
