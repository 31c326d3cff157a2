using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Core.Text;

namespace MetaSync.Tui.Screens.Commander;

/// <summary>A folder or a file in a panel.</summary>
/// <param name="Inside">Null for a file.</param>
internal sealed record Entry(string? Name, long? Size, Place? Inside)
{
    /// <summary>Null for a folder of the library, which is on no disk.</summary>
    public string? Path { get; init; }

    /// <summary>The books that it is or holds, in the library's panel.</summary>
    public Query? Books { get; init; }

    public long? Book { get; init; }
}

/// <summary>A folder that a panel shows.</summary>
internal abstract record Place(string Title, Place? Parent)
{
    public abstract IEnumerable<Entry> List(CatalogStore store);
}

internal sealed record DiskPlace(string Folder)
    : Place(Folder, Path.GetDirectoryName(Folder) is { } parent ? new DiskPlace(parent) : null)
{
    public override IEnumerable<Entry> List(CatalogStore store) =>
        new DirectoryInfo(Folder)
            .EnumerateFileSystemInfos("*", new EnumerationOptions { IgnoreInaccessible = false })
            .OrderBy(each => each is FileInfo)
            .ThenBy(each => each.Name, NaturalOrder.Instance)
            .Select(each => new Entry(
                each.Name,
                (each as FileInfo)?.Length,
                each is FileInfo ? null : new DiskPlace(each.FullName)
            )
            {
                Path = each.FullName,
            });
}

/// <summary>
/// The library as folders by category, language, author and series. A level at which no book has a value is passed
/// over.
/// </summary>
internal sealed record LibraryPlace(string Title, Place? Parent, BookGroup? Group, int Level) : Place(Title, Parent)
{
    private const int MostBooks = 5000;

    private static readonly Grouping[] Levels =
    [
        Grouping.Category,
        Grouping.Language,
        Grouping.Author,
        Grouping.Series,
    ];

    public static LibraryPlace Top { get; } = new("/", null, null, 0);

    /// <summary>A search's books, with no folders between.</summary>
    public static LibraryPlace Found(string text, Place parent) =>
        new($"“{text}”", parent, new(text, 0, QueryParser.Parse([text], _ => null)), Levels.Length);

    public override IEnumerable<Entry> List(CatalogStore store)
    {
        foreach (var (level, grouping) in Levels.Index().Skip(Level))
        {
            if (new BookGroups(store).Of(grouping, Group) is var groups && groups.Any(group => group.Label is not null))
            {
                return groups.Select(group => new Entry(
                    group.Label,
                    null,
                    new LibraryPlace($"{Title}{group.Label ?? "…"}/", this, group, level + 1)
                )
                {
                    Books = group.Query,
                });
            }
        }

        return new Shelf(store)
            .First(Group?.Query ?? Query.All, MostBooks)
            .Select(book => new Entry(Path.GetFileName(book.Path), book.Size, null)
            {
                Path = book.Path,
                Book = book.Id,
                Books = Query.OfBooks([book.Id]),
            });
    }
}
