using System.Text.Json.Nodes;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;

namespace MetaSync.Catalog.Keeping;

/// <param name="Decisions">What <see cref="RestorePlanner.Plan"/> takes.</param>
public sealed record ExportedBook(BookRow Row, BookMetadata Shown, JsonNode Decisions);

/// <summary>Takes the user's decisions out of a catalog.</summary>
public sealed class Exporter(CatalogStore store)
{
    private const int BooksAtOnce = 500;

    public IEnumerable<ExportedBook> Export(Query query)
    {
        using var catalog = store.Connect(tracking: false);
        var (remembered, current) = (
            catalog.RememberedSeries.ToList(),
            catalog.Cursors.Min(cursor => (DateTimeOffset?)cursor.Since)
        );
        foreach (var (facts, row, reading) in BookLoader.Of(catalog, query).Chunk(BooksAtOnce).SelectMany(Complete))
        {
            var book = new PortableBook(
                PortableBook.CurrentVersion,
                facts.File.Path,
                BookStates.MatchOf(facts, remembered)
            )
            {
                Fingerprint = facts.File.Fingerprint,
                Part = facts.Book is { PartOf: not null, FirstPage: { } first, LastPage: { } last }
                    ? new(first, last)
                    : null,
                Formats =
                [
                    .. facts.Files.Skip(1).Select(other => new PortableFile(other.File.Path, other.File.Fingerprint)),
                ],
                Edits = facts.Book.Edits,
                Frames = facts.Book.Frames,
                Reading = reading,
                Picks = facts.Series is { Picks: { } picks } series ? new(series.Id, picks) : null,
                Records = facts.Series is null
                    ? null
                    : new([facts.Series.Series], facts.Issue is null ? [] : [facts.Issue.Whole]) { ServedAt = current },
                Tagging = facts is { Book.PartOf: null, File.Written: { } written }
                    ? new(facts.File.Tags, written.Managed)
                    : null,
            };
            yield return new(row, facts.Merge().Shown, JsonNode.Parse(CatalogJson.Write(book))!);
        }

        IEnumerable<(BookFacts, BookRow, ReadingState?)> Complete(BookFacts[] books)
        {
            var ids = books.Select(facts => facts.Book.Id).ToList();
            var reading = ReadTransfer.Export(catalog, ids);
            return books.Join(
                catalog.Rows.Where(row => ids.Contains(row.Id)).ToList(),
                facts => facts.Book.Id,
                row => row.Id,
                (facts, row) => (facts, row, reading.GetValueOrDefault(row.Id))
            );
        }
    }
}
