using System.Text.Json;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Editing;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Keeping;

/// <summary>All of one book that no scan and no source could give back, with what it is recognised by.</summary>
internal sealed record PortableBook(int Version, string Path, MatchState Match)
{
    public const int CurrentVersion = 1;

    public string? Fingerprint { get; init; }

    public Edits? Edits { get; init; }

    /// <summary>The records that the match points to, so that restoring it costs no request.</summary>
    public Answer? Records { get; init; }

    public FileTagging? Tagging { get; init; }
}

/// <param name="Decisions">What <see cref="DecisionArchive.PlanRestore"/> takes.</param>
public sealed record ExportedBook(BookRow Row, BookMetadata Shown, JsonNode Decisions);

/// <summary>Takes the user's decisions out of one catalog, and into another.</summary>
public sealed class DecisionArchive(CatalogStore store)
{
    public IEnumerable<ExportedBook> Export(Query query)
    {
        using var catalog = store.Connect(tracking: false);
        var (remembered, current) = (
            catalog.RememberedSeries.ToList(),
            catalog.Cursors.Min(cursor => (DateTimeOffset?)cursor.Since)
        );
        foreach (var facts in BookFacts.Of(catalog, query))
        {
            var book = new PortableBook(
                PortableBook.CurrentVersion,
                facts.File.Path,
                BookStates.MatchOf(facts, remembered)
            )
            {
                Fingerprint = facts.Book.PartOf is null ? facts.File.Fingerprint : null,
                Edits = facts.Book.Edits,
                Records = facts.Series is null
                    ? null
                    : new([facts.Series.Series], facts.Issue is null ? [] : [facts.Issue.Whole]) { ServedAt = current },
                Tagging = facts.File.Written is { } written ? new(facts.File.Tags, written.Managed) : null,
            };
            yield return new(Projection.Of(facts).Row, facts.Merge().Shown, JsonNode.Parse(CatalogJson.Write(book))!);
        }
    }

    /// <summary>
    /// Books are recognised by their pages, and among copies by their path or name. The library must be scanned.
    /// </summary>
    public ChangePlan PlanRestore(IEnumerable<JsonNode> exported) =>
        store.Read(catalog =>
        {
            var files = catalog
                .Files.Where(file => file.Presence != Presence.Removed)
                .Select(file => new
                {
                    file.BookId,
                    file.Path,
                    file.Fingerprint,
                })
                .ToLookup(file => file.Fingerprint);
            var (newest, claimed) = (catalog.Books.Max(book => (long?)book.Id) ?? 0, new HashSet<long>());
            var items = new List<PlanItem?>();
            foreach (
                var book in exported
                    .Select(Read)
                    .Where(book => book is not { Edits: null, Records: null, Tagging: null, Match.Decisions.Count: 0 })
            )
            {
                var alike = files[book.Fingerprint]
                    .Where(file =>
                        (book.Fingerprint is not null || file.Path == book.Path) && !claimed.Contains(file.BookId)
                    )
                    .ToList();
                var found = alike.Find(file => file.Path == book.Path)
                    ?? alike.Find(file => Path.GetFileName(file.Path) == Path.GetFileName(book.Path))
                    ?? (alike is [var only] ? only : null);
                items.Add(
                    found is not null && claimed.Add(found.BookId)
                        ? Plan(BookFacts.Load(catalog, [found.BookId], withRecords: true)[0], book, newest)
                        : new PlanItem(ChangeKind.Decision, book.Path).Fail("no file in the catalog has its pages")
                );
            }

            return new ChangePlan("restore", [.. items.OfType<PlanItem>()]);
        });

    private static PortableBook Read(JsonNode exported)
    {
        try
        {
            var book = CatalogJson.Read<PortableBook>(exported.ToJsonString());
            return
                book
                    is {
                        Version: <= PortableBook.CurrentVersion,
                        Path: not null,
                        Match: { Decisions: not null, Remembered: not null }
                    }
                ? book
                : throw new UsageException("The export is damaged, or was made by a newer MetaSync.");
        }
        catch (JsonException error)
        {
            throw new UsageException($"The export is damaged at {error.Path}.", error);
        }
    }

    /// <summary>What the user has decided in this catalog meanwhile is not overwritten.</summary>
    private static PlanItem? Plan(BookFacts facts, PortableBook book, long newest)
    {
        var edits = facts.Book.Edits ?? Edits.None;
        var takesMatch =
            facts.Decisions.Count == 0
            && (
                book.Match.Decisions.Count > 0
                || (book.Records is not null && facts.Book.Status is not BookStatus.Matched)
            );
        var takesTagging = book.Tagging is not null && facts.File.Written is null;
        var before = new BookState
        {
            Edits = edits,
            Match = takesMatch ? BookStates.MatchOf(facts, []) : null,
            Tagging = takesTagging ? new(facts.File.Tags) : null,
        };
        var after = new BookState
        {
            Edits = edits.Fields.Aggregate(book.Edits ?? Edits.None, (restored, own) =>
                restored.With(own.Key, own.Value)
            ),
            Match = takesMatch
                ? book.Match with
                {
                    Remembered = [.. book.Match.Remembered.Select(kept => kept with { AfterBookId = newest })],
                }
                : null,
            Tagging = takesTagging ? book.Tagging : null,
            Records = takesMatch ? book.Records : null,
        };
        var isNews = takesMatch || takesTagging || after.Edits.Fields.Keys.Except(edits.Fields.Keys).Any();
        return !isNews
            ? null
            : PlanItem.For(facts, ChangeKind.Decision) with
            {
                Fields = [.. facts.Merge().Shown.ChangesTo(facts.Merge(after.Edits).Shown)],
                Steps = [new Step(new Change { Path = facts.Path, Target = facts.Path }).Of(facts, before, after)],
            };
    }
}
