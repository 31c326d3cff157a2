using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Changes;

/// <summary>Takes the parts of a book out of the catalog for the journal, and puts them back.</summary>
internal static class BookStates
{
    public static BookState PlaceOf(BookFile file) =>
        new() { Place = new(file.RootId, file.Path, file.Presence, file.NamedAs) };

    public static MatchState MatchOf(BookFacts facts, IEnumerable<RememberedSeries> remembered) =>
        new(
            facts.Book.Status,
            [.. facts.Decisions.Select(decision => new DecisionState(decision.Kind, decision.Target))],
            [
                .. remembered
                    .Where(kept => IsFor(kept, facts))
                    .Select(kept => new RememberedState(kept.SeriesId, kept.AfterBookId)),
            ],
            facts.Book.IssueId,
            facts.Book.SeriesId,
            facts.Book.CoverAgrees,
            facts.Book.Findings
        );

    /// <summary>Sets what some changes that have happened leave behind.</summary>
    /// <returns>The books whose rows must be derived anew.</returns>
    public static List<long> Apply(CatalogContext catalog, List<Change> changes)
    {
        List<long> books = [.. changes.SelectMany(change => Apply(catalog, change))];
        if (changes.FindAll(change => change.After.Reading is not null) is [_, ..] reading)
        {
            ReadLog.Change(catalog, Now(catalog), reading.ConvertAll(SubjectOf), log =>
                reading.ForEach(change =>
                    log.Apply(SubjectOf(change), change.After.Reading!, isUndo: change.Undoes is not null)
                )
            );
        }

        return books;
    }

    private static Subject SubjectOf(Change change) => new(change.BookId, change.After.Reading?.Issue);

    private static void QueueRating(CatalogContext catalog, Change change)
    {
        if (change.After is not { Edits: { } edits, Reading: not { IsRestored: true } })
        {
            return;
        }

        var before = change.BookId is { } book ? catalog.Books.Find(book)?.Edits : change.Before.Edits;
        if (
            CatalogJson.Write(before?.Fields.GetValueOrDefault(Field.Rating))
            != CatalogJson.Write(edits.Fields.GetValueOrDefault(Field.Rating))
        )
        {
            var undoneAt = catalog
                .Batches.Where(batch =>
                    catalog.Changes.Any(each => each.Id == change.Undoes && each.BatchId == batch.Id)
                )
                .Max(batch => (DateTimeOffset?)batch.At);
            Outbox.QueueRating(
                catalog,
                SubjectOf(change),
                edits.Fields.GetValueOrDefault(Field.Rating)?.Set,
                Now(catalog),
                undoneAt
            );
        }
    }

    private static IEnumerable<long> Apply(CatalogContext catalog, Change change)
    {
        var state = change.After;
        var file =
            change.FileId is { } id ? catalog.Files.Find(id)
            : state.Place is null ? null
            : AddFile(catalog, change);
        if (change.BookId is null && state.NewPart is { } pages)
        {
            var part = catalog.Books.Add(new() { FirstPage = pages.First, LastPage = pages.Last }).Entity;
            catalog.SaveChanges();
            change.BookId = part.Id;
        }

        long?[] books = [file?.BookId, change.BookId, state.Owner];
        if (file is not null)
        {
            SetFile(catalog, file, state);
        }

        QueueRating(catalog, change);
        if (change.BookId is { } bookId && catalog.Books.Find(bookId) is { } book)
        {
            book.Edits = state.Edits ?? book.Edits;
            book.Frames = state.Frames ?? book.Frames;
            book.PartOf = state.IsPart switch
            {
                true => change.FileId,
                false => null,
                null => book.PartOf,
            };
            if (state.Reopens)
            {
                book.Reopen();
            }

            if (state.Records is { } records)
            {
                RecordKeeper.Keep(catalog, records);
                Refresher.BeginAt(catalog, records.Series[0].Id.Source, records.ServedAt ?? Now(catalog));
                catalog.SaveChanges();
            }

            if (state.Match is { } match)
            {
                SetMatch(catalog, book, match);
            }
        }

        if (state.Picks is var (series, picks))
        {
            catalog.SeriesRecords.Find(series)?.Picks = picks;
        }

        return books
            .OfType<long>()
            .Concat(state.Picks is null ? [] : LinkStore.BooksAround(catalog, [state.Picks.Series]))
            .Concat(state.Links is null ? [] : LinkStore.Edit(catalog, state.Links));
    }

