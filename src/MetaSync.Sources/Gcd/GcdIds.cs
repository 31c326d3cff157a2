using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd;

/// <summary>GCD's own ids, and the codes that it lists for an issue.</summary>
internal static class GcdIds
{
    private const int IsbnLength = 13;

    public static ExternalId Of(IdKind kind, int id) => NumericIds.Of(SourceNames.Gcd, kind, id);

    public static bool IsOwn(ExternalId id) => id is { Source: SourceNames.Gcd, IsProvisional: false };

    /// <summary>GCD's series that the user chose for a book or its like, or that its tags or sidecar name.</summary>
    public static IEnumerable<ExternalId> SeriesNamedBy(BookClues book) =>
        new[] { book.Choices.Series, book.Choices.SeriesOfFolder }
            .Concat(book.Choices.SeriesOfTitle)
            .Concat(book.Ids)
            .OfType<ExternalId>()
            .Where(id => id.Kind is IdKind.Series && IsOwn(id));

    /// <summary>A book's barcode is its ISBN, with or without an add-on for the price.</summary>
    public static IEnumerable<ExternalId> Codes(string? barcodes, string? isbns)
    {
        var printed = Each(barcodes).Select(code => Code(SourceNames.Upc, code)).OfType<ExternalId>().ToList();
        var books = Each(isbns)
            .Concat(printed.Where(code => code.Value.Length >= IsbnLength).Select(code => code.Value[..IsbnLength]));
        return printed.Union(books.Select(code => Code(SourceNames.Isbn, code)).OfType<ExternalId>());
    }

    private static ExternalId? Code(string source, string text) => ExternalId.Create(source, IdKind.Issue, text);

    private static IEnumerable<string> Each(string? codes) => Entry.Split(codes).Select(entry => entry.Name);
}
