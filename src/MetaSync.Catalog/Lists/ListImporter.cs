using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Lists;
using MetaSync.Formats;
using MetaSync.Formats.Lists;

namespace MetaSync.Catalog.Lists;

/// <summary>Brings a list in, from a file or from a database.</summary>
public sealed class ListImporter(CatalogStore store, SourceSet sources)
{
    /// <param name="from">A file's path, or a <see cref="ListId"/>.</param>
    /// <returns>The list's id.</returns>
    /// <exception cref="BadFileException">There is no list there.</exception>
    public async Task<long> ImportAsync(string from, CancellationToken token)
    {
        var id = Path.Exists(from) ? null : ListId.From(from);
        var list =
            id is not null
                ? await new ListFetcher(sources).FetchAsync(id, token)
                    ?? throw new BadFileException("there is no such list")
            : File.Exists(from) ? ListFile.Read(from)
            : throw new BadFileException(
                Directory.Exists(from) ? "it is a folder, and no .cbl or .json file" : "there is no such file"
            );
        return new ListShelf(store).Import(list, id?.ToString() ?? Path.GetFullPath(from));
    }
}
