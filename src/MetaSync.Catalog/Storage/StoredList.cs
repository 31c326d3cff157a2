using MetaSync.Core.Lists;

namespace MetaSync.Catalog.Storage;

/// <summary>A reading list as it was imported. Its entries find their books anew whenever it is shown.</summary>
internal sealed class StoredList
{
    public long Id { get; set; }

    /// <summary>
    /// The file or the id that it came from, by which a second import finds it. Null for the user's own.
    /// </summary>
    public string? Origin { get; set; }

    public required ReadingList List { get; set; }
}
