using System.Text.Json;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Editing;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Editing;
using MetaSync.Core.Matching;

namespace MetaSync.Catalog.Keeping;

/// <summary>Plans how an export's decisions get into this catalog.</summary>
public sealed class RestorePlanner(CatalogStore store)
{
    /// <summary>
    /// Books are recognised by their pages, and among copies by their path or name. The library must be scanned.
    /// </summary>
    public ChangePlan Plan(IEnumerable<JsonNode> exported) =>
        store.Read(catalog =>
        {
            var files = catalog
                .Files.Where(file => file.Presence != Presence.Removed)
                .Select(file => new HeldFile(file.BookId, file.Path, file.Fingerprint))
                .ToLookup(file => file.Fingerprint);
            var (newest, claimed) = (catalog.Books.Max(book => (long?)book.Id) ?? 0, new HashSet<HeldFile>());
            var (items, spool) = (new List<PlanItem>(), new PlanSpool(store));
            foreach (var book in exported.Select(Read).Where(book => !book.IsPlain()))
            {
                if (Find(new(book.Path, book.Fingerprint), claims: book.Part is null) is not { } facts)
                {
                    items.Add(
                        new PlanItem(ChangeKind.Decision, book.Path).Fail("no file in the catalog has its pages")
                    );
                    continue;
                }

                var formats = (book.Formats ?? []).Select(file => Find(file, claims: true)).OfType<BookFacts>();
                var item = book.Part is { } part
                    ? PlanPart(catalog, facts, part, book, newest)
                    : PlanBook(catalog, facts, book, newest);
                items.AddRange(item is null ? [] : [spool.Stow(item)]);
                items.AddRange(
                    formats
                        .Where(other => other.Book.Id != facts.Book.Id)
                        .Select(other => Editor.Joining(other, facts.Book.Id))
                );
            }

            return new ChangePlan("restore", items);

            BookFacts? Find(PortableFile wanted, bool claims)
            {
                var alike = files[wanted.Fingerprint]
                    .Where(file =>
                        (wanted.Fingerprint is not null || file.Path == wanted.Path)
                        && !(claims && claimed.Contains(file))
                    )
                    .ToList();
                var found = alike.Find(file => file.Path == wanted.Path)
                    ?? alike.Find(file => Path.GetFileName(file.Path) == Path.GetFileName(wanted.Path))
                    ?? (alike is [var only] ? only : null);
                claimed.UnionWith(claims && found is not null ? [found] : []);
                return found is null
                    ? null
                    : BookLoader
                        .Load(catalog, [found.BookId], withRecords: true)[0]
                        .EachFile()
                        .First(each => each.File.Path == found.Path);
            }
        });

    private static PlanItem? PlanPart(
        CatalogContext catalog,
        BookFacts whole,
        PageRange pages,
        PortableBook book,
        long newest
    )
    {
        if (
            catalog.Books.FirstOrDefault(part =>
                part.PartOf == whole.File.Id && part.FirstPage == pages.First && part.LastPage == pages.Last
            ) is
            { } known
        )
        {
            return PlanBook(catalog, BookLoader.Load(catalog, [known.Id], withRecords: true)[0], book, newest);
        }

        var after = new BookState
        {
            IsPart = true,
            NewPart = pages,
            Edits = book.Edits,
            Frames = book.Frames,
            Match = book.Match,
            Records = book.Records,
            Reading = (book.Reading ?? ReadingState.None) with { IsRestored = true },
        };
        return PlanItem.For(whole, ChangeKind.Decision) with
        {
            Note = $"pages {pages.First} to {pages.Last} become a book",
            Steps =
            [
                new(
                    new Change
                    {
                        FileId = whole.File.Id,
                        Path = whole.Path,
                        Before = new() { IsPart = false },
                        After = after,
                    }
                ),
            ],
        };
    }

    private static PortableBook Read(JsonNode exported)
    {
        try
        {
            var book = CatalogJson.Read<PortableBook>(exported.ToJsonString());
            return book?.IsUsable() is true
                ? book
                : throw new UsageException("The export is damaged, or was made by a newer MetaSync.");
        }
        catch (JsonException error)
        {
            throw new UsageException($"The export is damaged at {error.Path}.", error);
        }
    }

    /// <summary>What the user has decided in this catalog meanwhile is not overwritten.</summary>
    private static PlanItem? PlanBook(CatalogContext catalog, BookFacts facts, PortableBook book, long newest)
    {
        var edits = facts.Book.Edits ?? Edits.None;
        var takesMatch =
            facts.Decisions.Count == 0
            && (
                book.Match.Decisions.Count > 0
                || (book.Records is not null && facts.Book.Status is not BookStatus.Matched)
            );
        var remembered = book.Match.Remembered.Select(kept => kept with { AfterBookId = newest }).ToList();
        var takesTagging = book.Tagging is not null && facts.File.Written is null;
        var takesPicks =
            book.Picks is { Picks.Fields.Count: > 0 } && facts.Series?.Picks is null or { Fields.Count: 0 };
        var takesFrames = book.Frames is { Pages.Count: > 0 } && facts.Book.Frames is null or { Pages.Count: 0 };
        var (unread, reading) = ReadTransfer.Restoring(catalog, facts.Book.Id, book.Reading);
        var before = new BookState
        {
            Reading = unread,
            Frames = takesFrames ? Core.Reading.BookFrames.None : null,
            Edits = edits,
            Match = takesMatch ? BookStates.MatchOf(facts, []) : null,
            Tagging = takesTagging ? new(facts.File.Tags) : null,
            Picks = takesPicks ? book.Picks! with { Picks = Edits.None } : null,
        };
        var after = new BookState
        {
            Edits = edits.Fields.Aggregate(book.Edits ?? Edits.None, (restored, own) =>
                restored.With(own.Key, own.Value)
            ),
            Reading = reading,
            Frames = takesFrames ? book.Frames : null,
            Match = takesMatch ? book.Match with { Remembered = remembered } : null,
            Tagging = takesTagging ? book.Tagging : null,
            Records = takesMatch ? book.Records : null,
            Picks = takesPicks ? book.Picks : null,
        };
        var isNews =
            takesMatch
            || takesTagging
            || takesPicks
            || takesFrames
            || !reading.IsEmpty()
            || after.Edits.Fields.Keys.Except(edits.Fields.Keys).Any();
        return !isNews
            ? null
            : PlanItem.For(facts, ChangeKind.Decision) with
            {
                Note = reading.IsEmpty() ? null : "its reads, progress and bookmarks come back",
                Fields = [.. facts.Merge().Shown.ChangesTo(facts.Merge(after.Edits).Shown)],
                Steps = [new Step(new Change { Path = facts.Path, Target = facts.Path }).Of(facts, before, after)],
            };
    }

    private sealed record HeldFile(long BookId, string Path, string? Fingerprint);
}
