using System.Linq.Expressions;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Text;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Showing;

/// <summary>Turns a query into LINQ over the derived tables. Every value travels as a parameter.</summary>
internal static class QueryTranslator
{
    public static IQueryable<BookRow> Where(this CatalogContext catalog, Query query) =>
        query.Terms.Aggregate(catalog.Rows.AsQueryable(), (rows, term) => rows.Where(Condition(catalog, term)));

    /// <summary>By the query's keys, and then as a shelf is: by series, volume and number.</summary>
    public static IQueryable<BookRow> InOrder(this IQueryable<BookRow> rows, Query query) =>
        query
            .Order.Concat([new(SortKey.Series, false), new(SortKey.Number, false), new(SortKey.Path, false)])
            .Aggregate((IOrderedQueryable<BookRow>?)null, (ordered, key) => Then(rows, ordered, key))!;

    /// <summary>
    /// No constant may stand in for the first key, since SQLite would then sort, and not read its index.
    /// </summary>
    private static IOrderedQueryable<BookRow> Then(
        IQueryable<BookRow> rows,
        IOrderedQueryable<BookRow>? ordered,
        Ordering ordering
    )
    {
        return ordering.Key switch
        {
            SortKey.Series => By(row => row.SeriesKey).ThenBy(row => row.SeriesYear).ThenBy(row => row.VolumePosition),
            SortKey.Number => By(row => row.NumberPosition).ThenBy(row => row.NumberKey),
            SortKey.Year => By(row => row.Year),
            SortKey.Title => By(row => EF.Functions.Collate(row.Title, SqliteCatalog.AnyCase)),
            SortKey.Publisher => By(row => EF.Functions.Collate(row.Publisher, SqliteCatalog.AnyCase)),
            SortKey.Pages => By(row => row.Pages),
            SortKey.Size => By(row => row.Size),
            SortKey.Status => By(row => row.Status),
            SortKey.Path => By(row => row.FoldedPath),
            _ => By(row => row.Id),
        };

        IOrderedQueryable<BookRow> By<T>(Expression<Func<BookRow, T>> key) =>
            (ordered, ordering.Descending) switch
            {
                (null, true) => rows.OrderByDescending(key),
                (null, false) => rows.OrderBy(key),
                (_, true) => ordered.ThenByDescending(key),
                _ => ordered.ThenBy(key),
            };
    }

    private static Expression<Func<BookRow, bool>> Condition(CatalogContext catalog, Term term) =>
        term switch
        {
            Term.Negation(var inner) => Not(Condition(catalog, inner)),
            Term.Words(var text) => HasWords(text),
            Term.InPath(var text) => row => row.FoldedPath.Contains(text),
            Term.Numbered({ Key: var key }) => row => row.NumberKey == key,
            Term.WithStatus(var statuses) => row => statuses.Contains(row.Status),
            Term.WasRead(var read) => row => row.Read == read,
            Term.WithBookId { Ids: var ids } => row => ids.Contains(row.Id),
            Term.Between between => Between(between),
            Term.Under(var paths) => Condition(catalog, new Term.WithBookId(BooksUnder(catalog, paths))),
            Term.InFields(var fields, "", _) => Not(Has(Of(catalog, [.. fields]))),
            Term.InFields(var fields, var text, var whole) => Has(
                Of(catalog, [.. fields]).Where(whole ? each => each.Value == text : each => each.Value.Contains(text))
            ),
            Term.Tagged(var tag) => Has(
                Of(catalog, [Field.Tag.Name()])
                    .Where(each => (":" + each.Value + ":").Contains(":" + tag.Trim(':') + ":"))
            ),
            Term.WithExternalId(var id) => Has(
                Of(catalog, [BookTerm.IdField]).Where(each => each.Value == id.ToString())
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(term)),
        };

    /// <summary>A <c>LIKE</c> takes a third less time than what <c>Contains</c> becomes.</summary>
    private static Expression<Func<BookRow, bool>> HasWords(string text)
    {
        var pattern =
            $"%{string.Concat(text.Select(letter => letter is '%' or '_' or '!' ? $"!{letter}" : $"{letter}"))}%";
        return row => EF.Functions.Like(row.Words, pattern, "!");
    }

    private static IQueryable<BookTerm> Of(CatalogContext catalog, List<string> fields) =>
        catalog.Terms.Where(term => fields.Contains(term.Field));

    private static Expression<Func<BookRow, bool>> Has(IQueryable<BookTerm> terms) =>
        row => terms.Select(term => term.BookId).Contains(row.Id);

    private static Expression<Func<BookRow, bool>> Between(Term.Between range)
    {
        var (from, to) = (range.From ?? double.MinValue, range.To ?? double.MaxValue);
        return range.Quantity switch
        {
            Quantity.Year => row => row.Year >= from && row.Year <= to,
            Quantity.SeriesYear => row => row.SeriesYear >= from && row.SeriesYear <= to,
            Quantity.Number => row => row.NumberPosition >= from && row.NumberPosition <= to,
            Quantity.Volume => row => row.VolumePosition >= from && row.VolumePosition <= to,
            Quantity.Pages => row => row.Pages >= from && row.Pages <= to,
            _ => row => row.Rating >= from && row.Rating <= to,
        };
    }

    /// <summary>
    /// The books at or under some paths, by whatever links those are spelt. Each is a range of the index, since
    /// <c>StartsWith</c> becomes a <c>LIKE</c>, which ignores case.
    /// </summary>
    private static List<long> BooksUnder(CatalogContext catalog, IReadOnlyList<string> paths)
    {
        var roots = catalog.Roots.ToList();
        var books = new List<long>();
        var formats = Of(catalog, [BookTerm.FileField]).ToList();
        foreach (var path in paths)
        {
            var known = RootList.Enclosing(roots, path) is var (root, relative) ? root.Absolute(relative) : path;
            var file = Folding.Compose(known).TrimEnd(Path.DirectorySeparatorChar);
            var (first, end) = (file + Path.DirectorySeparatorChar, file + (char)(Path.DirectorySeparatorChar + 1));
#pragma warning disable CA1310 // The database compares, byte by byte.
            books.AddRange(
                catalog
                    .Rows.Where(row =>
                        row.ComposedPath == file
                        || (row.ComposedPath.CompareTo(first) >= 0 && row.ComposedPath.CompareTo(end) < 0)
                    )
                    .Select(row => row.Id)
            );
#pragma warning restore CA1310
            books.AddRange(
                formats.Where(other => LibraryPaths.Within(file, other.Value) is not null).Select(other => other.BookId)
            );
        }

        return books;
    }

    private static Expression<Func<BookRow, bool>> Not(Expression<Func<BookRow, bool>> condition) =>
        Expression.Lambda<Func<BookRow, bool>>(Expression.Not(condition.Body), condition.Parameters);
}