    /// <summary>The time of the batch that is being applied.</summary>
    private static DateTimeOffset Now(CatalogContext catalog) => catalog.Batches.Max(batch => batch.At);

    private static bool IsFor(RememberedSeries kept, BookFacts facts) =>
        (kept.TitleKey, kept.RootId, kept.Folder) == (facts.Book.TitleKey, facts.Root.Id, facts.File.Folder);

    private static BookFile? AddFile(CatalogContext catalog, Change change)
    {
        if (catalog.Roots.Find(change.After.Place!.RootId) is not { } root)
        {
            return null;
        }

        var file = FileReader.ReadAlone(root, change.After.Place.Path);
        var book = (change.BookId is { } id ? catalog.Books.Find(id) : null) ?? catalog.Books.Add(new()).Entity;
        catalog.SaveChanges();
        file.BookId = book.Id;
        catalog.Files.Add(file);
        catalog.SaveChanges();
        (change.BookId, change.FileId) = (book.Id, file.Id);
        return file;
    }

    private static void SetFile(CatalogContext catalog, BookFile file, BookState state)
    {
        if (state.Owner is { } owner && owner != file.BookId)
        {
            ReadTransfer.Follow(catalog, file, owner);
            file.BookId = owner;
        }

        if (state.Place is { } place && catalog.Roots.Find(place.RootId) is not null)
        {
            (file.RootId, file.Path, file.Presence, file.NamedAs) = (
                place.RootId,
                place.Path,
                place.Presence,
                place.NamedAs
            );
        }

        if (state.Tagging is { } tagging)
        {
            var now = FileReader.ReadAlone(catalog.Roots.Find(file.RootId)!, file.Path);
            (file.Size, file.Modified, file.TagProblem, file.Tags) = (
                now.Size,
                now.Modified,
                now.TagProblem,
                tagging.Own
            );
            file.Written = tagging.Managed is { } managed ? new(now.Documents, managed) : null;
        }
    }

    private static void SetMatch(CatalogContext catalog, Book book, MatchState match)
    {
        (book.Status, book.IssueId, book.SeriesId) = (match.Status, match.IssueId, match.SeriesId);
        (book.CoverAgrees, book.Findings, book.AskedOf) = (match.CoverAgrees, match.Findings, "");
        book.AskAgainAt = match.Status is BookStatus.Waiting or BookStatus.Matched ? null : DateTimeOffset.UnixEpoch;
        catalog.Decisions.Where(decision => decision.BookId == book.Id).ExecuteDelete();
        var at = Now(catalog);
        catalog.Decisions.AddRange(
            match.Decisions.Select(each => new Decision
            {
                BookId = book.Id,
                Kind = each.Kind,
                Target = each.Target,
                MadeAt = at,
            })
        );
        if (catalog.Files.FirstOrDefault(file => file.BookId == book.Id) is not { } place)
        {
            return;
        }

        var folder = place.Folder;
        catalog
            .RememberedSeries.Where(kept =>
                kept.TitleKey == book.TitleKey && kept.RootId == place.RootId && kept.Folder == folder
            )
            .ExecuteDelete();
        catalog.RememberedSeries.AddRange(
            match.Remembered.Select(kept => new RememberedSeries
            {
                TitleKey = book.TitleKey,
                RootId = place.RootId,
                Folder = folder,
                SeriesId = kept.SeriesId,
                AfterBookId = kept.AfterBookId,
            })
        );
        catalog.SaveChanges();
    }
}
