using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;

namespace MetaSync.Catalog.Converting;

/// <summary>The books that the journal has made of others, so that a command which is run again goes on.</summary>
internal sealed class Copies(ILookup<string, string> bySource, ILookup<long?, string> byBook)
{
    public static Copies In(CatalogContext catalog)
    {
        var made = catalog
            .Changes.Where(change => change.Kind == ChangeKind.Create && change.State == ChangeState.Done)
            .Select(change => new
            {
                change.Path,
                change.Target,
                change.BookId,
            })
            .ToList();
        return new(
            made.ToLookup(each => each.Path, each => each.Target),
            made.ToLookup(each => each.BookId, each => each.Target)
        );
    }

    public bool Has(string source, string target) => bySource[source].Contains(target) && Path.Exists(target);

    public bool HasUnder(long book, string folder) =>
        byBook[book].Any(target => LibraryPaths.Within(folder, target) is not null && Path.Exists(target));

    public bool IsOfAnother(string target, long book) =>
        File.Exists(target)
        && byBook.Any(made =>
            made.Key is not null && made.Key != book && made.Contains(target, StringComparer.OrdinalIgnoreCase)
        );
}
