using MetaSync.Catalog.Storage;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Reading;

/// <summary>What is read or rated: a book, or else an issue that has no file.</summary>
internal readonly record struct Subject(long? BookId, ExternalId? IssueId = null)
{
    public static Subject Of(OutboxEntry entry) => new(entry.BookId, entry.IssueId);

    public static Subject Of(ReadEvent read) => new(read.BookId, read.IssueId);

    /// <summary>What a person would call each. A book whose file was removed is called by its issue.</summary>
    public static Dictionary<Subject, string> Labels(CatalogContext catalog, IEnumerable<Subject> subjects)
    {
        var all = subjects.Distinct().ToList();
        var books = all.Select(subject => subject.BookId).OfType<long>().ToList();
        var rows = catalog.Rows.Where(row => books.Contains(row.Id)).ToDictionary(row => row.Id, row => row.Label());
        books.RemoveAll(rows.ContainsKey);
        var matches = catalog
            .Books.Where(book => books.Contains(book.Id))
            .ToDictionary(book => book.Id, book => book.IssueId);
        List<ExternalId> ids = [.. all.Select(IssueOf).OfType<ExternalId>()];
        var (held, listed) = (
            new HeldRecords(catalog).Load(ids),
            catalog.AccountItems.Where(row => ids.Contains(row.Id)).ToLookup(row => row.Id, row => row.Item.Label)
        );
        return all.ToDictionary(
            subject => subject,
            subject =>
                IssueOf(subject) is { } id
                    ? held.Label(id) ?? listed[id].FirstOrDefault() ?? $"{id}"
                    : rows.GetValueOrDefault(subject.BookId ?? 0) ?? $"book {subject.BookId}, which was removed"
        );

        ExternalId? IssueOf(Subject subject) => subject.IssueId ?? matches.GetValueOrDefault(subject.BookId ?? 0);
    }
}
