using System.Globalization;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Text;

namespace MetaSync.Catalog.Showing;

/// <summary>The names are stored in the preferences, so they never change.</summary>
public enum Grouping
{
    Publisher,
    Series,
    Category,
    Language,
    Author,
    Tag,
    Folder,
}

/// <param name="Label">Null for the books that have no value.</param>
/// <param name="Query">Finds its books.</param>
public sealed record BookGroup(string? Label, int Books, Query Query)
{
    /// <summary>For a group that is a folder.</summary>
    public string? Folder { get; init; }
}

/// <summary>Sorts books into groups, for a tree. A book with two authors or tags is in both.</summary>
public sealed class BookGroups(CatalogStore store)
{
    /// <param name="within">Null for the whole library.</param>
    public IReadOnlyList<BookGroup> Of(Grouping grouping, BookGroup? within = null) =>
        store.Read(catalog =>
            grouping is Grouping.Folder
                ? Folders(catalog, within)
                : Values(catalog, FieldOf(grouping), within?.Query ?? Query.All)
        );

    private static Field FieldOf(Grouping grouping) =>
        grouping is Grouping.Author ? Field.Writer : Enum.Parse<Field>(grouping.ToString());

    /// <summary>
    /// Only series and publishers are kept as they are spelt. Other values are shown from their folded form.
    /// </summary>
    private static List<BookGroup> Values(CatalogContext catalog, Field field, Query within)
    {
        var (name, books) = (field.Name(), catalog.Where(within).Select(row => row.Id));
        var terms = catalog.Terms.Where(term => term.Field == name);
        var values = (within.Terms.Count == 0 ? terms : terms.Where(term => books.Contains(term.BookId)))
            .GroupBy(
                term => term.Value,
                (value, alike) =>
                    new
                    {
                        Value = value,
                        Count = alike.Count(),
                        First = alike.Min(term => term.BookId),
                    }
            )
            .ToList();
        var firsts = field is Field.Series or Field.Publisher ? values.ConvertAll(value => value.First) : [];
        var spelt = catalog
            .Rows.Where(row => firsts.Contains(row.Id))
            .Select(row => new { row.Id, Text = field == Field.Series ? row.Series : row.Publisher })
            .ToDictionary(row => row.Id, row => row.Text);
        var none = Having("");
        return
        [
            .. values
                .OrderBy(each => each.Value, NaturalOrder.Instance)
                .Select(each => new BookGroup(
                    spelt.GetValueOrDefault(each.First)
                        ?? (
                            field is Field.Tag or Field.Language
                                ? each.Value
                                : CultureInfo.InvariantCulture.TextInfo.ToTitleCase(each.Value)
                        ),
                    each.Count,
                    Having(each.Value)
                ))
                .Append(new(null, catalog.Where(none).Count(), none))
                .Where(group => group.Books > 0),
        ];

        Query Having(string value) => within.And(new([new Term.InFields([name], value, Whole: true)], []));
    }

    private static List<BookGroup> Folders(CatalogContext catalog, BookGroup? within)
    {
        var counts = within?.Folder is { } folder
            ? catalog
                .Where(within.Query)
                .Select(row => row.Path)
                .AsEnumerable()
                .Select(path =>
                    LibraryPaths.Within(folder, path)?.Split('/', 2) is [var child, _] ? Path.Join(folder, child) : null
                )
                .OfType<string>()
                .CountBy(child => child)
            : catalog.Roots.Select(root =>
                KeyValuePair.Create(
                    root.Path,
                    catalog.Files.Count(file => file.RootId == root.Id && file.Presence != Presence.Removed)
                )
            );
        return
        [
            .. counts
                .OrderBy(each => each.Key, NaturalOrder.Instance)
                .Select(each => new BookGroup(
                    Path.GetFileName(each.Key) is { Length: > 0 } name ? name : each.Key,
                    each.Value,
                    new([new Term.Under([each.Key])], [])
                )
                {
                    Folder = each.Key,
                }),
        ];
    }
}
